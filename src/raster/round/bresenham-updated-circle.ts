import type { Algorithm } from '../algorithm.js';
import type { Trail } from '../runs/trail.js';
import type { Circle } from '../shape.js';
import { middle } from './box.js';
import { errorSum } from './bresenham-circle.js';
import { stampOctantWalk, startingRow, type Arc } from './octant.js';

/** Updating late adds 4 too much for each column crossed and 4 for each row. At (0, r) this is 3 − 2r. */
const drifted = (x: number, y: number, r: number): number =>
  errorSum(x, y, r) + 4 * (x - middle(r)) + 4 * (r - y);

/** Bresenham's circle as many lecture notes print it: `p` is updated after x and y move. */
function walk(arc: Arc, trail: Trail): void {
  let x = arc.first;
  let y = startingRow(arc, (x, y) => drifted(x, y, arc.r));
  let p = drifted(x, y, arc.r);
  trail.visit(x, y);
  while (x < y && x < arc.last) {
    const values = trail.traced && { p };
    x += 1;
    if (p < 0) {
      p += 4 * x + 6;
    } else {
      y -= 1;
      p += 4 * (x - y) + 10;
    }
    trail.visit(x, y, values);
  }
}

export const bresenhamUpdatedCircle: Algorithm<Circle> = {
  id: 'bresenham-updated',
  kind: 'circle',
  name: 'Bresenham, updated late',
  description:
    'Updates p after x and y move, as many lecture notes do. It strays up to 1.35 px from the circle.',
  antialiased: false,
  stamped: true,
  options: [],
  rasterize: (circle, job) => stampOctantWalk(circle, job, walk),
};
