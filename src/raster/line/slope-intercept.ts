import type { Algorithm, Job } from '../algorithm.js';
import { brushMargin, stampPath, type Plot } from '../brush.js';
import { columnsOf, rowsOf, widen, within } from '../range.js';
import { round, type Line } from '../shape.js';
import { alongLongerAxis, isSteep, roundEnds } from './longer-axis.js';

/** Evaluates y = mx + b in each column, or x = my + b in each row. */
function walk(line: Line, job: Job, plot: Plot): void {
  const hasSlope = line.x0 !== line.x1; // An upright line has none, so it always steps y.
  const stepsY = isSteep(line) && !(job.options.axis === 'x' && hasSlope);
  const { x0, y0, x1, y1 } = alongLongerAxis(line, stepsY);
  const m = x1 === x0 ? 0 : (y1 - y0) / (x1 - x0);
  const b = y0 - m * x0;
  const visible = widen(stepsY ? rowsOf(job.clip) : columnsOf(job.clip), brushMargin(job));
  const { first, last } = within(visible, x0, x1);
  for (let along = first; along <= last; along++) {
    const exact = m * along + b;
    const x = stepsY ? round(exact) : along;
    const y = stepsY ? along : round(exact);
    job.observe?.(x, y, { m, b, exact });
    plot(x, y);
  }
}

export const slopeInterceptLine: Algorithm<Line> = {
  id: 'slope-intercept',
  kind: 'line',
  name: 'Slope–intercept',
  description: 'Works out y = mx + b at each step and rounds it.',
  antialiased: false,
  stamped: true,
  options: [
    {
      id: 'axis',
      label: 'Step along',
      description: 'Always stepping x leaves gaps in steep lines.',
      type: 'choice',
      initial: 'auto',
      choices: [
        { value: 'auto', label: 'The longer axis' },
        { value: 'x', label: 'Always x' },
      ],
    },
  ],
  rasterize: (line, job) => stampPath(job, false, (plot) => walk(roundEnds(line), job, plot)),
};
