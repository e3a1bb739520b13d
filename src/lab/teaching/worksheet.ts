import type { Point, Rect } from '../../pixels/rect.js';
import type { Algorithm } from '../../raster/algorithm.js';
import type { Shape } from '../../raster/curve/curve.js';
import { rasterize, type Pixel } from '../../raster/results.js';
import { boxAround, idealOf } from '../grid/ideal.js';
import type { Mark } from '../grid/marks.js';
import { num, pointText } from '../lessons/notation.js';
import type { LabState } from '../state/lab-state.js';
import { tabulate } from '../steps/step-table.js';
import { Walk } from '../steps/walk.js';
import type { Table } from '../tables/table.js';
import { listText } from '../topics/exercise.js';
import { workedExercise } from '../topics/topic-model.js';
import { boxOfAll, givenMarks, joined } from '../topics/topic-picture.js';
import { tableOf } from '../topics/topics.js';
import { choiceName, choicesIn } from '../topics/written-exercise.js';
import { inventedShape } from './problems.js';

export interface WorksheetProblem {
  readonly task: string;
  /** The part of the plane that its grid shows. */
  readonly box: Rect;
  /** Whether the grid is of pixels, or of lines through whole numbers. */
  readonly ofPixels: boolean;
  readonly given: readonly Mark[];
  /** The student gets its headings and its first column. */
  readonly table: Table;
  readonly answer: {
    readonly pixels: readonly Pixel[];
    readonly marks: readonly Mark[];
    readonly text: string;
  };
}

/** A longer table keeps only the rows that have something to work out. */
const LONGEST_TABLE = 16;

const inked = (points: readonly Point[], coverage: number): Pixel[] =>
  points.map(({ x, y }) => ({ x, y, coverage }));

function topicProblem(state: LabState, seed: number): WorksheetProblem {
  const method = choicesIn(workedExercise(state).topic, state.exercise);
  const { topic, exercise, solution } = workedExercise({ ...state, exercise: method, problem: seed });
  const { steps, result, summary, boundary = [] } = solution;
  const settings = topic.settings.map(({ id, label, kind }) => {
    const value = exercise.settings[id];
    return ` ${label}: ${kind === 'choice' ? choiceName(value) : value.replace(/[,;]/g, '$& ')}.`;
  });
  const ofPixels = topic.gives === 'pixels';
  return {
    task: `${exercise.points.length > 1 ? 'Points' : 'Point'}: ${listText(exercise.points)}.${settings.join('')}`,
    box: boxOfAll(topic, exercise, solution),
    ofPixels,
    given: [...boundary.map((at): Mark => ({ role: 'chosen', at })), ...givenMarks(topic, exercise)],
    table: tableOf({
      ...solution,
      steps: steps.length > LONGEST_TABLE ? steps.filter(({ question }) => question) : steps,
    }),
    answer: {
      pixels: ofPixels ? inked(result, 1) : [],
      marks: ofPixels ? [] : joined(result, topic.points.closed, 'outline'),
      text: summary,
    },
  };
}

function shapeText(shape: Shape): string {
  if (shape.kind === 'line')
    return `the line from ${pointText({ x: shape.x0, y: shape.y0 })} to ${pointText({ x: shape.x1, y: shape.y1 })}`;
  if (!('cx' in shape)) return `the ${shape.kind}`;
  const size =
    shape.kind === 'circle' ? `r = ${num(shape.r)}` : `rₓ = ${num(shape.rx)} and rᵧ = ${num(shape.ry)}`;
  return `the ${shape.kind} about ${pointText({ x: shape.cx, y: shape.cy })} with ${size}`;
}

function shapeProblem(state: LabState, algorithm: Algorithm, seed: number): WorksheetProblem {
  const shape = inventedShape(algorithm.kind, seed, state.difficulty);
  const options = { ...state.options, width: 1, fill: false };
  const { lesson, steps } = new Walk(shape, algorithm.id, options);
  const pixels = rasterize(shape, algorithm.id, options);
  const { x, y, width, height } = boxAround(pixels);
  const conventions = algorithm.options.flatMap(({ id, label, initial }) =>
    (state.options[id] ?? initial) === initial ? [] : ` ${label}: ${state.options[id]}.`,
  );
  return {
    task: `Draw ${shapeText(shape)}. Fill in the table and shade the pixels.${conventions.join('')}`,
    box: { x: x - 1, y: y - 1, width: width + 2, height: height + 2 },
    ofPixels: true,
    given: [],
    table: tabulate(lesson.columns, steps.length),
    answer: {
      pixels,
      marks: idealOf(shape).paths.flatMap((path) => joined(path, false, 'given')),
      text: `With ${lesson.given.join(', ')}.`,
    },
  };
}

/** As many problems as the state asks for, with the seeds from its own on. `algorithm` is for those on shapes. */
export function worksheetOf(
  state: LabState,
  algorithm: Algorithm,
): { title: string; problems: WorksheetProblem[] } {
  const seeds = Array.from({ length: state.worksheet }, (_, index) => (state.problem ?? 1) + index);
  return state.section === 'topics'
    ? { title: workedExercise(state).topic.name, problems: seeds.map((seed) => topicProblem(state, seed)) }
    : {
        title: `${algorithm.name}: ${algorithm.kind}s`,
        problems: seeds.map((seed) => shapeProblem(state, algorithm, seed)),
      };
}
