import { alpha, TRANSPARENT, type Color } from '../../pixels/color.js';
import { choose, mapColors } from '../../pixels/combine.js';
import { solidSurface, type Surface } from '../../pixels/surface.js';
import { withinTolerance } from '../../pixels/tolerance.js';
import type { Work } from '../../pixels/work.js';
import { MOST_ENTRIES, pixelFinder, pixelIndex, swatchOf, type Swatch } from './indexed.js';
import { mapPixels, mapShapeColors } from './map-pixels.js';
import { withEntries } from './palette-entries.js';
import { imageKeyOf, outsideKey, selectionOf, withSurface, SELECTION, type Picture } from '../picture.js';
import { retouchCels } from './retouch.js';
import type { CelAddress } from '../structure.js';
import { tilesetKey } from '../tiles/tileset.js';
import { usedEntries } from './used-entries.js';

/** Gives the colour to take the place of one. `entry` is its place in the palette, where that is known. */
export type ColorMap = (color: Color, entry?: number) => Color;

export interface Recoloring {
  readonly map: ColorMap;
  /**
   * `alter` changes the entries themselves, which in an indexed picture recolours every pixel that has them.
   * `extend` adds the new colours of the entries that the cels use, as far as there is room.
   */
  readonly palette: 'keep' | 'alter' | 'extend';
  /** It reaches past the selection. */
  readonly everywhere?: boolean;
}

/** The transparent entry keeps its colour, unless a background shows it. */
function mappedEntries({ palette, indexed, layers }: Picture, map: ColorMap): Color[] {
  const hidden = layers[0].background ? -1 : indexed?.transparent;
  return palette.map((color, entry) => (entry === hidden ? color : map(color, entry)));
}

function* extendedPalette(picture: Picture, keys: readonly string[], map: ColorMap): Work<readonly Color[]> {
  const { palette, indexed, surfaces } = picture;
  const [selection, blank] = [selectionOf(picture), solidSurface(picture)];
  const reached: (Surface | undefined)[] = [];
  for (const key of keys) {
    const cel = surfaces.get(key);
    if (!selection) reached.push(cel, surfaces.get(outsideKey(key)));
    else if (cel) reached.push(yield* choose(selection, cel, blank));
  }
  const used = yield* usedEntries(picture, reached);
  const present = new Set(palette.filter((_, entry) => entry !== indexed?.transparent));
  const wanted = mappedEntries(picture, map).filter(
    (color, entry) => used[entry] && color !== palette[entry] && alpha(color) > 0 && !present.has(color),
  );
  const added = [...new Set(wanted)].slice(
    0,
    indexed ? Math.max(0, MOST_ENTRIES - palette.length) : Infinity,
  );
  return added.length > 0 ? [...palette, ...added] : palette;
}

/** What `map` makes of each pixel. One whose colour stays keeps its entry. */
function pixelMap(picture: Picture, map: ColorMap, background = false): (pixel: Color) => Color {
  const { indexed, palette } = picture;
  if (!indexed) return map;
  const find = pixelFinder(picture, background);
  const results = Array.from({ length: MOST_ENTRIES }, (_, entry) => {
    const color =
      entry === indexed.transparent && !background ? TRANSPARENT : (palette[entry] ?? TRANSPARENT);
    const mapped = map(color, entry);
    return mapped === color ? undefined : find(mapped);
  });
  return (pixel) => results[pixelIndex(pixel, indexed.transparent)] ?? pixel;
}

/** The keys of the tilesets that only these cels use. */
function ownTilesets({ layers, frames, tilesets = [] }: Picture, cels: readonly CelAddress[]): string[] {
  const isWhole = (layerId: number): boolean =>
    cels.filter((cel) => cel.layerId === layerId).length === frames.length;
  return tilesets.flatMap(({ id }) => {
    const users = layers.filter(({ tileset }) => tileset === id);
    return users.length > 0 && users.every((layer) => isWhole(layer.id)) ? tilesetKey(id) : [];
  });
}

/** Recolours the cels inside the selection. With none, also what they have off the canvas, the tilesets that only they use, and their shapes, which it leaves to be redrawn. */
export function* recolorCels(
  picture: Picture,
  cels: readonly CelAddress[],
  recoloring: Recoloring,
): Work<Picture> {
  const { map, palette: way, everywhere } = recoloring;
  if (way === 'alter' && picture.indexed) return yield* withEntries(picture, mappedEntries(picture, map));
  const selection = everywhere ? undefined : selectionOf(picture);
  const keysOf = (some: readonly CelAddress[]): string[] => [
    ...new Set(some.map((cel) => imageKeyOf(picture, cel))),
  ];
  let result = withSurface(picture, SELECTION, selection);
  if (way !== 'keep') {
    const palette =
      way === 'alter' ? mappedEntries(picture, map) : yield* extendedPalette(result, keysOf(cels), map);
    result = { ...result, palette };
  }
  const backgroundId = picture.indexed && picture.layers.find(({ background }) => background)?.id;
  for (const background of [false, true]) {
    const some = cels.filter(({ layerId }) => (layerId === backgroundId) === background);
    if (some.length === 0) continue;
    const [mapPixel, find] = [pixelMap(result, map, background), pixelFinder(result)];
    const painted = some.filter(
      (cel) => picture.images?.[imageKeyOf(picture, cel)]?.source?.kind !== 'shapes',
    );
    result = yield* retouchCels(result, painted, (cel) => mapColors(cel, mapPixel));
    if (selection) continue;
    const keys = keysOf(some).filter((key) => picture.images?.[key]);
    const mapSwatch = ({ color, entry }: Swatch): Swatch => swatchOf(result, mapPixel(find(color, entry)));
    result = yield* mapPixels(result, [...keys.map(outsideKey), ...ownTilesets(picture, some)], (pixel) =>
      alpha(pixel) > 0 ? mapPixel(pixel) : pixel,
    );
    result = mapShapeColors(result, mapSwatch, { keys });
  }
  return withSurface(result, SELECTION, selectionOf(picture));
}

/** Replaces the colours that a fill from `from` would match. */
export function replacing(from: Color, to: Color, tolerance: number): ColorMap {
  const replacement = alpha(to) === 0 ? TRANSPARENT : to;
  return (color) => (withinTolerance(color, from, tolerance) ? replacement : color);
}

/** Each entry of `from` becomes the one at its place in `to`. A bare colour goes with the first entry of it that changes. */
export function swapping(from: readonly Color[], to: readonly (Color | undefined)[]): ColorMap {
  const byColor = new Map<Color, Color>();
  from.forEach((color, entry) => {
    const swapped = to[entry] ?? color;
    if (swapped !== color && alpha(color) > 0 && !byColor.has(color)) byColor.set(color, swapped);
  });
  return (color, entry) =>
    (entry === undefined ? byColor.get(color) : color === from[entry] ? to[entry] : color) ?? color;
}
