import type { Trail } from '../runs/trail.js';
import { fromOption, tiesOption } from './conventions.js';
import { nearestRow, walkOctant, type OctantLine } from './first-octant.js';
import { stampedLine } from './stamped.js';

/** `p` is the implicit line F(x, y) = 2(Δy·x − Δx·y) at the midpoint between E and NE. */
function walk({ dx, dy, first, last, stepsFrom }: OctantLine, trail: Trail): void {
  const implicit = (x: number, y: number): number => 2 * (dy * x - dx * y);
  const deltaE = implicit(1, 0);
  const deltaNE = implicit(1, 1);
  let x = first;
  let y = nearestRow(x, dx, dy, stepsFrom);
  let p = implicit(x + 1, y + 0.5);
  trail.visit(x, y);
  while (x < last) {
    const goesNE = p >= stepsFrom; // The line passes through or above the midpoint.
    x += 1;
    if (goesNE) y += 1;
    trail.visit(x, y, trail.traced && { p, deltaE, deltaNE });
    p += goesNE ? deltaNE : deltaE;
  }
}

export const midpointLine = stampedLine({
  id: 'midpoint',
  name: 'Midpoint',
  description: 'Asks which side of the line the midpoint of two candidates is on. Same pixels as Bresenham.',
  options: [fromOption, tiesOption],
  walk: (line, job, trail) => walkOctant(line, job, trail, walk),
});
