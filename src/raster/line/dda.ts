import type { WalkJob } from '../algorithm.js';
import type { Trail } from '../runs/trail.js';
import type { Line } from '../shape.js';
import { mended, roundBy, roundingOption } from './conventions.js';
import { roundEnds } from './longer-axis.js';
import { stampedLine } from './stamped.js';

/** Rounding error builds up along the way, so a clipped line too is walked from its first point. */
function walk({ x0, y0, x1, y1 }: Line, { options: { rounding }, observe }: WalkJob, trail: Trail): void {
  const steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
  const xIncrement = (x1 - x0) / (steps || 1);
  const yIncrement = (y1 - y0) / (steps || 1);
  const stepsX = steps === Math.abs(x1 - x0); // Along the longer axis the sums are whole.
  let sumX = x0;
  let sumY = y0;
  for (let k = 0; k <= steps; k++) {
    const x = stepsX ? sumX : mended(rounding, sumX, k * (x1 - x0), steps);
    const y = stepsX ? mended(rounding, sumY, k * (y1 - y0), steps) : sumY;
    const column = stepsX ? x : roundBy(rounding, x);
    const row = stepsX ? roundBy(rounding, y) : y;
    observe?.(column, row, { x, y, xIncrement, yIncrement });
    trail.visit(column, row);
    sumX += xIncrement;
    sumY += yIncrement;
  }
}

export const ddaLine = stampedLine({
  id: 'dda',
  name: 'DDA',
  description: 'Adds a floating-point increment at each step and rounds the result.',
  options: [roundingOption],
  walk: (line, job, trail) => walk(roundEnds(line), job, trail.start()),
});
