import type { Algorithm } from '../algorithm.js';
import type { Ellipse } from '../shape.js';
import { roundBox, stampMirrored, type Visit } from './mirrored.js';

/** Walks from the top to the side. `p` is the ellipse function at the next midpoint. */
function walkQuadrant({ rx, ry }: Ellipse, visit: Visit): void {
  const implicit = (x: number, y: number): number => ry * ry * x * x + rx * rx * y * y - rx * rx * ry * ry;
  const lastRow = ry % 1;
  let x = rx % 1;
  let y = ry;
  visit(x, y);
  while (ry * ry * x < rx * rx * y && y > lastRow && x < rx) {
    const p = implicit(x + 1, y - 0.5);
    x += 1;
    if (p >= 0) y -= 1;
    visit(x, y, { p, region: 1 });
  }
  while (y > lastRow) {
    const p = implicit(x + 0.5, y - 1);
    y -= 1;
    if (p <= 0 && x < rx) x += 1;
    visit(x, y, { p, region: 2 });
  }
  while (x < rx) visit(++x, y); // A thin ellipse reaches its middle row before its tip.
}

export const midpointEllipse: Algorithm<Ellipse> = {
  id: 'midpoint',
  kind: 'ellipse',
  name: 'Midpoint',
  description: 'Steps x where the curve is flat and y where it is steep, and mirrors four ways.',
  antialiased: false,
  stamped: true,
  options: [],
  rasterize(ellipse, job) {
    const box = roundBox(ellipse);
    stampMirrored(box, job, 'quadrant', (visit) => walkQuadrant(box, visit));
  },
};
