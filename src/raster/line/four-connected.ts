import type { Trail } from '../runs/trail.js';
import { nearestRow, walkOctant, type OctantLine } from './first-octant.js';
import { stampedLine } from './stamped.js';

/** `p` is 2Δx times how far the line passes above the corner between E and N. It takes one or the other. */
function walk({ dx, dy, first, last }: OctantLine, trail: Trail): void {
  let x = first;
  let y = x === 0 ? 0 : nearestRow(x - 0.5, dx, dy); // Where the line comes into the column.
  let p = dy - dx + 2 * (dy * x - dx * y); // At (0, 0) this is p₀ = Δy − Δx.
  trail.visit(x, y);
  while (x < last || (p >= 0 && y < dy)) {
    if (p < 0) {
      x += 1;
      trail.visit(x, y, trail.traced && { p });
      p += 2 * dy;
    } else {
      y += 1;
      trail.visit(x, y, trail.traced && { p });
      p -= 2 * dx;
    }
  }
}

export const fourConnectedLine = stampedLine({
  id: 'four-connected',
  name: 'Four-connected',
  description: 'Bresenham with no diagonal step, so even an 8-way fill cannot leak through.',
  options: [],
  walk: (line, job, trail) => walkOctant(line, job, trail, walk),
});
