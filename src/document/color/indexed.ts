import { alpha, red, rgba, TRANSPARENT, type Color } from '../../pixels/color.js';
import { colorDistance } from '../../pixels/nearest-color.js';
import type { Structure } from '../structure.js';

// An indexed picture uses the same surfaces as any other. The transparent index is a transparent pixel, and each
// other is an opaque one whose red is the index, so whatever moves or selects pixels need not know.

/** What says how a picture's pixels are to be read. */
export type ColorMode = Pick<Structure, 'palette' | 'indexed'>;

export const indexPixel = (index: number, transparent: number): Color =>
  index === transparent ? TRANSPARENT : numberedPixel(index);

/** The pixel that holds this index, even if it is the transparent one. */
export const numberedPixel = (index: number): Color => rgba(index, 0, 0, 255);

export const pixelIndex = (pixel: Color, transparent: number): number =>
  alpha(pixel) === 0 ? transparent : red(pixel);

/** The colour that each pixel stands for. A background shows the transparent index's colour too. */
export function pixelColors({ indexed, palette }: ColorMode, background = false): (pixel: Color) => Color {
  if (!indexed) return (pixel) => pixel;
  return (pixel) =>
    alpha(pixel) === 0 && !background
      ? TRANSPARENT
      : (palette[pixelIndex(pixel, indexed.transparent)] ?? TRANSPARENT);
}

/** Whether a pixel stands for the same colour in both. */
export const samePixelMeaning = (a: ColorMode, b: ColorMode): boolean =>
  a.indexed?.transparent === b.indexed?.transparent &&
  (!a.indexed ||
    (a.palette.length === b.palette.length && a.palette.every((color, at) => color === b.palette[at])));

/** An index is one byte. */
export const MOST_ENTRIES = 256;

/** A colour, and which of the palette's equal entries it is, if that is known. */
export interface Swatch {
  readonly color: Color;
  readonly entry?: number;
}

const REMEMBERED_COLORS = 1 << 16;

/**
 * Gives the pixel that paints a colour. In an indexed picture that is `entry` if it has that colour, and else the
 * nearest entry; a colour whose alpha is nearer to 0 than to that entry's is transparent.
 */
export function pixelFinder(
  { indexed, palette }: ColorMode,
  background = false,
): (color: Color, entry?: number) => Color {
  if (!indexed) return (color) => color;
  const { transparent } = indexed;
  const visible = palette
    .slice(0, MOST_ENTRIES)
    .flatMap((color, index) => (alpha(color) > 0 && (background || index !== transparent) ? index : []));
  const known = new Map<Color, Color>();
  function nearest(color: Color): Color {
    let [best, least] = [transparent, Infinity];
    for (const index of visible) {
      const distance = colorDistance(color, palette[index]);
      // A tie goes by colour, not by place, so shapes redraw alike after the palette is sorted.
      if (distance < least || (distance === least && palette[index] < palette[best]))
        [best, least] = [index, distance];
    }
    const pixel = 2 * alpha(color) < alpha(palette[best]) ? TRANSPARENT : indexPixel(best, transparent);
    if (known.size === REMEMBERED_COLORS) known.clear();
    known.set(color, pixel);
    return pixel;
  }
  return (color, entry = -1) =>
    entry >= 0 && entry < MOST_ENTRIES && palette[entry] === color
      ? indexPixel(entry, transparent)
      : (known.get(color) ?? nearest(color));
}

/** The colour and the entry that a pixel stands for. */
export const swatchOf = (mode: ColorMode, pixel: Color, background = false): Swatch => ({
  color: pixelColors(mode, background)(pixel),
  entry: mode.indexed && pixelIndex(pixel, mode.indexed.transparent),
});

/**
 * Gives, for a pixel of one picture, the pixel of another that looks most like it there, or on its `background`.
 * It keeps its index if it can.
 */
export function pixelConverter(from: ColorMode, to: ColorMode, background = false): (pixel: Color) => Color {
  const [colorOf, find] = [pixelColors(from), pixelFinder(to, background)];
  const entryOf = (pixel: Color): number | undefined =>
    from.indexed && (background || red(pixel) !== to.indexed?.transparent) && alpha(pixel) > 0
      ? red(pixel)
      : undefined;
  return (pixel) => find(colorOf(pixel), entryOf(pixel));
}
