import type { Point } from '../../pixels/rect.js';
import type { Handle } from '../grid/handles.js';
import { parseNumbers } from '../state/shape-text.js';
import { diceFor, type Difficulty } from '../teaching/problems.js';
import { readBox, readPoint } from './exercise.js';
import type { Exercise, Topic } from './topic.js';

/** An exercise as a link holds it: its `points` and settings, of which any may be missing. */
export type WrittenExercise = Readonly<Record<string, string>>;

export const pointsText = (points: readonly Point[]): string =>
  points.map(({ x, y }) => `${x},${y}`).join(' ');

/** Reads `7,9 11,4`, `7,9,11,4` or `(7, 9) (11, 4)`. */
function readPointList(text: string): Point[] {
  const numbers = parseNumbers(
    text
      .split(/[\s,;()]+/)
      .filter(Boolean)
      .join(),
  );
  if (numbers.length % 2 === 1)
    throw new RangeError(`Points need an x and a y each, not ${numbers.length} numbers in all`);
  return numbers.flatMap((x, at) => (at % 2 === 0 ? { x, y: numbers[at + 1] } : []));
}

/** What is not written comes from the problem with that seed, or with none from the topic's sample. */
export function exerciseOf(
  topic: Topic,
  written: WrittenExercise,
  seed?: number,
  difficulty: Difficulty = 1,
): Exercise {
  const base = seed === undefined ? topic.sample : topic.invent(diceFor(seed), difficulty);
  const settings = topic.settings.map(({ id, initial = '' }) => [
    id,
    written[id] ?? base.settings[id] ?? initial,
  ]);
  return {
    points: written.points === undefined ? base.points : readPointList(written.points),
    settings: Object.fromEntries(settings),
  };
}

export const writtenOut = ({ points, settings }: Exercise): WrittenExercise => ({
  points: pointsText(points).replaceAll(' ', ','),
  ...settings,
});

/** What another problem of the topic keeps: the method, and not the numbers. */
export const choicesIn = (topic: Topic, written: WrittenExercise): WrittenExercise =>
  Object.fromEntries(
    topic.settings.flatMap(({ id, kind }) => (kind === 'choice' && id in written ? [[id, written[id]]] : [])),
  );

/** For the points, the seed and two corners of each box. */
export function exerciseHandles(topic: Topic, exercise: Exercise): Handle<Exercise>[] {
  const { points, settings } = exercise;
  const own = points.map((at, index) => ({
    name: `point ${index + 1}`,
    at,
    moved: (to: Point) => ({ settings, points: points.with(index, to) }),
  }));
  const others = topic.settings.flatMap(({ id, kind }): Handle<Exercise>[] => {
    const set = (...numbers: number[]): Exercise => ({
      points,
      settings: { ...settings, [id]: numbers.join() },
    });
    if (kind === 'point')
      return [{ name: id, at: readPoint(id, settings[id]), moved: ({ x, y }) => set(x, y) }];
    if (kind !== 'box') return [];
    const { xmin, ymin, xmax, ymax } = readBox(id, settings[id]);
    return [
      {
        name: `${id}’s least corner`,
        at: { x: xmin, y: ymin },
        moved: ({ x, y }) => set(Math.min(x, xmax), Math.min(y, ymax), xmax, ymax),
      },
      {
        name: `${id}’s greatest corner`,
        at: { x: xmax, y: ymax },
        moved: ({ x, y }) => set(xmin, ymin, Math.max(x, xmin), Math.max(y, ymin)),
      },
    ];
  });
  return [...others, ...own];
}

const CHOICE_NAMES: Readonly<Record<string, string>> = {
  'cohen-sutherland': 'Cohen–Sutherland',
  'liang-barsky': 'Liang–Barsky',
  'even-odd': 'Even–odd',
  nonzero: 'Nonzero winding',
  stack: 'Pixel by pixel',
  span: 'By spans',
};

/** A setting's choice as a reader knows it. */
export const choiceName = (id: string): string => CHOICE_NAMES[id] ?? id;
