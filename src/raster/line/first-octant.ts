import type { WalkJob } from '../algorithm.js';
import { brushMargin } from '../brush.js';
import type { Range } from '../range.js';
import type { Trail } from '../runs/trail.js';
import { round, type Line } from '../shape.js';

/**
 * A line as the textbooks see it: from (0, 0) to (dx, dy), with dx ≥ dy ≥ 0. Only the columns from `first` to
 * `last` need walking. They are 0 and dx, unless the clip hides some.
 */
export interface OctantLine extends Range {
  readonly dx: number;
  readonly dy: number;
  /** The least decision value that steps across: 0, or 1 where a tie stays in its row. */
  readonly stepsFrom: number;
}

/** The row nearest the line in column x. It lets a walk start in any column. */
export const nearestRow = (x: number, dx: number, dy: number, stepsFrom = 0): number =>
  x === 0 ? 0 : round((x * dy - stepsFrom / 2) / dx);

/**
 * Walks any line by a walk that knows only the first octant. It starts at the lower end of the longer axis, or
 * by the convention `from` at the first point.
 */
export function walkOctant(
  line: Line,
  job: WalkJob,
  trail: Trail,
  walk: (line: OctantLine, trail: Trail) => void,
): void {
  const { clip, options, observe } = job;
  const width = round(line.x1) - round(line.x0);
  const height = round(line.y1) - round(line.y0);
  const steep = Math.abs(height) > Math.abs(width);
  const backwards = (steep ? height : width) < 0 && options.from !== 'first';
  const x0 = round(backwards ? line.x1 : line.x0);
  const y0 = round(backwards ? line.y1 : line.y0);
  const signX = width < 0 === backwards ? 1 : -1;
  const signY = height < 0 === backwards ? 1 : -1;
  const dx = Math.abs(steep ? height : width) | 0;
  const dy = Math.abs(steep ? width : height) | 0;

  const low = (steep ? clip.y - y0 : clip.x - x0) - brushMargin(job);
  const high = low + (steep ? clip.height : clip.width) - 1 + 2 * brushMargin(job);
  const rises = (steep ? signY : signX) > 0;
  const first = Math.max(0, rises ? low : -high) | 0;
  const last = Math.min(dx, rises ? high : -low) | 0;

  trail.start(
    observe &&
      ((along, across, values) =>
        observe(x0 + signX * (steep ? across : along), y0 + signY * (steep ? along : across), values ?? {})),
  );
  if (first > last) return;
  walk({ dx, dy, first, last, stepsFrom: options.ties === 'stay' ? 1 : 0 }, trail);
  const { xs, ys, length } = trail;
  for (let i = 0; i < length; i++) {
    const along = xs[i];
    const across = ys[i];
    xs[i] = x0 + signX * (steep ? across : along);
    ys[i] = y0 + signY * (steep ? along : across);
  }
}
