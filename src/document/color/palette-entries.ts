import { alpha, formatColor, red, TRANSPARENT, type Color } from '../../pixels/color.js';
import { asWork, type Work } from '../../pixels/work.js';
import {
  indexPixel,
  MOST_ENTRIES,
  pixelFinder,
  pixelIndex,
  swatchOf,
  type ColorMode,
  type Swatch,
} from './indexed.js';
import { mapPixels, mapShapeColors, pixelKeys } from './map-pixels.js';
import type { Picture } from '../picture.js';
import { usedEntries } from './used-entries.js';

// Changes of the palette. The pixels and shapes of an indexed picture follow their entries.

/** For each entry, whether a pixel has it, or in an indexed picture a shape, even one that does not show. */
export function* entriesInUse(picture: Picture): Work<boolean[]> {
  const used = yield* usedEntries(
    picture,
    pixelKeys(picture).map((key) => picture.surfaces.get(key)),
  );
  const { indexed } = picture;
  if (!indexed) return used;
  const find = pixelFinder(picture);
  const note = (swatch: Swatch): Swatch => {
    const entry = pixelIndex(find(swatch.color, swatch.entry), indexed.transparent);
    if (entry < used.length) used[entry] = true;
    return swatch;
  };
  mapShapeColors(picture, note, {});
  return used;
}

/** Gives the picture another palette. `moved` says what each pixel becomes; without it they stay. */
export function* withColorMode(
  picture: Picture,
  mode: ColorMode,
  moved?: (pixel: Color) => Color,
): Work<Picture> {
  const find = pixelFinder(picture);
  const mapped = moved ? yield* mapPixels(picture, pixelKeys(picture), moved) : picture;
  const followed = mapShapeColors(
    mapped,
    ({ color, entry }) => {
      const pixel = find(color, entry);
      const swatch = swatchOf(mode, moved ? moved(pixel) : pixel);
      // A translucent colour that is no entry tints what is under it. As an entry it would hide that, or erase it.
      const isEntry = picture.indexed ? picture.palette.includes(color) : alpha(swatch.color) > 0;
      return alpha(color) % 255 > 0 && !isEntry ? { color } : swatch;
    },
    { evenIfSame: moved !== undefined },
  );
  const result = { ...followed, palette: mode.palette, indexed: mode.indexed };
  if (!mode.indexed) delete result.indexed;
  return result;
}

/** Changes the colours of entries, or adds some. Throws if an indexed picture would have too many. */
export function withEntries(picture: Picture, palette: readonly Color[]): Work<Picture> {
  if (!picture.indexed) return asWork({ ...picture, palette });
  if (palette.length > Math.max(MOST_ENTRIES, picture.palette.length))
    throw new RangeError(
      `${palette.length} colours is past the limit of ${MOST_ENTRIES} in an indexed picture`,
    );
  return withColorMode(picture, { palette, indexed: picture.indexed });
}

/**
 * Makes the palette the entries that `order` lists. The pixels of one that is left out go to another of its colour.
 * Throws if an indexed picture would look different for that.
 */
export function* rearrangePalette(picture: Picture, order: readonly number[]): Work<Picture> {
  const { indexed, palette: old } = picture;
  const palette = order.map((entry) => old[entry]);
  if (!indexed) return { ...picture, palette };
  // A file may name a transparent index that its palette lacks.
  const transparent =
    indexed.transparent < old.length ? order.indexOf(indexed.transparent) : indexed.transparent;
  if (transparent < 0) throw new RangeError('An indexed picture needs its transparent entry.');
  const places = old.map((color, entry) =>
    order.includes(entry)
      ? order.indexOf(entry)
      : palette.findIndex((twin, at) => twin === color && at !== transparent),
  );
  const used = yield* entriesInUse(picture);
  const lost = places.findIndex((place, entry) => used[entry] && place < 0);
  if (lost >= 0)
    throw new RangeError(
      `Pixels of this indexed picture have ${formatColor(old[lost])}. Replace that colour first.`,
    );
  if (transparent >= MOST_ENTRIES || places.some((place, entry) => used[entry] && place >= MOST_ENTRIES))
    throw new RangeError(
      `The colours that an indexed picture uses must stay among the first ${MOST_ENTRIES}.`,
    );
  return yield* withColorMode(picture, { palette, indexed: { transparent } }, (pixel) => {
    const place = alpha(pixel) === 0 ? -1 : (places[red(pixel)] ?? -1);
    return place < 0 ? TRANSPARENT : indexPixel(place, transparent);
  });
}

/** The colours as an indexed picture's palette. If none is transparent, one is added last, so that they keep their numbers. */
export function indexedMode(colors: readonly Color[]): ColorMode {
  const given = colors.slice(0, MOST_ENTRIES);
  const palette = given.some((color) => alpha(color) === 0)
    ? given
    : [...given.slice(0, MOST_ENTRIES - 1), TRANSPARENT];
  return { palette, indexed: { transparent: palette.findIndex((color) => alpha(color) === 0) } };
}
