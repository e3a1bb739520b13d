import type { Point } from '../../pixels/rect.js';
import type { Algorithm, Visit } from '../algorithm.js';
import type { Ellipse } from '../shape.js';
import { middle, roundBox } from './box.js';
import { ellipseFunction, twice } from './equation.js';
import { inRegion1, jumpInRegion1, jumpInRegion2 } from './midpoint-ellipse-jumps.js';
import { stampQuadrantWalk, type View } from './mirrored.js';

// `p` is the ellipse function at the next midpoint. It and its increments are kept 16 times too large, as bigints.
const tabulated = (p: bigint): number => Number(p) / 16;

/** Where the curve is flat, each step goes E or SE. Returns the last pixel. */
function walkRegion1(box: Ellipse, { x, y }: Point, lastColumn: number, visit?: Visit): Point {
  const rx2 = 4n * twice(box.rx) ** 2n;
  const ry2 = 4n * twice(box.ry) ** 2n;
  let p = ellipseFunction(box.rx, box.ry)(x + 1, y - 0.5); // At (0, ry) this is ry² − rx²ry + rx²/4.
  while (x < lastColumn && inRegion1(box, x, y)) {
    const values = { p: tabulated(p), region: 1 };
    x += 1;
    if (p < 0n) {
      p += ry2 * twice(x) + ry2;
    } else {
      y -= 1;
      p += ry2 * twice(x) - rx2 * twice(y) + ry2;
    }
    visit?.(x, y, values);
  }
  return { x, y };
}

/** Where the curve is steep, each step goes S or SE. */
function walkRegion2(box: Ellipse, { x, y }: Point, lastRow: number, visit: Visit): void {
  const rx2 = 4n * twice(box.rx) ** 2n;
  const ry2 = 4n * twice(box.ry) ** 2n;
  let p = ellipseFunction(box.rx, box.ry)(x + 0.5, y - 1);
  while (y > lastRow) {
    const values = { p: tabulated(p), region: 2 };
    y -= 1;
    if (p > 0n || x === box.rx) {
      p += rx2 - rx2 * twice(y);
    } else {
      x += 1;
      p += ry2 * twice(x) - rx2 * twice(y) + rx2;
    }
    visit(x, y, values);
  }
}

/** Walks from the top to the side. With all of it in view, each jump lands where the last part ended. */
function walk(box: Ellipse, { columns, rows }: View, visit: Visit): void {
  const start = jumpInRegion1(box, columns.first);
  visit(start.x, start.y);
  walkRegion1(box, start, columns.last, visit);

  const corner = walkRegion1(box, jumpInRegion1(box, box.rx), box.rx);
  walkRegion2(box, jumpInRegion2(box, corner, rows.last + 1), rows.first, visit);

  // A thin ellipse comes down to its middle row before it reaches its tip.
  const end = jumpInRegion2(box, corner, middle(box.ry));
  for (let x = Math.max(end.x + 1, columns.first); x <= columns.last; x++) visit(x, end.y);
}

export const midpointEllipse: Algorithm<Ellipse> = {
  id: 'midpoint',
  kind: 'ellipse',
  name: 'Midpoint',
  description: 'Steps x where the curve is flat and y where it is steep, and mirrors four ways.',
  antialiased: false,
  stamped: true,
  options: [],
  rasterize(ellipse, job) {
    const box = roundBox(ellipse);
    stampQuadrantWalk(box, job, (view, visit) => walk(box, view, visit));
  },
};
