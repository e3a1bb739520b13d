import { drawnCels, withCels } from '../document/cels.js';
import { alterLayer, removeLayers } from '../document/layers.js';
import { drawnCel, type Picture } from '../document/picture.js';
import type { CelAddress, Layer } from '../document/structure.js';
import { alpha, blue, green, red, rgba, TRANSPARENT, type Color } from '../pixels/color.js';
import { clamp } from '../pixels/rect.js';
import { solidSurface, withTiles, type Surface } from '../pixels/surface.js';
import { compactTile, TILE_AREA, tilePixel, type Tile } from '../pixels/tile.js';
import type { Work } from '../pixels/work.js';
import { compositeTile, stackOf, type CompositeLayer } from './composite.js';

/** The colour of alpha `opacity` that gives `wanted` when laid normally over `backdrop`. */
function colorThatGives(wanted: Color, backdrop: Color, opacity: number): Color {
  if (opacity === 0) return TRANSPARENT;
  const showsThrough = (alpha(backdrop) * (255 - opacity)) / 255;
  const solve = (channel: (color: Color) => number): number =>
    Math.round(
      clamp(
        (channel(wanted) * (opacity + showsThrough) - channel(backdrop) * showsThrough) / opacity,
        0,
        255,
      ),
    );
  return rgba(solve(red), solve(green), solve(blue), opacity);
}

/** A normal tile that looks, over the layers `beneath`, as the layers `merged` do. */
function bakeTile(
  beneath: readonly CompositeLayer[],
  merged: readonly CompositeLayer[],
  column: number,
  row: number,
): Tile {
  const alone = compositeTile(merged, column, row);
  if (alone === TRANSPARENT) return alone;
  const backdrop = compositeTile(beneath, column, row);
  const wanted = compositeTile([...beneath, ...merged], column, row);
  const bake = (offset: number): Color =>
    colorThatGives(tilePixel(wanted, offset), tilePixel(backdrop, offset), alpha(tilePixel(alone, offset)));
  if ([alone, backdrop, wanted].every((tile) => typeof tile === 'number')) return bake(0);
  return compactTile(new Uint32Array(TILE_AREA).map((_, offset) => bake(offset)));
}

function overlap([lower, upper]: readonly Surface[]): boolean {
  return lower.rows.some((tiles, row) =>
    tiles.some((tile, column) => {
      const other = upper.rows[row][column];
      if (tile === TRANSPARENT || other === TRANSPARENT) return false;
      for (let at = 0; at < TILE_AREA; at++) {
        if (alpha(tilePixel(tile, at)) > 0 && alpha(tilePixel(other, at)) > 0) return true;
      }
      return false;
    }),
  );
}

/** Whether two layers of one blend mode can become one layer of that mode: nowhere does one cover the other. */
function keepsBlend(picture: Picture, layers: readonly Layer[]): boolean {
  if (layers.length !== 2 || layers[0].blend !== layers[1].blend) return false;
  return picture.frames.every(({ id: frameId }) => {
    const cels = layers.flatMap(({ id }) => drawnCel(picture, { layerId: id, frameId }) ?? []);
    return cels.length < 2 || !overlap(cels);
  });
}

/**
 * Merges visible layers, with no other visible one between them, into the lowest. Every frame looks as it did,
 * but for rounding: opacity goes into the pixels, and so does a blend mode's effect on the layers beneath.
 */
export function* mergeLayers(picture: Picture, layers: readonly Layer[]): Work<Picture> {
  const [lowest, ...others] = layers;
  const plain = layers.every(({ blend }) => blend === 'normal') || keepsBlend(picture, layers);
  const beneath = plain ? [] : picture.layers.slice(0, picture.layers.indexOf(lowest));
  const blank = solidSurface(picture);
  const cels = new Map<CelAddress, Surface>();
  const ids = new Set(layers.map(({ id }) => id));
  const drawn = drawnCels(picture).filter(({ layerId }) => ids.has(layerId));
  const frameIds = [...new Set(drawn.map(({ frameId }) => frameId))];
  for (const [index, frameId] of frameIds.entries()) {
    const address = { layerId: lowest.id, frameId };
    const merged = stackOf({ ...picture, layers }, frameId);
    const backdrop = stackOf({ ...picture, layers: beneath }, frameId);
    const tileAt = (column: number, row: number): Tile =>
      backdrop.length > 0 ? bakeTile(backdrop, merged, column, row) : compositeTile(merged, column, row);
    for (const [row, tiles] of blank.rows.entries()) {
      const placed = tiles.map((_, column) => ({ column, row, tile: tileAt(column, row) }));
      cels.set(address, withTiles(cels.get(address) ?? blank, placed));
      yield (index + row / blank.rows.length) / frameIds.length;
    }
  }
  const altered = { opacity: 255, blend: plain ? lowest.blend : 'normal' } as const;
  return alterLayer(removeLayers(withCels(picture, cels), others), lowest.id, altered);
}
