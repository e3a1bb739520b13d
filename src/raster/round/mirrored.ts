import type { Job } from '../algorithm.js';
import { brushMargin } from '../brush.js';
import { columnsOf, rowsOf, widen, type Range } from '../range.js';
import { stampPath } from '../runs/stamp-path.js';
import { stamper } from '../runs/stamper.js';
import { Trail } from '../runs/trail.js';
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

let ends = new Float64Array(1024);

/** Stamps whole rows: all that lies between the quadrant's path and the axes, mirrored. */
function stampSolid({ cx, cy }: Ellipse, rows: Range, { xs, ys, length }: Trail): void {
  const count = Math.max(0, rows.last - rows.first + 1);
  if (count > ends.length) ends = new Float64Array(count);
  ends.fill(-1, 0, count);
  for (let i = 0; i < length; i++) {
    const row = (Math.min(ys[i], rows.last) - rows.first) | 0;
    if (ys[i] >= rows.first && count > 0 && xs[i] > ends[row]) ends[row] = xs[i];
  }
  for (let row = count - 2; row >= 0; row--) ends[row] = Math.max(ends[row], ends[row + 1]);
  for (let i = -count; i < count; i++) {
    const row = i < 0 ? -1 - i : i;
    const y = i < 0 ? -rows.first - row : rows.first + row;
    if (ends[row] >= 0) stamper.run((cx - ends[row]) | 0, (cx + ends[row]) | 0, (cy + y) | 0);
  }
}

function stampOutline({ cx, cy }: Ellipse, quadrant: Trail): void {
  for (let image = 0; image < 4 && quadrant.length > 0; image++)
    stamper.along(quadrant, 0, quadrant.length - 1, { x: cx, y: cy }, image & 1 ? -1 : 1, image & 2 ? -1 : 1);
}

/** Draws a quadrant, whose pixels are counted from the centre, and its three mirror images. */
export function stampFourWays(box: Ellipse, job: Job, quadrant: Trail): void {
  stampPath(job, () =>
    job.fill ? stampSolid(box, viewOf(box, job).rows, quadrant) : stampOutline(box, quadrant),
  );
}

const trail = new Trail();

/** Draws an ellipse by a walk that knows one quadrant. The walk may leave out what is not in view. */
export function stampQuadrantWalk(box: Ellipse, job: Job, walk: (view: View, trail: Trail) => void): void {
  const { observe } = job;
  trail.start(observe && ((x, y, values) => observe(box.cx + x, box.cy + y, { ...values, x, y })));
  walk(viewOf(box, job), trail);
  stampFourWays(box, job, trail);
}
