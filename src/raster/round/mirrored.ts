import type { Job, Visit } from '../algorithm.js';
import { brushMargin, stampPath, type Plot } from '../brush.js';
import { columnsOf, rowsOf, widen, type Range } from '../range.js';
import type { Ellipse } from '../shape.js';
import { middle } from './box.js';

/** The columns and rows of a quadrant, counted from the centre, whose mirror images can mark the clip. */
export interface View {
  readonly columns: Range;
  readonly rows: Range;
}

function offsetsIn({ first, last }: Range, centre: number, radius: number): Range {
  const nearest = Math.max(first - centre, centre - last, middle(radius));
  const farthest = Math.min(Math.max(centre - first, last - centre), radius);
  return { first: radius - Math.floor(radius - nearest), last: radius - Math.ceil(radius - farthest) };
}

export const viewOf = ({ cx, cy, rx, ry }: Ellipse, job: Job): View => ({
  columns: offsetsIn(widen(columnsOf(job.clip), brushMargin(job)), cx, rx),
  rows: offsetsIn(widen(rowsOf(job.clip), brushMargin(job)), cy, ry),
});

/** Plots the last pixel of each row of the solid quadrant: all that lies between the path and the axes. */
function plotRowEnds(rows: Range, plot: Plot, walk: (plot: Plot) => void): void {
  const ends = new Float64Array(Math.max(0, rows.last - rows.first + 1)).fill(-1);
  walk((x, y) => {
    const row = Math.min(y, rows.last) - rows.first;
    if (row >= 0) ends[row] = Math.max(ends[row], x);
  });
  let end = -1;
  for (let row = ends.length - 1; row >= 0; row--) {
    end = Math.max(end, ends[row]);
    if (end >= 0) plot(end, rows.first + row);
  }
}

/** Draws the quadrant that `walk` plots, relative to the centre, and its three mirror images. */
export function stampFourWays(box: Ellipse, job: Job, walk: (plot: Plot) => void): void {
  const { cx, cy } = box;
  stampPath(job, job.fill, (plot) => {
    const plotFour: Plot = (x, y) => {
      plot(cx + x, cy + y);
      plot(cx - x, cy + y);
      plot(cx + x, cy - y);
      plot(cx - x, cy - y);
    };
    if (job.fill) plotRowEnds(viewOf(box, job).rows, plotFour, walk);
    else walk(plotFour);
  });
}

/** Draws an ellipse by a walk that knows one quadrant. The walk may leave out what is not in view. */
export function stampQuadrantWalk(box: Ellipse, job: Job, walk: (view: View, visit: Visit) => void): void {
  stampFourWays(box, job, (plot) =>
    walk(viewOf(box, job), (x, y, values) => {
      job.observe?.(box.cx + x, box.cy + y, { ...values, x, y });
      plot(x, y);
    }),
  );
}
