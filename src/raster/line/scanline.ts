import type { Algorithm, Visit } from '../algorithm.js';
import type { Line } from '../shape.js';
import { stampOctantWalk, type OctantLine } from './first-octant.js';

/** Column x meets the line at y = x·Δy / Δx. Dividing with a remainder keeps that exact. */
function walk({ dx, dy, first, last }: OctantLine, visit: Visit): void {
  if (dx === 0) return visit(0, 0, { quotient: 0, remainder: 0 });
  for (let x = first; x <= last; x++) {
    const remainder = (x * dy) % dx;
    const quotient = (x * dy - remainder) / dx;
    visit(x, 2 * remainder < dx ? quotient : quotient + 1, { quotient, remainder });
  }
}

export const scanlineLine: Algorithm<Line> = {
  id: 'scanline',
  kind: 'line',
  name: 'Scan line',
  description: 'Each column works out by itself where the line crosses it. Same pixels as Bresenham.',
  antialiased: false,
  stamped: true,
  options: [],
  rasterize: (line, job) => stampOctantWalk(line, job, walk),
};
