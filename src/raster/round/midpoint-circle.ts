import type { Algorithm } from '../algorithm.js';
import type { Circle } from '../shape.js';
import { roundBox, stampMirrored, type Visit } from './mirrored.js';

/** Walks from the top to the diagonal. `p` is x² + y² − r² at the next midpoint, rounded down. */
function walkOctant(r: number, visit: Visit): void {
  let x = r % 1;
  let y = r;
  let p = Math.floor((x + 1) ** 2 + 0.25 - r);
  visit(x, y);
  while (x < y) {
    const decision = p;
    x += 1;
    if (p < 0) {
      p += 2 * x + 1; // The midpoint is inside, so the row stays.
    } else {
      y -= 1;
      p += 2 * x + 1 - 2 * y;
    }
    visit(x, y, { p: decision });
  }
}

export const midpointCircle: Algorithm<Circle> = {
  id: 'midpoint',
  kind: 'circle',
  name: 'Midpoint',
  description: 'Walks one octant by testing midpoints against the circle, and mirrors it eight ways.',
  antialiased: false,
  stamped: true,
  options: [],
  rasterize(circle, job) {
    const box = roundBox(circle);
    stampMirrored(box, job, 'octant', (visit) => walkOctant(Math.min(box.rx, box.ry), visit));
  },
};
