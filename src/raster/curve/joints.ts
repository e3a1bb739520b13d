import { samePoint, type Point } from '../../pixels/rect.js';
import { round } from '../shape.js';
import type { Path } from './path.js';

/** How many columns a joint may slide either way. */
const SLIDE = 8;

const pixelOf = ({ x, y }: Point): Point => ({ x: round(x), y: round(y) });
const touching = (a: Point, b: Point): boolean => Math.abs(a.x - b.x) <= 1 && Math.abs(a.y - b.y) <= 1;
const offCentre = (x: number, y: number): number => Math.sqrt((round(x) - x) ** 2 + (round(y) - y) ** 2);

/** Tries where the half of each segment nearer `from` crosses a pixel column, or a row if it is steep. */
function slid(from: Point, before: Point, after: Point): Point {
  let { x: bestX, y: bestY } = from;
  let least = offCentre(bestX, bestY);
  for (let side = 0; side < 2; side++) {
    const dx = (side ? after : before).x - from.x;
    const dy = (side ? after : before).y - from.y;
    const isSteep = Math.abs(dy) > Math.abs(dx);
    const start = isSteep ? from.y : from.x;
    const change = isSteep ? dy : dx;
    const first = change > 0 ? Math.ceil(start) : Math.floor(start);
    for (let step = 0; step < SLIDE; step++) {
      const t = (first + (change > 0 ? step : -step) - start) / change;
      if (change === 0 || t > 0.5) break;
      const across = isSteep ? from.x + dx * t : from.y + dy * t;
      const off = Math.abs(round(across) - across);
      if (off >= least - 1e-6) continue;
      bestX = from.x + dx * t;
      bestY = from.y + dy * t;
      least = off;
    }
  }
  return { x: round(bestX), y: round(bestY) };
}

/**
 * The pixels that a hard-edged algorithm joins. Rounding a smooth curve's joints where they fall would make it
 * wobble, so each slides along the curve to where that passes nearest a pixel's centre.
 */
export function pixelJoints({ points, smooth, knots }: Path): Point[] {
  const pinned = smooth && knots ? new Set(knots) : undefined;
  const joints: Point[] = [];
  points.forEach((point, index) => {
    const stays = !smooth || pinned?.has(point) || index === 0 || index === points.length - 1;
    const joint = stays ? pixelOf(point) : slid(point, points[index - 1], points[index + 1]);
    if (index === 0 || !samePoint(joint, joints[joints.length - 1])) joints.push(joint);
  });
  return joints;
}

/** Whether both segments step the same way along the same axis, so that the pixels beside `at` cannot touch. */
function runsOn(before: Point, at: Point, after: Point): boolean {
  const [inX, inY, outX, outY] = [at.x - before.x, at.y - before.y, after.x - at.x, after.y - at.y];
  return Math.abs(inX) >= Math.abs(inY) && Math.abs(outX) >= Math.abs(outY)
    ? inX * outX > 0
    : Math.abs(inY) >= Math.abs(inX) && Math.abs(outY) >= Math.abs(outX) && inY * outY > 0;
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
  const keyOf = ({ x, y }: Point): number => x * 2 ** 24 + y;
  const pinned = new Set(knots.map(pixelOf).map(keyOf));
  const doubled = new Set<number>();
  let standIn: Point[] | undefined;
  for (let index = 1; index < joints.length - 1; index++) {
    const at = joints[index];
    const next = joints[index + 1];
    if (!standIn && runsOn(joints[index - 1], at, next)) continue;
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
  }
  return doubled;
}
