import type { Algorithm, Job } from '../algorithm.js';
import { stampPath, type Plot } from '../brush.js';
import { round, type Line } from '../shape.js';
import { roundEnds } from './longer-axis.js';

/** Rounding error builds up along the way, so a clipped line too is walked from its first point. */
function walk({ x0, y0, x1, y1 }: Line, job: Job, plot: Plot): void {
  const steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
  const xIncrement = (x1 - x0) / (steps || 1);
  const yIncrement = (y1 - y0) / (steps || 1);
  let x = x0;
  let y = y0;
  for (let k = 0; k <= steps; k++) {
    job.observe?.(round(x), round(y), { x, y, xIncrement, yIncrement });
    plot(round(x), round(y));
    x += xIncrement;
    y += yIncrement;
  }
}

export const ddaLine: Algorithm<Line> = {
  id: 'dda',
  kind: 'line',
  name: 'DDA',
  description: 'Adds a floating-point increment at each step and rounds the result.',
  antialiased: false,
  stamped: true,
  options: [],
  rasterize: (line, job) => stampPath(job, false, (plot) => walk(roundEnds(line), job, plot)),
};
