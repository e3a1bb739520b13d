import type { Trail } from '../runs/trail.js';
import { nearestRow, walkOctant, type OctantLine } from './first-octant.js';
import { stampedLine } from './stamped.js';

/** One processor's share. It needs nothing from the others: its first row r and its p come from j alone. */
function walkRun({ dx, dy }: OctantLine, partition: number, j: number, end: number, trail: Trail): void {
  const r = nearestRow(j, dx, dy);
  let p = 2 * dy * j - 2 * dx * r + 2 * dy - dx;
  let y = r;
  trail.visit(j, r, trail.traced && { partition, j, r });
  for (let x = j + 1; x <= end; x++) {
    if (p >= 0) y += 1;
    trail.visit(x, y, trail.traced && { p, partition });
    p += p < 0 ? 2 * dy : 2 * dy - 2 * dx;
  }
}

function walk(line: OctantLine, partitions: number, trail: Trail): void {
  const columns = Math.ceil(line.dx / partitions);
  for (let k = 0; k < partitions; k++) {
    const start = Math.max(k * columns, line.first);
    const end = k === partitions - 1 ? line.last : Math.min((k + 1) * columns - 1, line.last);
    if (start <= end) walkRun(line, k, start, end, trail);
  }
}

export const parallelBresenhamLine = stampedLine({
  id: 'parallel-bresenham',
  name: 'Parallel Bresenham',
  description: 'Cuts the line into runs that could all be drawn at once. Same pixels as Bresenham.',
  options: [
    {
      id: 'partitions',
      label: 'Partitions',
      description: 'How many independent runs the line is cut into.',
      type: 'number',
      initial: 4,
      min: 1,
      max: 4096,
      integer: true,
    },
  ],
  walk: (line, job, trail) =>
    walkOctant(line, job, trail, (octantLine) => walk(octantLine, Number(job.options.partitions), trail)),
});
