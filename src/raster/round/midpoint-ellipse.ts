import type { Point } from '../../pixels/rect.js';
import type { Algorithm } from '../algorithm.js';
import type { Trail } from '../runs/trail.js';
import type { Ellipse } from '../shape.js';
import { middle, roundBox } from './box.js';
import { ellipseFunction, isSmall } from './equation.js';
import { inRegion1, jumpInRegion1, jumpInRegion2 } from './midpoint-ellipse-jumps.js';
import { stampQuadrantWalk, type View } from './mirrored.js';

// `p` is the ellipse function at the next midpoint. On a large ellipse its sums would round, so it is worked out anew.

/** Where the curve is flat, each step goes E or SE. Returns the last pixel. */
function walkRegion1(box: Ellipse, { x, y }: Point, lastColumn: number, trail?: Trail): Point {
  const { rx, ry } = box;
  const [rx2, ry2, addsExactly] = [rx * rx, ry * ry, isSmall(rx, ry)];
  let p = ellipseFunction(rx, ry, x + 1, y - 0.5); // At (0, ry) this is ry² − rx²ry + rx²/4.
  while (x < lastColumn && inRegion1(box, x, y)) {
    const values = trail?.traced && { p, region: 1 };
    x += 1;
    if (p < 0) {
      p += 2 * ry2 * x + ry2;
    } else {
      y -= 1;
      p += 2 * ry2 * x - 2 * rx2 * y + ry2;
    }
    if (!addsExactly) p = ellipseFunction(rx, ry, x + 1, y - 0.5);
    trail?.visit(x, y, values);
  }
  return { x, y };
}

/** Where the curve is steep, each step goes S or SE. */
function walkRegion2({ rx, ry }: Ellipse, { x, y }: Point, lastRow: number, trail: Trail): void {
  const [rx2, ry2, addsExactly] = [rx * rx, ry * ry, isSmall(rx, ry)];
  let p = ellipseFunction(rx, ry, x + 0.5, y - 1);
  while (y > lastRow) {
    const values = trail.traced && { p, region: 2 };
    y -= 1;
    if (p > 0 || x === rx) {
      p += rx2 - 2 * rx2 * y;
    } else {
      x += 1;
      p += 2 * ry2 * x - 2 * rx2 * y + rx2;
    }
    if (!addsExactly) p = ellipseFunction(rx, ry, x + 0.5, y - 1);
    trail.visit(x, y, values);
  }
}

/** Walks from the top to the side. With all of it in view, each jump lands where the last part ended. */
function walk(box: Ellipse, { columns, rows }: View, trail: Trail): void {
  const start = jumpInRegion1(box, columns.first);
  trail.visit(start.x, start.y);
  walkRegion1(box, start, columns.last, trail);

  const corner = walkRegion1(box, jumpInRegion1(box, box.rx), box.rx);
  walkRegion2(box, jumpInRegion2(box, corner, rows.last + 1), rows.first, trail);

  // A thin ellipse comes down to its middle row before it reaches its tip.
  const end = jumpInRegion2(box, corner, middle(box.ry));
  for (let x = Math.max(end.x + 1, columns.first); x <= columns.last; x++) trail.visit(x, end.y);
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
    stampQuadrantWalk(box, job, (view, trail) => walk(box, view, trail));
  },
};
