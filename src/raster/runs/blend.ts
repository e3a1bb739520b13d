// `over` for signed colours, with the same results.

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

/** Where neither the ink nor the backdrop is opaque, and their hues differ. */
function mixTranslucent(backdrop: number, color: number, share: number): number {
  if (share === 0) return backdrop;
  const alpha = share + ((backdrop >>> 24) * (255 - share)) / 255;
  const part = share / alpha;
  const red = backdrop & 255;
  const green = (backdrop >> 8) & 255;
  const blue = (backdrop >> 16) & 255;
  return (
    (red + ((color & 255) - red) * part + 0.5) |
    ((green + (((color >> 8) & 255) - green) * part + 0.5) << 8) |
    ((blue + (((color >> 16) & 255) - blue) * part + 0.5) << 16) |
    ((alpha + 0.5) << 24)
  );
}

const scaled = (level: number, by: number): number => Math.imul(Math.imul(level, by) + 128, 257) >> 16;

/** The ink's hue, with an alpha of `share`, over any backdrop. */
export function mixAny(backdrop: number, color: number, share: number): number {
  // Over nothing, or over its own hue, only the alpha is mixed. One test for both is easier to foresee than two.
  const isBlank = ((backdrop | -backdrop) >> 31) + 1;
  if ((((backdrop ^ color) << 8) & (isBlank - 1)) === 0 && share !== 0)
    return (color & 0xffffff) | ((share + scaled(backdrop >>> 24, 255 - share)) << 24);
  return isOpaque(backdrop)
    ? mixOpaque(backdrop, 255 - share, redBlueOf(color, share), greenOf(color, share))
    : mixTranslucent(backdrop, color, share);
}

/** `coverage` runs from 0 to 255. */
export const inkOver = (backdrop: number, color: number, coverage: number): number =>
  mixAny(backdrop, color, scaled(color >>> 24, coverage));

export function blendAt(pixels: Int32Array, at: number, color: number, coverage: number): void {
  pixels[at] = inkOver(pixels[at], color, coverage);
}
