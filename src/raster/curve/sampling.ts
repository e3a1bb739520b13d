import { clamp, type Point } from '../../pixels/rect.js';
import { between, distanceBetween, simplify, squaredDistanceToSegment } from './path.js';

export interface Sampling {
  readonly from: number;
  readonly to: number;
  /** How many equal steps to begin with, and how often each may be halved. */
  readonly steps: number;
  readonly halvings: number;
  /** The curve is cut where it leaves the box that has these corners. */
  readonly least: Point;
  readonly greatest: Point;
  readonly tolerance: number;
}

interface Sample extends Point {
  readonly t: number;
}

/** Off the middle, so that a wave with a whole number of periods a step is not taken for a straight line. */
const SPLIT = 0.47;
const PROBES = 60;
/** Keeps sums of the largest values finite. */
const FAR = 1e15;

const isDefined = ({ x, y }: Point): boolean => Number.isFinite(x) && Number.isFinite(y);

/** The part of a segment inside the box, as fractions of its length (Liang and Barsky). */
function partInside(a: Point, b: Point, { least, greatest }: Sampling): [number, number] | undefined {
  let [enter, leave] = [0, 1];
  for (const axis of ['x', 'y'] as const) {
    const change = b[axis] - a[axis];
    if (change === 0 && (a[axis] < least[axis] || a[axis] > greatest[axis])) return undefined;
    if (change === 0) continue;
    const crossings = [(least[axis] - a[axis]) / change, (greatest[axis] - a[axis]) / change];
    enter = Math.max(enter, Math.min(...crossings));
    leave = Math.min(leave, Math.max(...crossings));
  }
  return enter <= leave ? [enter, leave] : undefined;
}

/** Runs of points along `curve`. It breaks where it jumps, has a pole, is undefined or leaves the box. */
export function sampleCurve(curve: (t: number) => Point, sampling: Sampling): Point[][] {
  const { from, to, steps, least, greatest } = sampling;
  const tolerance = sampling.tolerance / 2; // Half for sampling, half for simplifying.
  const runs: Point[][] = [];
  let reached: Sample | undefined;

  function sample(t: number): Sample {
    const { x, y } = curve(t);
    const near = (value: number): number => (Math.abs(value) > FAR ? (value / Math.abs(value)) * FAR : value);
    return { t, x: near(x), y: near(y) };
  }

  function join(a: Sample, b: Sample): void {
    const part = isDefined(a) && isDefined(b) ? partInside(a, b, sampling) : undefined;
    if (!part) return;
    const inBox = (t: number): Point => {
      const { x, y } = t === 1 ? b : between(a, b, t);
      return {
        x: clamp(x, least.x, greatest.x),
        y: clamp(y, least.y, greatest.y),
      };
    };
    if (reached !== a || part[0] > 0) runs.push([inBox(part[0])]);
    runs[runs.length - 1].push(inBox(part[1]));
    reached = part[1] === 1 ? b : undefined;
  }

  /** Closes in on the widest gap, or on the edge of the domain. A gap that never narrows is a break. */
  function probe(a: Sample, b: Sample): void {
    let [low, high] = [a, b];
    for (let round = 0; round < PROBES; round++) {
      if (distanceBetween(low, high) < 0.5) return join(a, b);
      const middle = sample((low.t + high.t) / 2);
      const inFirstHalf =
        isDefined(low) && isDefined(middle) && isDefined(high)
          ? distanceBetween(low, middle) > distanceBetween(middle, high)
          : isDefined(low) !== isDefined(middle);
      [low, high] = inFirstHalf ? [low, middle] : [middle, high];
    }
    join(a, low);
    join(high, b);
  }

  const beyondOneSide = (points: readonly Point[]): boolean =>
    (['x', 'y'] as const).some(
      (axis) =>
        points.every((point) => point[axis] < least[axis]) ||
        points.every((point) => point[axis] > greatest[axis]),
    );

  function refine(a: Sample, b: Sample, halvings: number): void {
    const middle = sample(a.t + (b.t - a.t) * SPLIT);
    if (![a, middle, b].some(isDefined) || beyondOneSide([a, middle, b])) return;
    const straight = squaredDistanceToSegment(middle.x, middle.y, a, b) <= (tolerance / 2) ** 2;
    // At a jump the middle stays beside one end.
    const longerHalf = Math.max(distanceBetween(a, middle), distanceBetween(middle, b));
    if (straight && (longerHalf < 0.5 || longerHalf < 0.65 * distanceBetween(a, b))) return join(a, b);
    if (halvings === 0) return probe(a, b);
    refine(a, middle, halvings - 1);
    refine(middle, b, halvings - 1);
  }

  let last = sample(from);
  for (let step = 1; step <= steps; step++)
    refine(
      last,
      (last = sample(step === steps ? to : from + ((to - from) * step) / steps)),
      sampling.halvings,
    );
  return runs.map((run) => simplify(run, tolerance));
}
