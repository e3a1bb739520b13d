import type { Trail } from '../runs/trail.js';
import { round } from '../shape.js';
import { walkOctant, type OctantLine } from './first-octant.js';
import { stampedLine } from './stamped.js';

/** Shares the Δx + 1 pixels out among the Δy + 1 rows as evenly as whole numbers allow. */
function walk({ dx, dy, first, last }: OctantLine, trail: Trail): void {
  const pixels = dx + 1;
  const runs = dy + 1;
  const startOf = (run: number): number => round((run * pixels) / runs);
  for (let run = Math.floor((first * runs) / pixels); startOf(run) <= last; run++) {
    const start = startOf(run);
    const next = startOf(run + 1);
    for (let x = Math.max(start, first); x < next && x <= last; x++) {
      trail.visit(x, run, trail.traced && { run, length: next - start });
    }
  }
}

export const evenStepsLine = stampedLine({
  id: 'even-steps',
  name: 'Even steps',
  description: 'The pixel artist’s line: all runs are as long as each other, give or take one pixel.',
  options: [],
  walk: (line, job, trail) => walkOctant(line, job, trail, walk),
});
