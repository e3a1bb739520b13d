import type { Point, Rect } from '../pixels/rect.js';
import type { Algorithm } from './algorithm.js';
import type { Shape } from './curve/curve.js';
import { checkedSegments } from './path/subpaths.js';
import { columnsOf, rowsOf, within, type Range } from './range.js';
import { asEllipse } from './shape.js';

// Rough costs, in microseconds.
const SLICE = 25_000;
const PER_POINT = 1;

/** Points that the shape runs by, no nearer together than it is long. */
function hullOf(shape: Shape): readonly Point[] {
  if (shape.kind === 'path') return checkedSegments(shape.d).flatMap(({ points }) => points);
  if (shape.kind === 'samples') return shape.runs.flat();
  if ('points' in shape) return shape.kind === 'polygon' ? [...shape.points, shape.points[0]] : shape.points;
  const { cx = 0, cy = 0, rx = 0, ry = 0 } = 'x0' in shape ? {} : asEllipse(shape);
  const { x0, y0, x1, y1 } = 'x0' in shape ? shape : { x0: cx - rx, y0: cy - ry, x1: cx + rx, y1: cy + ry };
  return [x0, x1, x1, x0, x0].map((x, corner) => ({ x, y: corner & 2 ? y1 : y0 }));
}

function costPerPixel({ stamped, cover, samplePoints }: Algorithm, width: number, samples: number): number {
  if (stamped) return 0.1 + width / 200;
  if (!cover) return 0.2 + width / 50;
  return (samplePoints ? 1 + samples ** 2 / 8 : 2) + width / 50;
}

/** All of `range` in up to `count` parts, as starts and lengths, that share what lies from `low` to `high` evenly. */
function cut(range: Range, low: number, high: number, count: number): [number, number][] {
  const { first, last } = within(range, low, high);
  const parts = Math.max(1, Math.min(count, last - first + 1));
  const border = (part: number): number =>
    part === 0
      ? range.first
      : part === parts
        ? range.last + 1
        : first + Math.floor(((last - first + 1) * part) / parts);
  return Array.from({ length: parts }, (_, part) => [border(part), border(part + 1) - border(part)]);
}

/**
 * Cuts `clip` into bands of rows, and those of a flat shape into pieces,
 * so that drawing the shape in one of them does not keep a page waiting. A clip
 * only takes pixels away, so together they give the same pixels. Most shapes need just the one.
 */
export function bandsOf(
  shape: Shape,
  algorithm: Algorithm,
  { width = 1, samples = 4 }: Readonly<Record<string, unknown>>,
  clip: Rect,
): Rect[] {
  const points = hullOf(shape);
  let [length, left, right, top, bottom] = [0, Infinity, -Infinity, Infinity, -Infinity];
  points.forEach(({ x, y }, index) => {
    const before = points[index - 1] ?? points[0];
    length += Math.min(Math.abs(x - before.x), clip.width) + Math.min(Math.abs(y - before.y), clip.height);
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  });
  // Each band goes through all the points again, so none is worth making cheaper than that.
  const cost = length * costPerPixel(algorithm, Number(width), Number(samples));
  const count = Math.ceil(cost / Math.max(SLICE, PER_POINT * points.length));
  if (!(count > 1)) return [clip];
  const half = Number(width) / 2;
  const rows = cut(rowsOf(clip), top - half, bottom + half, count);
  const columns = cut(columnsOf(clip), left - half, right + half, Math.ceil(count / rows.length));
  return rows.flatMap(([y, height]) => columns.map(([x, width]) => ({ x, y, width, height })));
}
