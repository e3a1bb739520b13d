import type { Job, Visit } from '../algorithm.js';
import { brushMargin, stampPath } from '../brush.js';
import { columnsOf, rowsOf, widen, within, type Range } from '../range.js';
import { round, type Line } from '../shape.js';
import { alongLongerAxis, roundEnds } from './longer-axis.js';

/**
 * A line as the textbooks see it: from (0, 0) to (dx, dy), with dx ≥ dy ≥ 0. Only the columns from `first` to
 * `last` need walking. They are 0 and dx, unless the clip hides some.
 */
export interface OctantLine extends Range {
  readonly dx: number;
  readonly dy: number;
}

/** The row nearest the line in column x. It lets a walk start in any column. */
export const nearestRow = (x: number, dx: number, dy: number): number => (x === 0 ? 0 : round((x * dy) / dx));

/** Draws any line by a walk that knows only the first octant. It starts at the lower end of the longer axis. */
export function stampOctantWalk(line: Line, job: Job, walk: (line: OctantLine, visit: Visit) => void): void {
  const { steep, x0, y0, x1, y1 } = alongLongerAxis(roundEnds(line));
  const sign = y1 < y0 ? -1 : 1;
  const visible = widen(steep ? rowsOf(job.clip) : columnsOf(job.clip), brushMargin(job));
  const { first, last } = within(visible, x0, x1);
  if (first > last) return;
  stampPath(job, false, (plot) => {
    const octantLine = { dx: x1 - x0, dy: Math.abs(y1 - y0), first: first - x0, last: last - x0 };
    walk(octantLine, (along, across, values) => {
      const x = steep ? y0 + sign * across : x0 + along;
      const y = steep ? x0 + along : y0 + sign * across;
      job.observe?.(x, y, values ?? {});
      plot(x, y);
    });
  });
}
