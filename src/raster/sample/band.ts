import type { Band } from '../algorithm.js';

/** A band for a region to fill in again at each pixel. */
export const blankBand = (): { -readonly [Field in keyof Band]: number } => ({
  normalX: 0.5,
  normalY: 0.5,
  from: 0.5,
  to: 0.5,
  error: 0.5,
});
