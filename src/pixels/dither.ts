/** Sides of the Bayer matrices on offer. */
export type DitherSize = 2 | 4 | 8;

/** The place of (x, y) in the 8 × 8 Bayer order: the bits of x ^ y and of y, interleaved and reversed. */
function bayerRank(x: number, y: number): number {
  let rank = 0;
  for (let bit = 0; bit < 3; bit++) rank = (rank << 2) | ((((x ^ y) >> bit) & 1) << 1) | ((y >> bit) & 1);
  return rank;
}

const RANKS = Uint8Array.from({ length: 64 }, (_, at) => bayerRank(at & 7, at >> 3));

/** Ordered dithering: a tone from 0 to 1 turns the pixel (x, y) on if it exceeds this, which lies in (0, 1). */
export function ditherThreshold(x: number, y: number, size: DitherSize = 4): number {
  const levels = size * size;
  // A smaller matrix is the leading bits of the largest.
  return (((RANKS[((y & 7) << 3) | (x & 7)] * levels) >> 6) + 0.5) / levels;
}
