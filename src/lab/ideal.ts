import type { Point } from '../pixels/rect.js';
import { asEllipse, type Shape } from '../raster/shape.js';

/** The mathematical shape that the pixels stand for. */
export interface Ideal {
  readonly length: number;
  readonly closed: boolean;
  /** Negative inside a closed shape. */
  distance(x: number, y: number): number;
}

function segmentDistance(a: Point, b: Point, x: number, y: number): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const t = Math.min(1, Math.max(0, ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(a.x + t * dx - x, a.y + t * dy - y);
}

/** For a point in the first quadrant. Bisects for the angle at which the normal passes through it. */
function ellipseDistance(rx: number, ry: number, x: number, y: number): number {
  let [low, high] = [0, Math.PI / 2];
  for (let i = 0; i < 44; i++) {
    const angle = (low + high) / 2;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    if ((x - rx * cos) * -rx * sin + (y - ry * sin) * ry * cos > 0) low = angle;
    else high = angle;
  }
  const distance = Math.hypot(x - rx * Math.cos(low), y - ry * Math.sin(low));
  return (x / rx) ** 2 + (y / ry) ** 2 < 1 ? -distance : distance;
}

/** Ramanujan's second formula. */
function perimeter(rx: number, ry: number): number {
  const h = ((rx - ry) / (rx + ry || 1)) ** 2;
  return Math.PI * (rx + ry) * (1 + (3 * h) / (10 + Math.sqrt(4 - 3 * h)));
}

export function idealOf(shape: Shape): Ideal {
  if (shape.kind === 'line') {
    const a = { x: shape.x0, y: shape.y0 };
    const b = { x: shape.x1, y: shape.y1 };
    const length = Math.hypot(b.x - a.x, b.y - a.y);
    return { length, closed: false, distance: (x, y) => segmentDistance(a, b, x, y) };
  }
  const { cx, cy, rx, ry } = asEllipse(shape);
  return {
    length: perimeter(rx, ry),
    closed: true,
    distance: (x, y) =>
      rx === ry
        ? Math.hypot(x - cx, y - cy) - rx
        : ellipseDistance(rx, ry, Math.abs(x - cx), Math.abs(y - cy)),
  };
}
