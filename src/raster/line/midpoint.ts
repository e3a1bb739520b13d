import type { Algorithm, Visit } from '../algorithm.js';
import type { Line } from '../shape.js';
import { nearestRow, stampOctantWalk, type OctantLine } from './first-octant.js';

/** `p` is the implicit line F(x, y) = 2(Δy·x − Δx·y) at the midpoint between E and NE. */
function walk({ dx, dy, first, last }: OctantLine, visit: Visit): void {
  const implicit = (x: number, y: number): number => 2 * (dy * x - dx * y);
  const deltaE = implicit(1, 0);
  const deltaNE = implicit(1, 1);
  let x = first;
  let y = nearestRow(x, dx, dy);
  let p = implicit(x + 1, y + 0.5);
  visit(x, y);
  while (x < last) {
    const goesNE = p >= 0; // The line passes through or above the midpoint.
    x += 1;
    if (goesNE) y += 1;
    visit(x, y, { p, deltaE, deltaNE });
    p += goesNE ? deltaNE : deltaE;
  }
}

export const midpointLine: Algorithm<Line> = {
  id: 'midpoint',
  kind: 'line',
  name: 'Midpoint',
  description: 'Asks which side of the line the midpoint of two candidates is on. Same pixels as Bresenham.',
  antialiased: false,
  stamped: true,
  options: [],
  rasterize: (line, job) => stampOctantWalk(line, job, walk),
};
