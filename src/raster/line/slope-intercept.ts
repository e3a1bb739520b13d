import type { WalkJob } from '../algorithm.js';
import { brushMargin } from '../brush.js';
import { columnsOf, rowsOf, widen, within } from '../range.js';
import type { Trail } from '../runs/trail.js';
import type { Line } from '../shape.js';
import { mended, roundBy, roundingOption } from './conventions.js';
import { alongLongerAxis, isSteep, roundEnds } from './longer-axis.js';
import { stampedLine } from './stamped.js';

/** Evaluates y = mx + b in each column, or x = my + b in each row. */
function walk(line: Line, job: WalkJob, trail: Trail): void {
  const { rounding } = job.options;
  const hasSlope = line.x0 !== line.x1; // An upright line has none, so it always steps y.
  const stepsY = isSteep(line) && !(job.options.axis === 'x' && hasSlope);
  const { x0, y0, x1, y1 } = alongLongerAxis(line, stepsY);
  const m = x1 === x0 ? 0 : (y1 - y0) / (x1 - x0);
  const b = y0 - m * x0;
  const visible = widen(stepsY ? rowsOf(job.clip) : columnsOf(job.clip), brushMargin(job));
  const { first, last } = within(visible, x0, x1);
  for (let along = first; along <= last; along++) {
    const exact = mended(rounding, m * along + b, (along - x0) * (y1 - y0), x1 - x0);
    const x = stepsY ? roundBy(rounding, exact) : along;
    const y = stepsY ? along : roundBy(rounding, exact);
    job.observe?.(x, y, { m, b, exact });
    trail.visit(x, y);
  }
}

export const slopeInterceptLine = stampedLine({
  id: 'slope-intercept',
  name: 'Slope–intercept',
  description: 'Works out y = mx + b at each step and rounds it.',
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
    roundingOption,
  ],
  walk: (line, job, trail) => walk(roundEnds(line), job, trail.start()),
});
