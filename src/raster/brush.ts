import type { Job } from './algorithm.js';
import { round } from './shape.js';

export type BrushShape = 'round' | 'square';

/** One row of a brush, relative to the pixel it is stamped on. */
export interface BrushRow {
  readonly dy: number;
  readonly left: number;
  readonly right: number;
}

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
export const brushMargin = (job: Pick<Job, 'width'>): number => Math.ceil(job.width / 2) + 1;
