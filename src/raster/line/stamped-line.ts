import type { Job } from '../algorithm.js';
import { stampPath } from '../brush.js';
import type { Line } from '../shape.js';
import { firstOctant } from './first-octant.js';

/** Takes a pixel of the walk and the decision value that chose it. The first pixel has none. */
export type Visit = (x: number, y: number, p?: number) => void;

/** Draws a line by a walk that knows only the first octant, from (0, 0) to (dx, dy). */
export function stampOctantWalk(
  line: Line,
  job: Job,
  walk: (dx: number, dy: number, visit: Visit) => void,
): void {
  const octant = firstOctant(line);
  stampPath(job, false, (plot) => {
    walk(octant.dx, octant.dy, (along, across, p) => {
      const x = octant.x(along, across);
      const y = octant.y(along, across);
      job.observe?.(x, y, p === undefined ? {} : { p });
      plot(x, y);
    });
  });
}
