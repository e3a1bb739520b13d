import type { Algorithm, Job } from '../algorithm.js';
import { isInside, scanRegion } from '../sample/scan-region.js';
import { trueStroke } from '../sample/true-stroke.js';
import type { Line } from '../shape.js';
import { roundEnds } from './longer-axis.js';

/** D = Ax + By + C is the signed distance from the line. Dividing by L last keeps its ties exact. */
function rasterize(line: Line, job: Job): void {
  const { x0, y0, x1, y1 } = line;
  const isDot = x0 === x1 && y0 === y1; // A dot is a level line of no length.
  const dx = isDot ? 1 : x1 - x0;
  const dy = y1 - y0;
  const L = Math.sqrt(dx * dx + dy * dy);
  const A = (y0 - y1) / L;
  const B = dx / L;
  const C = (x0 * dy - y0 * dx) / L + 0;
  const distance = (x: number, y: number): number => (dx * (y - y0) - dy * (x - x0)) / L;
  const past = (x: number, y: number, endX: number, endY: number): number =>
    (dx * (x - endX) + dy * (y - endY)) / L;
  const half = job.width / 2;

  scanRegion(trueStroke(line, job.width, false), job, {
    reach: 1,
    coverage(_near, x, y) {
      const D = distance(x, y);
      const betweenEnds = -half <= past(x, y, x0, y0) && past(x, y, x1, y1) < half;
      return Number(-half <= D && D < half && betweenEnds);
    },
    values: (x, y) => ({ A, B, C, D: distance(x, y) + 0 }),
  });
}

export const distanceLine: Algorithm<Line> = {
  id: 'distance',
  kind: 'line',
  name: 'Distance',
  description: 'Each pixel asks by itself whether it is near enough to the line. Heavier on some slopes.',
  antialiased: false,
  stamped: false,
  options: [],
  rasterize: (line, job) => rasterize(roundEnds(line), job),
  cover: (region, job) =>
    scanRegion(region, job, { reach: 1, coverage: (near, x, y) => Number(isInside(near, x, y)) }),
};
