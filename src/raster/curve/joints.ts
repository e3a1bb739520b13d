import { samePoint, type Point } from '../../pixels/rect.js';
import { round } from '../shape.js';
import { between, distanceBetween, segmentsOf, type Path } from './path.js';

/** How many columns a joint may slide either way. */
const SLIDE = 8;

const pixelOf = ({ x, y }: Point): Point => ({ x: round(x), y: round(y) });
const touching = (a: Point, b: Point): boolean => Math.abs(a.x - b.x) <= 1 && Math.abs(a.y - b.y) <= 1;

/** Where the half of a segment nearer `from` crosses a pixel column, or a row if it is steep. */
function crossings(from: Point, to: Point): Point[] {
  const axis = Math.abs(to.x - from.x) >= Math.abs(to.y - from.y) ? 'x' : 'y';
  const change = to[axis] - from[axis];
  const first = change > 0 ? Math.ceil(from[axis]) : Math.floor(from[axis]);
  return Array.from({ length: SLIDE }, (_, step) => (first + step * Math.sign(change) - from[axis]) / change)
    .filter((t) => t <= 0.5)
    .map((t) => between(from, to, t));
}

/**
 * The pixels that a hard-edged algorithm joins. Rounding a smooth curve's joints where they fall would make it
 * wobble, so each slides along the curve to where that passes nearest a pixel's centre.
 */
export function pixelJoints({ points, smooth, knots }: Path): Point[] {
  const pinned = new Set(knots);
  const offCentre = (point: Point): number => distanceBetween(point, pixelOf(point));
  const joints = points.map((point, index) => {
    if (!smooth || pinned.has(point) || index === 0 || index === points.length - 1) return pixelOf(point);
    const nearby = [...crossings(point, points[index - 1]), ...crossings(point, points[index + 1])];
    return pixelOf(
      nearby.reduce((best, other) => (offCentre(other) < offCentre(best) - 1e-6 ? other : best), point),
    );
  });
  return joints.filter((joint, index) => index === 0 || !samePoint(joint, joints[index - 1]));
}

/**
 * The indices of the joints whose pixel would be the corner of an L, between two neighbours that touch anyway.
 * A knot's pixel always stays.
 * `beside(at, towards)` gives the pixels next to `at` on the segment between the two.
 */
export function doubledJoints(
  joints: readonly Point[],
  knots: readonly Point[],
  beside: (at: Point, towards: Point, forwards: boolean) => Point[],
): Set<number> {
  const keyOf = ({ x, y }: Point): string => `${x},${y}`;
  const pinned = new Set(knots.map(pixelOf).map(keyOf));
  const doubled = new Set<number>();
  let standIn: Point[] | undefined;
  segmentsOf(joints).forEach(([at, next], index) => {
    if (index === 0) return;
    const behind: Point[] = standIn ?? beside(at, joints[index - 1], false);
    const ahead = beside(at, next, true);
    const redundant =
      !pinned.has(keyOf(at)) &&
      behind.length === 1 &&
      ahead.length === 1 &&
      touching(behind[0], ahead[0]) &&
      !samePoint(behind[0], ahead[0]);
    // If the next joint leans on this one, it must lean on this one's neighbour instead.
    standIn = redundant && samePoint(ahead[0], next) ? behind : undefined;
    if (redundant) doubled.add(index);
  });
  return doubled;
}
