import type { Algorithm, Visit } from '../algorithm.js';
import { round, type Line } from '../shape.js';
import { stampOctantWalk, type OctantLine } from './first-octant.js';

/** Shares the Δx + 1 pixels out among the Δy + 1 rows as evenly as whole numbers allow. */
function walk({ dx, dy, first, last }: OctantLine, visit: Visit): void {
  const pixels = dx + 1;
  const runs = dy + 1;
  const startOf = (run: number): number => round((run * pixels) / runs);
  for (let run = Math.floor((first * runs) / pixels); startOf(run) <= last; run++) {
    const start = startOf(run);
    const next = startOf(run + 1);
    for (let x = Math.max(start, first); x < next && x <= last; x++) {
      visit(x, run, { run, length: next - start });
    }
  }
}

export const evenStepsLine: Algorithm<Line> = {
  id: 'even-steps',
  kind: 'line',
  name: 'Even steps',
  description: 'The pixel artist’s line: all runs are as long as each other, give or take one pixel.',
  antialiased: false,
  stamped: true,
  options: [],
  rasterize: (line, job) => stampOctantWalk(line, job, walk),
};
