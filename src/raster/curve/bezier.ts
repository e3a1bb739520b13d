import type { Point } from '../../pixels/rect.js';

const mix = (from: number, to: number, t: number): number => from + (to - from) * t;

/** De Casteljau's construction: interpolate between neighbours until one value is left. */
const quadratic = (a: number, b: number, c: number, t: number): number => mix(mix(a, b, t), mix(b, c, t), t);

function pointAt(controls: readonly Point[], t: number): Point {
  const a = controls[0];
  const b = controls[1];
  const c = controls[2];
  if (controls.length === 3) return { x: quadratic(a.x, b.x, c.x, t), y: quadratic(a.y, b.y, c.y, t) };
  const d = controls[3];
  return {
    x: quadratic(mix(a.x, b.x, t), mix(b.x, c.x, t), mix(c.x, d.x, t), t),
    y: quadratic(mix(a.y, b.y, t), mix(b.y, c.y, t), mix(c.y, d.y, t), t),
  };
}

/** The curve moved outwards by half of what chords at so many steps cut off: its second derivative over 16 steps². */
function straddling(controls: readonly Point[], steps: number): Point[] {
  const degree = controls.length - 1;
  const share = (degree * (degree - 1)) / (16 * steps * steps);
  const bend = (axis: 'x' | 'y', i: number): number =>
    controls[i][axis] - 2 * controls[i + 1][axis] + controls[i + 2][axis];
  const moved = (axis: 'x' | 'y', i: number): number =>
    controls[i][axis] - share * mix(bend(axis, 0), bend(axis, degree - 2), i / degree);
  return controls.map((_, i) => ({ x: moved('x', i), y: moved('y', i) }));
}

/** How finely a curve is cut into straight segments. */
export interface Fineness {
  /** How far they may lie from the curve, in pixels. */
  readonly tolerance: number;
  /** How often the step at each end is halved, so that a cap or a join there faces the way the curve does. */
  readonly halvings?: number;
  /** Whether the points may lie off the curve, so that the segments straddle it and fewer are needed. */
  readonly straddles?: boolean;
}

/** Points at equal steps of t, as many as Wang's bound needs to stay within the tolerance. */
export function flattenBezier(
  controls: readonly Point[],
  { tolerance, halvings = 0, straddles }: Fineness,
): Point[] {
  const degree = controls.length - 1;
  let bend = 0;
  for (let i = 2; i <= degree; i++) {
    const [a, b, c] = [controls[i - 2], controls[i - 1], controls[i]];
    bend = Math.max(bend, Math.hypot(a.x - 2 * b.x + c.x, a.y - 2 * b.y + c.y));
  }
  const bound = (degree * (degree - 1) * bend) / ((straddles && halvings === 0 ? 16 : 8) * tolerance);
  const steps = Math.max(halvings > 0 ? 2 : 1, Math.ceil(Math.sqrt(bound)));
  const points = [controls[0]];
  for (let i = halvings; i > 0; i--) points.push(pointAt(controls, 1 / steps / 2 ** i));
  const moved = straddles && halvings === 0 ? straddling(controls, steps) : controls;
  for (let step = 1; step < steps; step++) points.push(pointAt(moved, step / steps));
  for (let i = 1; i <= halvings; i++) points.push(pointAt(controls, 1 - 1 / steps / 2 ** i));
  points.push(controls[degree]);
  return points;
}
