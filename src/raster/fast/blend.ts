// `over` for signed colours, with the same results.
import { over } from '../../pixels/blend.js';

export const isOpaque = (color: number): boolean => color >> 24 === -1;

/** `share` 255ths of `color` on an opaque backdrop. Red and blue are mixed at once, in whole numbers. */
export function mixOpaque(backdrop: number, color: number, share: number): number {
  const rest = share ^ 255;
  const redBlue = (Math.imul(backdrop & 0xff00ff, rest) + Math.imul(color & 0xff00ff, share) + 0x800080) | 0;
  const green = (Math.imul(backdrop & 0xff00, rest) + Math.imul(color & 0xff00, share) + 0x8000) | 0;
  // (n + n / 256) / 256 is n / 255, and the 128s added above make it round.
  return (
    ((((redBlue + ((redBlue >> 8) & 0xff00ff)) & ~0xff00ff) | ((green + (green >> 8)) & 0xff0000)) >> 8) |
    (255 << 24)
  );
}

/** `coverage` runs from 0 to 255. */
export function blendAt(pixels: Int32Array, at: number, color: number, coverage: number): void {
  const backdrop = pixels[at];
  const share = Math.imul(Math.imul(color >>> 24, coverage) + 128, 257) >> 16;
  pixels[at] = isOpaque(backdrop) ? mixOpaque(backdrop, color, share) : over(backdrop, color, coverage) | 0;
}
