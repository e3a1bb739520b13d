import type { Algorithm } from '../algorithm.js';
import type { Line } from '../shape.js';
import { stampOctantWalk, type Visit } from './stamped-line.js';

/** `d` is the implicit line F(x, y) = 2(Δy·x − Δx·y) at the midpoint between E and NE. */
function walk(dx: number, dy: number, visit: Visit): void {
  const implicit = (x: number, y: number): number => 2 * (dy * x - dx * y);
  const deltaE = implicit(1, 0);
  const deltaNE = implicit(1, 1);
  let y = 0;
  let d = implicit(1, 0.5);
  visit(0, 0);
  for (let x = 1; x <= dx; x++) {
    const goesNE = d >= 0; // The line passes through or above the midpoint.
    if (goesNE) y += 1;
    visit(x, y, d);
    d += goesNE ? deltaNE : deltaE;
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
