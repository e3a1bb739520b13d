import type { Algorithm } from '../algorithm.js';
import type { Line } from '../shape.js';
import { stampOctantWalk, type Visit } from './stamped-line.js';

/** `p` is 2Δx times how far the line lies past the midpoint between the next column's two candidates. */
function walk(dx: number, dy: number, visit: Visit): void {
  let y = 0;
  let p = 2 * dy - dx;
  visit(0, 0);
  for (let x = 1; x <= dx; x++) {
    if (p < 0) {
      visit(x, y, p); // Keep the row.
      p += 2 * dy;
    } else {
      visit(x, ++y, p);
      p += 2 * dy - 2 * dx;
    }
  }
}

export const bresenhamLine: Algorithm<Line> = {
  id: 'bresenham',
  kind: 'line',
  name: 'Bresenham',
  description: 'Picks the nearest pixel in each column, with whole-number additions only.',
  antialiased: false,
  stamped: true,
  options: [],
  rasterize: (line, job) => stampOctantWalk(line, job, walk),
};
