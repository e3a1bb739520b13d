import type { Algorithm, Visit } from '../algorithm.js';
import type { Line } from '../shape.js';
import { nearestRow, stampOctantWalk, type OctantLine } from './first-octant.js';

/** One processor's share. It needs nothing from the others: its first row r and its p come from j alone. */
function walkRun({ dx, dy }: OctantLine, partition: number, j: number, end: number, visit: Visit): void {
  const r = nearestRow(j, dx, dy);
  let p = 2 * dy * j - 2 * dx * r + 2 * dy - dx;
  let y = r;
  visit(j, r, { partition, j, r });
  for (let x = j + 1; x <= end; x++) {
    if (p >= 0) y += 1;
    visit(x, y, { p, partition });
    p += p < 0 ? 2 * dy : 2 * dy - 2 * dx;
  }
}

function walk(line: OctantLine, partitions: number, visit: Visit): void {
  const columns = Math.ceil(line.dx / partitions);
  for (let k = 0; k < partitions; k++) {
    const start = Math.max(k * columns, line.first);
    const end = k === partitions - 1 ? line.last : Math.min((k + 1) * columns - 1, line.last);
    if (start <= end) walkRun(line, k, start, end, visit);
  }
}

export const parallelBresenhamLine: Algorithm<Line> = {
  id: 'parallel-bresenham',
  kind: 'line',
  name: 'Parallel Bresenham',
  description: 'Cuts the line into runs that could all be drawn at once. Same pixels as Bresenham.',
  antialiased: false,
  stamped: true,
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
  rasterize: (line, job) =>
    stampOctantWalk(line, job, (octantLine, visit) =>
      walk(octantLine, Number(job.options.partitions), visit),
    ),
};
