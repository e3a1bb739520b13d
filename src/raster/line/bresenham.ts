import type { Algorithm, Visit } from '../algorithm.js';
import type { Line } from '../shape.js';
import { nearestRow, stampOctantWalk, type OctantLine } from './first-octant.js';

/** `p` is 2Δx times how far the line lies past the midpoint between the next column's two candidates. */
function walk(line: OctantLine, visit: Visit): void {
  const { dx, dy, first, last } = line;
  if (dy === 0 || dy === dx) return walkStraight(line, visit);
  let x = first;
  let y = nearestRow(x, dx, dy);
  let p = 2 * dy - dx + 2 * (dy * x - dx * y); // At (0, 0) this is p₀ = 2Δy − Δx.
  visit(x, y);
  while (x < last) {
    x += 1;
    if (p < 0) {
      visit(x, y, { p }); // Keep the row.
      p += 2 * dy;
    } else {
      y += 1;
      visit(x, y, { p });
      p += 2 * dy - 2 * dx;
    }
  }
}

/** The short cut: on a level, upright or diagonal line p never changes, so there is nothing to decide. */
function walkStraight({ dx, dy, first, last }: OctantLine, visit: Visit): void {
  const slope = dy === 0 ? 0 : 1;
  visit(first, slope * first);
  for (let x = first + 1; x <= last; x++) visit(x, slope * x, { p: 2 * dy - dx });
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
