import type { Trail } from '../runs/trail.js';
import { walkOctant, type OctantLine } from './first-octant.js';
import { stampedLine } from './stamped.js';

/** Column x meets the line at y = x·Δy / Δx. Dividing with a remainder keeps that exact. */
function walk({ dx, dy, first, last }: OctantLine, trail: Trail): void {
  if (dx === 0) return trail.visit(0, 0, trail.traced && { quotient: 0, remainder: 0 });
  for (let x = first; x <= last; x++) {
    const remainder = (x * dy) % dx;
    const quotient = (x * dy - remainder) / dx;
    trail.visit(x, 2 * remainder < dx ? quotient : quotient + 1, trail.traced && { quotient, remainder });
  }
}

export const scanlineLine = stampedLine({
  id: 'scanline',
  name: 'Scan line',
  description: 'Each column works out by itself where the line crosses it. Same pixels as Bresenham.',
  options: [],
  walk: (line, job, trail) => walkOctant(line, job, trail, walk),
});
