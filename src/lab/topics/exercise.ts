import { samePoint, type Point, type Rect } from '../../pixels/rect.js';
import { checkCoordinate } from '../../raster/shape.js';
import { pointText } from '../lessons/notation.js';
import { parseNumbers } from '../state/shape-text.js';
import type { Dice, Difficulty } from '../teaching/problems.js';
import type { Exercise, Solution, Topic } from './topic.js';

/** A window or a viewport, edges included. */
export interface Box {
  readonly xmin: number;
  readonly ymin: number;
  readonly xmax: number;
  readonly ymax: number;
}

/** Throws a RangeError that names the setting and its form. */
export function readNumbers(
  name: string,
  text: string,
  form: string,
  counts = [form.split(',').length],
): number[] {
  const numbers = parseNumbers(text);
  if (!counts.includes(numbers.length)) throw new RangeError(`${name} must be ${form}, not "${text}"`);
  for (const number of numbers) checkCoordinate(name, number);
  return numbers;
}

export function readPoint(name: string, text: string): Point {
  const [x, y] = readNumbers(name, text, 'X,Y');
  return { x, y };
}

/** Points parted by spaces. */
export const readPoints = (text: string): Point[] =>
  text.split(/\s+/).flatMap((word) => (word ? readPoint('a point', word) : []));

export const BOX_FORM = 'XMIN,YMIN,XMAX,YMAX';

export function readBox(name: string, text: string): Box {
  const [xmin, ymin, xmax, ymax] = readNumbers(name, text, BOX_FORM);
  if (xmin > xmax || ymin > ymax)
    throw new RangeError(`The ${name} is empty: XMIN and YMIN must not be above XMAX and YMAX in "${text}"`);
  return { xmin, ymin, xmax, ymax };
}

export const listText = (points: readonly Point[]): string => points.map(pointText).join(' ') || 'none';

export const pixelCount = ({ length }: readonly Point[]): string =>
  `${length.toLocaleString('en')} ${length === 1 ? 'pixel' : 'pixels'}`;

/** Each point with the one after it, the last with the first. */
export const edgesOf = (points: readonly Point[]): [Point, Point][] =>
  points.map((point, index) => [point, points[(index + 1) % points.length]]);

/** A table has a row or two for each pixel. */
const MOST_PIXELS = 40_000;

/** The whole pixels in the box around the points. Throws a RangeError if they are too many to tabulate. */
export function pixelBox(points: readonly Point[]): Rect {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [x, y] = [xs, ys].map((values) => Math.ceil(Math.min(...values)) + 0);
  const [width, height] = [Math.floor(Math.max(...xs)) - x + 1, Math.floor(Math.max(...ys)) - y + 1];
  if (Math.max(1, width) * height > MOST_PIXELS)
    throw new RangeError(
      `The points span ${width} × ${height} pixels, past the limit of ${MOST_PIXELS.toLocaleString('en')} for a table`,
    );
  return { x, y, width, height };
}

/** Fills in defaults, checks and solves. Throws a RangeError that says what is wrong with the exercise. */
export function solveExercise(topic: Topic, { points, settings: given }: Exercise): Solution {
  const { least, most } = topic.points;
  if (points.length < least || points.length > most)
    throw new RangeError(
      `${topic.id} takes ${least === most ? least : `${least} to ${most}`} points, not ${points.length}`,
    );
  for (const { x, y } of points) for (const value of [x, y]) checkCoordinate('a coordinate', value);
  const settings: Record<string, string> = {};
  for (const { id, kind, form, initial } of topic.settings) {
    const value = given[id] ?? initial;
    if (value === undefined) throw new RangeError(`${topic.id} needs ${id}, as ${form}`);
    if (kind === 'choice' && !form.split('|').includes(value))
      throw new RangeError(`${id} must be one of ${form.replaceAll('|', ', ')}, not "${value}"`);
    settings[id] = value;
  }
  return topic.solve({ points, settings });
}

/** `count` different points within `reach` of the origin; with `positive`, none below 0. */
export function scatteredPoints(dice: Dice, count: number, reach: number, positive = true): Point[] {
  const points: Point[] = [];
  while (points.length < count) {
    const point = { x: dice(positive ? 0 : -reach, reach), y: dice(positive ? 0 : -reach, reach) };
    if (!points.some((other) => samePoint(other, point))) points.push(point);
  }
  return points;
}

/** A polygon about (`middle`, `middle`) that does not cross itself, and has more corners the harder it is. */
export function inventedPolygon(dice: Dice, difficulty: Difficulty, middle: number): Point[] {
  const corners = 2 + difficulty + (difficulty === 3 ? 1 : 0);
  const turn = dice(0, 359);
  return Array.from({ length: corners }, (_, index) => {
    const angle = ((turn + (360 * index) / corners + dice(-12, 12)) * Math.PI) / 180;
    const radius = difficulty === 3 && index === 1 ? middle / 3 : middle - dice(0, 1);
    return {
      x: middle + Math.round(radius * Math.cos(angle)),
      y: middle + Math.round(radius * Math.sin(angle)),
    };
  });
}
