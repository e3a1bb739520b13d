import type { Trail } from '../runs/trail.js';
import { fromOption, tiesOption } from './conventions.js';
import { nearestRow, walkOctant, type OctantLine } from './first-octant.js';
import { stampedLine } from './stamped.js';

/** `p` is 2Δx times how far the line lies past the midpoint between the next column's two candidates. */
function walk(line: OctantLine, trail: Trail): void {
  const { dx, dy, first, last, stepsFrom } = line;
  if (dy === 0 || dy === dx) return walkStraight(line, trail);
  let x = first;
  let y = nearestRow(x, dx, dy, stepsFrom);
  let p = 2 * dy - dx + 2 * (dy * x - dx * y); // At (0, 0) this is p₀ = 2Δy − Δx.
  trail.visit(x, y);
  while (x < last) {
    x += 1;
    if (p < stepsFrom) {
      trail.visit(x, y, trail.traced && { p }); // Keep the row.
      p += 2 * dy;
    } else {
      y += 1;
      trail.visit(x, y, trail.traced && { p });
      p += 2 * dy - 2 * dx;
    }
  }
}

/** The short cut: on a level, upright or diagonal line p never changes, so there is nothing to decide. */
function walkStraight({ dx, dy, first, last }: OctantLine, trail: Trail): void {
  const slope = dy === 0 ? 0 : 1;
  trail.visit(first, slope * first);
  for (let x = first + 1; x <= last; x++) trail.visit(x, slope * x, trail.traced && { p: 2 * dy - dx });
}

export const bresenhamLine = stampedLine({
  id: 'bresenham',
  name: 'Bresenham',
  description: 'Picks the nearest pixel in each column, with whole-number additions only.',
  options: [fromOption, tiesOption],
  walk: (line, job, trail) => walkOctant(line, job, trail, walk),
});
