import type { Algorithm } from '../algorithm.js';
import type { Trail } from '../runs/trail.js';
import type { Circle } from '../shape.js';
import { stampOctantWalk, startingRow, type Arc } from './octant.js';

/** The circle function x² + y² − r² at E, plus the same at SE. At (0, r) it is 3 − 2r. */
export const errorSum = (x: number, y: number, r: number): number =>
  2 * (x + 1) ** 2 + y ** 2 + (y - 1) ** 2 - 2 * r * r;

/** Walks from the top to the diagonal. `p` is updated before x and y move. */
function walk(arc: Arc, trail: Trail): void {
  let x = arc.first;
  let y = startingRow(arc, (x, y) => errorSum(x, y, arc.r));
  let p = errorSum(x, y, arc.r);
  trail.visit(x, y);
  while (x < y && x < arc.last) {
    const values = trail.traced && { p };
    if (p < 0) {
      p += 4 * x + 6; // E errs less than SE.
    } else {
      p += 4 * (x - y) + 10;
      y -= 1;
    }
    x += 1;
    trail.visit(x, y, values);
  }
}

export const bresenhamCircle: Algorithm<Circle> = {
  id: 'bresenham',
  kind: 'circle',
  name: 'Bresenham',
  description: 'Takes whichever of two candidates errs less, from p = 3 − 2r. Same pixels as Midpoint.',
  antialiased: false,
  stamped: true,
  options: [],
  rasterize: (circle, job) => stampOctantWalk(circle, job, walk),
};
