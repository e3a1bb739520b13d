import type { Algorithm, Visit } from '../algorithm.js';
import type { Line } from '../shape.js';
import { nearestRow, stampOctantWalk, type OctantLine } from './first-octant.js';

/** `p` is 2Δx times how far the line passes above the corner between E and N. It takes one or the other. */
function walk({ dx, dy, first, last }: OctantLine, visit: Visit): void {
  let x = first;
  let y = x === 0 ? 0 : nearestRow(x - 0.5, dx, dy); // Where the line comes into the column.
  let p = dy - dx + 2 * (dy * x - dx * y); // At (0, 0) this is p₀ = Δy − Δx.
  visit(x, y);
  while (x < last || (p >= 0 && y < dy)) {
    if (p < 0) {
      x += 1;
      visit(x, y, { p });
      p += 2 * dy;
    } else {
      y += 1;
      visit(x, y, { p });
      p -= 2 * dx;
    }
  }
}

export const fourConnectedLine: Algorithm<Line> = {
  id: 'four-connected',
  kind: 'line',
  name: 'Four-connected',
  description: 'Bresenham with no diagonal step, so even an 8-way fill cannot leak through.',
  antialiased: false,
  stamped: true,
  options: [],
  rasterize: (line, job) => stampOctantWalk(line, job, walk),
};
