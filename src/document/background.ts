import { over } from '../pixels/blend.js';
import { alpha, TRANSPARENT, withAlpha, type Color } from '../pixels/color.js';
import { rebuild } from '../pixels/combine.js';
import { sameSize } from '../pixels/rect.js';
import { solidSurface, type Surface } from '../pixels/surface.js';
import { compactTile, type Tile } from '../pixels/tile.js';
import type { Work } from '../pixels/work.js';
import { FLOATING, imageKeyOf, type Picture } from './picture.js';

function laidOn(ground: Color, tile: Tile): Tile {
  const lay = (color: Color): Color =>
    color === TRANSPARENT ? ground : alpha(color) === 255 ? color : over(ground, color);
  if (typeof tile === 'number') return lay(tile);
  return tile.every((color) => alpha(color) === 255) ? tile : compactTile(tile.map(lay));
}

/** Tiles that are those of `known` are left alone. */
function opaque(surface: Surface, known: Surface | undefined, ground: Color): Work<Surface> {
  const knownRows = known && sameSize(known, surface) ? known.rows : undefined;
  return rebuild(surface, (column, row) => {
    const tile = surface.rows[row][column];
    return tile === knownRows?.[row][column] && tile !== TRANSPARENT ? tile : laidOn(ground, tile);
  });
}

/**
 * `after`, with `color` behind whatever the change from `before` left see-through on the background layer.
 * An indexed background needs none: there the transparent index shows its colour.
 */
export function* withOpaqueBackground(before: Picture, after: Picture, color: Color): Work<Picture> {
  const [{ id: layerId, background }] = after.layers;
  if (!background || after.indexed || before === after) return after;
  const was = before.layers[0].id === layerId && before.layers[0].background;
  const oldFrames = new Set(was ? before.frames.map(({ id }) => id) : []);
  const keys = new Map(after.frames.map(({ id }) => [imageKeyOf(after, { layerId, frameId: id }), id]));
  const filled = new Map<string, Surface>();
  const ground = withAlpha(color, 255);
  for (const [key, frameId] of keys) {
    const surface = after.surfaces.get(key);
    const known = was ? before.surfaces.get(imageKeyOf(before, { layerId, frameId })) : undefined;
    if (surface === known && oldFrames.has(frameId)) continue;
    const result = surface ? yield* opaque(surface, known, ground) : solidSurface(after, ground);
    if (result !== surface) filled.set(key, result);
  }
  // Floating pixels can be taken up again only while what they cover agrees with the cel.
  const under = after.surfaces.get(FLOATING.under);
  if (under && after.floating?.cel.layerId === layerId && under !== before.surfaces.get(FLOATING.under))
    filled.set(FLOATING.under, yield* opaque(under, undefined, ground));
  return filled.size > 0 ? { ...after, surfaces: new Map([...after.surfaces, ...filled]) } : after;
}
