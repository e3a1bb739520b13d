import { alpha, red, rgba, TRANSPARENT, type Color } from '../pixels/color.js';
import type { Structure } from './structure.js';

// An indexed picture uses the same surfaces as any other. The transparent index is a transparent pixel, and each
// other is an opaque one whose red is the index, so whatever moves or selects pixels need not know.

export const indexPixel = (index: number, transparent: number): Color =>
  index === transparent ? TRANSPARENT : rgba(index, 0, 0, 255);

export const pixelIndex = (pixel: Color, transparent: number): number =>
  alpha(pixel) === 0 ? transparent : red(pixel);

/** The colour that each pixel stands for. A background shows the transparent index's colour too. */
export function pixelColors({ indexed, palette }: Structure, background = false): (pixel: Color) => Color {
  if (!indexed) return (pixel) => pixel;
  return (pixel) =>
    alpha(pixel) === 0 && !background
      ? TRANSPARENT
      : (palette[pixelIndex(pixel, indexed.transparent)] ?? TRANSPARENT);
}
