// `over` for signed colours, with the same results.
import { over } from '../../pixels/blend.js';

export const isOpaque = (color: number): boolean => color >> 24 === -1;

// A channel of a mix is n / 255, rounded, which is (n + 128) · 257 / 65,536. Red and blue are worked out at once.

/** The ink's part of a mix that has `share` 255ths of it. */
export const redBlueOf = (color: number, share: number): number =>
  (Math.imul(color & 0xff00ff, share) + 0x800080) | 0;
export const greenOf = (color: number, share: number): number =>
  (Math.imul(color & 0xff00, Math.imul(share, 257)) + 0x808000) | 0;

/** The ink's part, plus the other `rest` 255ths from an opaque backdrop. */
export function mixOpaque(backdrop: number, rest: number, redBlue: number, green: number): number {
  const both = (Math.imul(backdrop & 0xff00ff, rest) + redBlue) | 0;
  const one = (Math.imul(backdrop & 0xff00, Math.imul(rest, 257)) + green) >> 16;
  return (((both + ((both >> 8) & 0xff00ff)) >> 8) & 0xff00ff) | (one & 0xff00) | (255 << 24);
}

/** `coverage` runs from 0 to 255. */
export function blendAt(pixels: Int32Array, at: number, color: number, coverage: number): void {
  const backdrop = pixels[at];
  const share = Math.imul(Math.imul(color >>> 24, coverage) + 128, 257) >> 16;
  pixels[at] = isOpaque(backdrop)
    ? mixOpaque(backdrop, 255 - share, redBlueOf(color, share), greenOf(color, share))
    : over(backdrop, color, coverage) | 0;
}
