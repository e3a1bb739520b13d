import type { Job } from './algorithm.js';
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

/** Stamps the job's brush on every pixel that `walk` plots. With `fill`, the convex inside is solid too. */
export function stampPath(job: Job, fill: boolean, walk: (plot: Plot) => void): void {
  const brush = brushRows(job.width, job.options.brush as BrushShape | undefined);
  const spans = new SpanSet(job.clip);
  walk((x, y) => {
    for (const { dy, left, right } of brush) spans.add(x + left, x + right, y + dy);
  });
  spans.emit(job.sink, fill);
}
