import { samePoint, type Point, type Rect } from '../../pixels/rect.js';
import type { Algorithm, Job, Observer } from '../algorithm.js';
import type { BrushShape } from '../brush.js';
import { filterOf } from '../inside.js';
import { overlap } from '../runs/overlap.js';
import { stamper } from '../runs/stamper.js';
import { Trail } from '../runs/trail.js';
import type { Line } from '../shape.js';
import type { Curve } from './curve.js';
import { curveRegion, fillRuleOf, isPlain } from './curve-region.js';
import { flatten } from './flatten.js';
import { doubledJoints, pixelJoints } from './joints.js';
import { between, distanceBetween, type Path } from './path.js';
import { scanFill } from './scan-fill.js';

const lineOf = (a: Point, b: Point): Line => ({ kind: 'line', x0: a.x, y0: a.y, x1: b.x, y1: b.y });

const grown = ({ x, y, width, height }: Rect, by: number): Rect => ({
  x: x - by,
  y: y - by,
  width: width + 2 * by,
  height: height + 2 * by,
});

/** Steps say which segment they belong to. */
const forSegment = ({ observe }: Job, segment: number): Observer | undefined =>
  observe && ((x, y, values) => observe(x, y, { segment, ...values }));

const trail = new Trail();

/** Walks the one-pixel path through the joints, for the stamper. */
function walkSegments(
  joints: readonly Point[],
  { smooth, knots = [] }: Path,
  algorithm: Algorithm,
  job: Job,
): void {
  const { options } = job;
  function beside(at: Point, towards: Point, forwards: boolean): Point[] {
    const clip = { x: at.x, y: at.y, width: 1, height: 1 };
    const line = forwards ? lineOf(at, towards) : lineOf(towards, at);
    algorithm.walk?.(line, { width: 1, clip, options, observe: undefined }, trail);
    const found: Point[] = [];
    for (let i = 0; i < trail.length; i++) {
      if (Math.max(Math.abs(trail.xs[i] - at.x), Math.abs(trail.ys[i] - at.y)) === 1)
        found.push({ x: trail.xs[i], y: trail.ys[i] });
    }
    return found;
  }
  // L-corners are the whole point of a four-connected line.
  const doubled =
    smooth && algorithm.id !== 'four-connected' ? doubledJoints(joints, knots, beside) : undefined;
  const isDropped = (at: number, joint: number): boolean =>
    doubled?.has(joint) === true && trail.xs[at] === joints[joint].x && trail.ys[at] === joints[joint].y;
  const clip = grown(job.clip, Math.ceil(job.width));
  for (let index = 0; index < Math.max(1, joints.length - 1); index++) {
    const a = joints[index];
    const b = joints[index + 1] ?? a;
    algorithm.walk?.(lineOf(a, b), { width: 1, clip, options, observe: forSegment(job, index) }, trail);
    const { xs, ys, length } = trail;
    const first = isDropped(0, index) || isDropped(0, index + 1) ? 1 : 0;
    const last = length - (isDropped(length - 1, index) || isDropped(length - 1, index + 1) ? 2 : 1);
    if (first > last) continue;
    // In the order of the curve, whichever end the walk began at, so that strands run on through the joints.
    const reversed = (xs[last] - xs[first]) * (b.x - a.x) + (ys[last] - ys[first]) * (b.y - a.y) < 0;
    stamper.along(trail, reversed ? last : first, reversed ? first : last);
  }
}

const beyond = (end: Point, from: Point, by: number): Point =>
  between(end, from, -by / distanceBetween(end, from));

/** For lines whose ends are cut along a row or a column: where the cut turns, both run on to close the notch. */
function overlapSegments({ points }: Path, algorithm: Algorithm, job: Job): void {
  const joints = points.filter((point, index) => index === 0 || !samePoint(point, points[index - 1]));
  const count = Math.max(1, joints.length - 1);
  const closed = samePoint(points[0], points[points.length - 1]);
  const steep = joints
    .slice(1)
    .map((b, index) => Math.abs(b.y - joints[index].y) > Math.abs(b.x - joints[index].x));
  const turns = (from: number, to: number): boolean =>
    steep[closed ? (to + count) % count : to] === !steep[from];
  const { width, clip } = job;
  const options = {}; // Weighted ends would dim every joint.
  for (let index = 0; index < count; index++) {
    const a = joints[index];
    const b = joints[index + 1] ?? a;
    const line = lineOf(
      width > 1 && turns(index, index - 1) ? beyond(a, b, (width - 1) / 2) : a,
      width > 1 && turns(index, index + 1) ? beyond(b, a, (width - 1) / 2) : b,
    );
    algorithm.rasterize(line, {
      width,
      fill: false,
      clip,
      options,
      sink: overlap,
      observe: forSegment(job, index),
    });
  }
}

/** Draws a curve with a line algorithm, each pixel once. */
export function drawCurve(curve: Curve, algorithm: Algorithm, job: Job): void {
  const paths = flatten(curve);
  if (paths.length === 0) return;
  if (algorithm.cover) {
    const cover = isPlain(curve, paths, job) ? algorithm.cover : filterOf(algorithm);
    return cover(curveRegion(curve, paths, job), job);
  }
  overlap.start(job.clip, job.sink);
  stamper.start(
    job.clip,
    job.width,
    curve.kind === 'rectangle' ? 'square' : (job.options.brush as BrushShape),
  );
  const outlines = paths.map((path) => {
    const joints = algorithm.stamped ? pixelJoints(path) : path.points;
    if (algorithm.stamped) walkSegments(joints, path, algorithm, job);
    else overlapSegments(path, algorithm, job);
    return joints;
  });
  stamper.finish();
  const rule = fillRuleOf(curve, job);
  if (rule) scanFill(outlines, rule, job.clip, overlap);
  overlap.emit();
}
