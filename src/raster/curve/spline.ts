import type { Point } from '../../pixels/rect.js';
import { between, distanceBetween } from './path.js';

/** The Bézier handle at `from`, on the way to `to`. Knots are spaced by the square root of the distance. */
function handle(before: Point | undefined, from: Point, to: Point): Point {
  if (!before) return between(from, to, 1 / 3);
  const behind = Math.sqrt(distanceBetween(before, from));
  const ahead = Math.sqrt(distanceBetween(from, to));
  const along = (axis: 'x' | 'y'): number => {
    const slopeBehind = (from[axis] - before[axis]) / behind;
    const slopeAhead = (to[axis] - from[axis]) / ahead;
    const tangent = (slopeBehind * ahead + slopeAhead * behind) / (behind + ahead);
    return from[axis] + (tangent * ahead) / 3;
  };
  return { x: along('x'), y: along('y') };
}

/** The centripetal Catmull-Rom spline through the points, as cubic Béziers. It never loops within a span. */
export function splineSpans(through: readonly Point[]): Point[][] {
  const points = through.filter(
    (point, index) => index === 0 || distanceBetween(through[index - 1], point) > 0,
  );
  return points.slice(1).map((to, index) => {
    const from = points[index];
    return [from, handle(points[index - 1], from, to), handle(points[index + 2], to, from), to];
  });
}
