import type { Job } from './algorithm.js';
import { rowsOf } from './range.js';
import { round } from './shape.js';
import { SpanSet } from './span-set.js';

export type BrushShape = 'round' | 'square';

/** One row of a brush, relative to the pixel it is stamped on. */
export interface BrushRow {
  readonly dy: number;
  readonly left: number;
  readonly right: number;
}

export type Plot = (x: number, y: number) => void;

/** An even brush has its extra row and column above and to the left. */
export function brushRows(width: number, shape: BrushShape = 'round'): BrushRow[] {
  const size = round(width);
  const first = -Math.floor(size / 2);
  // A little under size / 2, so that the 3-pixel brush is a plus and not a square.
  const radius = size / 2 - 0.1;
  return Array.from({ length: size }, (_, row) => {
    const reach = Math.sqrt(Math.max(0, radius ** 2 - (row - (size - 1) / 2) ** 2));
    const inset = shape === 'square' ? 0 : Math.ceil((size - 1) / 2 - reach);
    return { dy: first + row, left: first + inset, right: first + size - 1 - inset };
  });
}

/** A pixel of the path that is farther than this from the clip leaves no mark in it. */
export const brushMargin = (job: Job): number => Math.ceil(job.width / 2) + 1;

/** Stamps the job's brush on every pixel that `walk` plots. With `fill`, the convex inside is solid too. */
export function stampPath(job: Job, fill: boolean, walk: (plot: Plot) => void): void {
  const brush = brushRows(job.width, job.options.brush as BrushShape | undefined);
  const spans = new SpanSet(job.clip);
  const visible = rowsOf(job.clip);
  walk((x, y) => {
    const top = y + brush[0].dy;
    const last = Math.min(brush.length - 1, visible.last - top);
    for (let row = Math.max(0, Math.ceil(visible.first - top)); row <= last; row++) {
      spans.add(x + brush[row].left, x + brush[row].right, top + row);
    }
  });
  spans.emit(job.sink, fill);
}
