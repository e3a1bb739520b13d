import type { Point } from '../../pixels/rect.js';
import { between } from './path.js';

/** De Casteljau's construction: interpolate between neighbours until one point is left. */
function pointAt(controls: readonly Point[], t: number): Point {
  let points = controls;
  while (points.length > 1) points = points.slice(1).map((next, index) => between(points[index], next, t));
  return points[0];
}

/** Points at equal steps of t, as many as Wang's bound needs to stay within `tolerance`. */
export function flattenBezier(controls: readonly Point[], tolerance: number): Point[] {
  const degree = controls.length - 1;
  const bends = controls.slice(2).map((c, index) => {
    const [a, b] = controls.slice(index);
    return Math.hypot(a.x - 2 * b.x + c.x, a.y - 2 * b.y + c.y);
  });
  const bound = (degree * (degree - 1) * Math.max(...bends)) / (8 * tolerance);
  const steps = Math.max(1, Math.ceil(Math.sqrt(bound)));
  const inner = Array.from({ length: steps - 1 }, (_, step) => pointAt(controls, (step + 1) / steps));
  return [controls[0], ...inner, controls[degree]];
}
