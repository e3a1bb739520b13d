import { over } from '../pixels/blend.js';
import { alpha, rgba, TRANSPARENT, withAlpha, type Color } from '../pixels/color.js';
import { rebuild } from '../pixels/combine.js';
import { sameSize } from '../pixels/rect.js';
import { solidSurface, type Surface } from '../pixels/surface.js';
import { compactTile, type Tile } from '../pixels/tile.js';
import type { Work } from '../pixels/work.js';
import { pixelFinder, type Swatch } from './indexed.js';
import { FLOATING, imageKeyOf, type Picture } from './picture.js';
import type { CelAddress, Structure } from './structure.js';

/**
 * On an indexed background a transparent pixel is an index like any other. So an edit leaves this, which is
 * no index, where it erases, and `withOpaqueBackground` puts the ground in its place.
 */
export const ERASED: Color = rgba(0, 255, 0);

export const isIndexedBackground = (
  { indexed, layers: [lowest] }: Structure,
  { layerId }: CelAddress,
): boolean => indexed !== undefined && lowest.id === layerId && lowest.background === true;

/** What is left in a cel where its pixels are taken away. */
export const erasedPixel = (structure: Structure, cel: CelAddress): Color =>
  isIndexedBackground(structure, cel) ? ERASED : TRANSPARENT;

/** Lays a tile on the ground. It gives the same tile if that hides all of the ground. */
function laying(ground: Color, isIndexed: boolean): (tile: Tile) => Tile {
  const lay = isIndexed
    ? (pixel: Color): Color => (pixel === ERASED ? ground : pixel)
    : (color: Color): Color => (alpha(color) === 255 ? color : over(ground, color));
  return (tile) => {
    if (typeof tile === 'number') return lay(tile);
    return tile.every((color) => lay(color) === color) ? tile : compactTile(tile.map(lay));
  };
}

/** Tiles that are those of `known` are left alone. */
function opaque(surface: Surface, known: Surface | undefined, lay: (tile: Tile) => Tile): Work<Surface> {
  const knownRows = known && sameSize(known, surface) ? known.rows : undefined;
  return rebuild(surface, (column, row) => {
    const tile = surface.rows[row][column];
    return tile === knownRows?.[row][column] && tile !== TRANSPARENT ? tile : lay(tile);
  });
}

/** `after`, with the swatch behind whatever the change from `before` left see-through on the background layer. */
export function* withOpaqueBackground(
  before: Picture,
  after: Picture,
  { color, entry }: Swatch,
): Work<Picture> {
  const [{ id: layerId, background }] = after.layers;
  if (!background || before === after) return after;
  const was = before.layers[0].id === layerId && before.layers[0].background;
  const oldFrames = new Set(was ? before.frames.map(({ id }) => id) : []);
  const keys = new Map(after.frames.map(({ id }) => [imageKeyOf(after, { layerId, frameId: id }), id]));
  const filled = new Map<string, Surface>();
  const ground = pixelFinder(after, true)(withAlpha(color, 255), entry);
  const lay = laying(ground, after.indexed !== undefined);
  for (const [key, frameId] of keys) {
    const surface = after.surfaces.get(key);
    const known = was ? before.surfaces.get(imageKeyOf(before, { layerId, frameId })) : undefined;
    if (surface === known && oldFrames.has(frameId)) continue;
    const result = surface ? yield* opaque(surface, known, lay) : solidSurface(after, ground);
    if (result !== surface) filled.set(key, result);
  }
  // Floating pixels can be taken up again only while what they cover agrees with the cel.
  const under = after.surfaces.get(FLOATING.under);
  if (under && after.floating?.cel.layerId === layerId && under !== before.surfaces.get(FLOATING.under))
    filled.set(FLOATING.under, yield* opaque(under, undefined, lay));
  return filled.size > 0 ? { ...after, surfaces: new Map([...after.surfaces, ...filled]) } : after;
}
