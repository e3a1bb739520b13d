import type { Point, Rect } from '../pixels/rect.js';
import type { Algorithm } from './algorithm.js';
import type { Shape } from './curve/curve.js';
import { checkedSegments } from './path/subpaths.js';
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

/**
 * Cuts `clip` into bands of rows, so that drawing the shape in one of them does not keep a page waiting. A clip
 * only takes pixels away, so together they give the same pixels. Most shapes need just the one.
 */
export function bandsOf(
  shape: Shape,
  algorithm: Algorithm,
  { width = 1, samples = 4 }: Readonly<Record<string, unknown>>,
  clip: Rect,
): Rect[] {
  const points = hullOf(shape);
  let [length, top, bottom] = [0, Infinity, -Infinity];
  points.forEach(({ x, y }, index) => {
    const before = points[index - 1] ?? points[0];
    length += Math.min(Math.abs(x - before.x), clip.width) + Math.min(Math.abs(y - before.y), clip.height);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  });
  const first = Math.max(clip.y, Math.floor(top - Number(width) / 2));
  const rows = Math.min(clip.y + clip.height, Math.ceil(bottom + Number(width) / 2) + 1) - first;
  // Each band goes through all the points again, so none is worth making cheaper than that.
  const cost = length * costPerPixel(algorithm, Number(width), Number(samples));
  const count = Math.min(rows, Math.ceil(cost / Math.max(SLICE, PER_POINT * points.length)));
  if (!(count > 1)) return [clip];
  const border = (band: number): number =>
    band === 0 ? clip.y : band === count ? clip.y + clip.height : first + Math.floor((rows * band) / count);
  return Array.from({ length: count }, (_, band) => ({
    ...clip,
    y: border(band),
    height: border(band + 1) - border(band),
  }));
}
