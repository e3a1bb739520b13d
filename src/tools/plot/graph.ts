import type { Point, Rect } from '../../pixels/rect.js';
import { FLATNESS } from '../../raster/curve/flatten.js';
import { distanceBetween, segmentsOf } from '../../raster/curve/path.js';
import { sampleCurve } from '../../raster/curve/sampling.js';
import { round } from '../../raster/shape.js';
import type { Formula } from './expression.js';

export type Range = readonly [from: number, to: number];

/** Which part of the plane is shown, with y up. Its edges fall on the outermost pixels of `box`. */
export interface Viewing {
  readonly x: Range;
  readonly y: Range;
  readonly box: Rect;
}

/** More ink than this, in pixels, would keep the page busy for seconds. */
const LONGEST = 300_000;

export const placed = ({ x, y, box }: Viewing, point: Point): Point => ({
  x: box.x + ((point.x - x[0]) / (x[1] - x[0])) * (box.width - 1),
  y: box.y + ((y[1] - point.y) / (y[1] - y[0])) * (box.height - 1),
});

/** The range that holds all the values, or one around them if they are all the same. */
export function rangeOf(values: readonly number[]): Range {
  const from = values.reduce((a, b) => Math.min(a, b), Infinity);
  const to = values.reduce((a, b) => Math.max(a, b), -Infinity);
  const margin = from < to ? 0 : Math.max(1, Math.abs(from));
  return [from - margin, to + margin];
}

/** A range that shows the formula's values with a little room. It leaves out the spikes at poles. */
export function rangeShowing(formula: Formula, [from, to]: Range): Range {
  const count = 1000;
  const values = Array.from({ length: count + 1 }, (_, step) => formula(from + ((to - from) * step) / count))
    .filter((value) => Math.abs(value) < 1e300)
    .sort((a, b) => a - b);
  if (values.length === 0) return [-1, 1];
  const tail = Math.floor(values.length * 0.05);
  const most = values.slice(tail, values.length - tail);
  const spread = (sorted: number[]): number => sorted[sorted.length - 1] - sorted[0];
  return withMargin(rangeOf(spread(most) > 0 && spread(values) > 6 * spread(most) ? most : values));
}

export const withMargin = ([from, to]: Range): Range => [from - 0.04 * (to - from), to + 0.04 * (to - from)];

/** Throws if the runs are too long to draw. */
export function checkLength(runs: readonly (readonly Point[])[]): void {
  const length = runs.flatMap(segmentsOf).reduce((total, [a, b]) => total + distanceBetween(a, b), 0);
  if (length > LONGEST)
    throw new RangeError(
      'The curve swings too fast to draw: it would be over 300,000 pixels long. Choose a narrower range.',
    );
}

function sampled(viewing: Viewing, at: (t: number) => Point, [from, to]: Range, steps: number): Point[][] {
  const { x, y, width, height } = viewing.box;
  const runs = sampleCurve((t) => placed(viewing, at(t)), {
    from,
    to,
    steps,
    halvings: Math.max(2, Math.floor(Math.log2(16_384 / steps))),
    least: { x: x - 0.49, y: y - 0.49 },
    greatest: { x: x + width - 0.51, y: y + height - 0.51 },
    tolerance: FLATNESS,
  });
  checkLength(runs);
  return runs;
}

/** The graph of y = f(x), in pixels. */
export const graphOf = (f: Formula, viewing: Viewing): Point[][] =>
  sampled(viewing, (x) => ({ x, y: f(x) }), viewing.x, Math.max(256, viewing.box.width));

/** The curve x = h(t), y = g(t), in pixels. */
export const parametricGraphOf = (h: Formula, g: Formula, t: Range, viewing: Viewing): Point[][] =>
  sampled(viewing, (at) => ({ x: h(at), y: g(at) }), t, 1024);

/** Those of the two axes that are in view, on whole pixels so that they stay crisp. */
export function axesOf(viewing: Viewing): Point[][] {
  const { x, y, width, height } = viewing.box;
  const origin = placed(viewing, { x: 0, y: 0 });
  const [column, row] = [round(origin.x), round(origin.y)];
  const level = [x, x + width - 1].map((end) => ({ x: end, y: row }));
  const upright = [y, y + height - 1].map((end) => ({ x: column, y: end }));
  return [
    ...(row >= y && row < y + height ? [level] : []),
    ...(column >= x && column < x + width ? [upright] : []),
  ];
}
