import { alpha, type Color } from '../../pixels/color.js';
import { paletteFilter, type Dithering } from '../../pixels/palette-mapping.js';
import { asStretch, type Work } from '../../pixels/work.js';
import { withPlainBackground } from '../layers/background.js';
import { drawnCels } from '../frames/cels.js';
import { filterCels } from '../filter-cels.js';
import { MOST_ENTRIES, pixelColors, pixelConverter, type ColorMode } from './indexed.js';
import { pixelKeys } from './map-pixels.js';
import { indexedMode, withColorMode } from './palette-entries.js';
import { sortedColors } from './palette.js';
import { chiefColors, countColors, type Tally } from './picture-colors.js';
import { layerOf, type Picture } from '../picture.js';

/** Gives the picture the palette and the kind of pixels of `mode`, looking as much like itself as they allow. */
export function* inColorMode(picture: Picture, mode: ColorMode): Work<Picture> {
  if (!picture.indexed && !mode.indexed) return { ...picture, palette: mode.palette };
  const shown = yield* withPlainBackground(picture);
  return yield* withColorMode(shown, mode, pixelConverter(shown, mode));
}

export const toRgba = (picture: Picture): Work<Picture> => inColorMode(picture, { palette: picture.palette });

/** The pixels of an indexed picture take the nearest of the new colours. Those of any other stay as they are. */
export const replacePalette = (picture: Picture, palette: readonly Color[]): Work<Picture> =>
  inColorMode(picture, picture.indexed ? indexedMode(palette) : { palette });

/** The colours that the picture's pixels show, on the canvas and off it. */
export function* colorsOfPicture(picture: Picture): Work<Tally[]> {
  const shown = yield* withPlainBackground(picture);
  const tallies = yield* countColors(pixelKeys(shown).flatMap((key) => shown.surfaces.get(key) ?? []));
  const colorOf = pixelColors(picture);
  const byColor = new Map<Color, Tally>();
  for (const { color: pixel, pixels } of tallies) {
    const color = colorOf(pixel);
    if (alpha(color) > 0) byColor.set(color, { color, pixels: pixels + (byColor.get(color)?.pixels ?? 0) });
  }
  return [...byColor.values()];
}

/** `both` is the palette and the picture's colours that it lacks. */
export type PaletteSource = 'both' | 'palette' | 'picture';

/** The colours for an indexed picture: at most `most`, which leaves room for the transparent entry. */
export function colorsToIndex(
  palette: readonly Color[],
  tallies: readonly Tally[],
  source: PaletteSource,
  most = MOST_ENTRIES - 1,
): readonly Color[] {
  if (source === 'palette') return palette;
  const fits = (colors: readonly Color[]): boolean => colors.length <= most + Number(!colors.every(alpha));
  if (source === 'both' && tallies.length <= most) {
    const used = new Set(tallies.map(({ color }) => color));
    const missing = sortedColors(
      [...used].filter((color) => !palette.includes(color)),
      'hue',
    );
    const whole = [palette, palette.filter((color) => used.has(color))]
      .map((kept) => [...kept, ...missing])
      .find(fits);
    if (whole) return whole;
  }
  return sortedColors(chiefColors(tallies, most), 'hue');
}

export function* toIndexed(
  picture: Picture,
  colors: readonly Color[],
  dithering: Dithering = 'none',
): Work<Picture> {
  const mode = indexedMode(colors);
  if (dithering === 'none' || !mode.palette.some(alpha)) return yield* inColorMode(picture, mode);
  // A pattern would part the pixels from the shapes or tiles that they are made from.
  const cels = drawnCels(picture).filter((address) => !layerOf(picture, address).kind);
  const dithered = yield* asStretch(
    filterCels(picture, cels, paletteFilter(mode.palette, dithering)),
    0,
    0.7,
  );
  return yield* asStretch(inColorMode(dithered, mode), 0.7, 1);
}

/** Indexed, with the colours that its palette lacks added as far as they fit. */
export function* indexedExactly(picture: Picture): Work<Picture> {
  return yield* toIndexed(picture, colorsToIndex(picture.palette, yield* colorsOfPicture(picture), 'both'));
}
