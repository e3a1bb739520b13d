import type { Point, Rect } from '../../pixels/rect.js';
import type { Algorithm, Job, Sink } from '../algorithm.js';
import { stampPath } from '../brush.js';
import { filterOf } from '../inside.js';
import type { Line } from '../shape.js';
import type { Curve } from './curve.js';
import { curveRegion, fillRuleOf, isPlain } from './figure.js';
import { flatten } from './flatten.js';
import { doubledJoints, pixelJoints } from './joints.js';
import { Overlap } from './overlap.js';
import { between, distanceBetween, segmentsOf, type Path } from './path.js';
import { scanFill } from './scan-fill.js';

const lineOf = (a: Point, b: Point): Line => ({ kind: 'line', x0: a.x, y0: a.y, x1: b.x, y1: b.y });

const grown = ({ x, y, width, height }: Rect, by: number): Rect => ({
  x: x - by,
  y: y - by,
  width: width + 2 * by,
  height: height + 2 * by,
});

const eachPixel = (plot: (x: number, y: number) => void): Sink => ({
  pixel: plot,
  span(left, right, y) {
    for (let x = left; x <= right; x++) plot(x, y);
  },
});

/** The job for one segment, whose steps say which segment they belong to. */
const forSegment = (job: Job, segment: number): Job => ({
  ...job,
  fill: false,
  observe: job.observe && ((x, y, values) => job.observe?.(x, y, { segment, ...values })),
});

/** Walks the one-pixel path through the joints, and stamps the brush along it. */
function stampSegments(
  joints: readonly Point[],
  { smooth, knots = [] }: Path,
  algorithm: Algorithm,
  job: Job,
): void {
  function beside(at: Point, towards: Point, forwards: boolean): Point[] {
    const found: Point[] = [];
    const sink = eachPixel((x, y) => {
      if (Math.max(Math.abs(x - at.x), Math.abs(y - at.y)) === 1) found.push({ x, y });
    });
    const clip = grown({ ...at, width: 1, height: 1 }, 1);
    const line = forwards ? lineOf(at, towards) : lineOf(towards, at);
    algorithm.rasterize(line, { width: 1, fill: false, clip, options: job.options, sink });
    return found;
  }
  // L-corners are the whole point of a four-connected line.
  const doubled =
    smooth && algorithm.id !== 'four-connected' ? doubledJoints(joints, knots, beside) : new Set();
  const clip = grown(job.clip, Math.ceil(job.width));
  stampPath(job, false, (plot) => {
    segmentsOf(joints).forEach(([a, b], index) => {
      const sink = eachPixel((x, y) => {
        if (x === a.x && y === a.y && doubled.has(index)) return;
        if (x === b.x && y === b.y && doubled.has(index + 1)) return;
        plot(x, y);
      });
      algorithm.rasterize(lineOf(a, b), { ...forSegment(job, index), width: 1, clip, sink });
    });
  });
}

/** For lines whose ends are cut along a row or a column: where the cut turns, both run on to close the notch. */
function overlapSegments({ points }: Path, algorithm: Algorithm, job: Job): void {
  const segments = segmentsOf(points).filter(([a, b]) => distanceBetween(a, b) > 0);
  if (segments.length === 0) segments.push([points[0], points[0]]);
  const closed = distanceBetween(points[0], points[points.length - 1]) === 0;
  const steep = segments.map(([a, b]) => Math.abs(b.y - a.y) > Math.abs(b.x - a.x));
  segments.forEach(([a, b], index) => {
    const overrun = (neighbour: number): number => {
      const other = closed ? steep.at(neighbour % steep.length) : steep[neighbour];
      return other === !steep[index] ? (job.width - 1) / 2 / distanceBetween(a, b) : 0;
    };
    const line = lineOf(between(a, b, -overrun(index - 1)), between(b, a, -overrun(index + 1)));
    algorithm.rasterize(line, forSegment(job, index));
  });
}

/** Draws a curve with a line algorithm, each pixel once. */
export function drawCurve(curve: Curve, algorithm: Algorithm, job: Job): void {
  const paths = flatten(curve);
  if (paths.length === 0) return;
  if (algorithm.cover) {
    const cover = isPlain(curve, paths, job) ? algorithm.cover : filterOf(algorithm);
    return cover(curveRegion(curve, paths, job), job);
  }
  const sink = new Overlap(job.clip);
  const options = curve.kind === 'rectangle' ? { ...job.options, brush: 'square' } : job.options;
  const outlines = paths.map((path) => {
    const joints = algorithm.stamped ? pixelJoints(path) : path.points;
    if (algorithm.stamped) stampSegments(joints, path, algorithm, { ...job, options, sink });
    else overlapSegments(path, algorithm, { ...job, sink });
    return joints;
  });
  const rule = fillRuleOf(curve, job);
  if (rule) scanFill(outlines, rule, job.clip, sink);
  sink.emit(job.sink);
}
