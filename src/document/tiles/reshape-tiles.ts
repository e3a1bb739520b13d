import {
  boundsOf,
  contains,
  rectBetween,
  union,
  type Point,
  type Rect,
  type Size,
} from '../../pixels/rect.js';
import type { Mapping } from '../../pixels/resample.js';
import type { Work } from '../../pixels/work.js';
import { withImageInfo } from '../frames/cels.js';
import { splitImage } from '../outside.js';
import { withSurface, type Picture } from '../picture.js';
import type { Tilemap, Tileset } from '../structure.js';
import { drawnTileset, drawTilemap, tilemapBox } from './tilemap-pixels.js';
import { TILE_FLIPS } from './tileset.js';
import { absorb } from './absorb.js';
import { cellBox, emptyMap, imageKeysOfTileset, imageMap, mapWithin, placesUnder } from './cells.js';
import { flippedCell, isSquare, withAxesSwapped } from './flips.js';
import { alterMaps, tileIndices } from './renumber.js';
import { checkTileset, emptyStore, TileStore, withTileset } from './tile-store.js';

// Flipping, turning, scaling and cropping a whole picture, with its tilemaps kept.

/** Calls `take` for each item of a grid of size `to`, with the offset of the item of a grid of size `from` that lands there. */
function resampleGrid(from: Size, to: Size, { across, down }: Mapping, take: (offset: number) => void): void {
  const turns = across.x === 0;
  const along = (at: number, length: number, step: Point, source: number): number =>
    Math.floor(((step.x + step.y < 0 ? length - at - 0.5 : at + 0.5) * source) / length);
  for (let y = 0; y < to.height; y++)
    for (let x = 0; x < to.width; x++) {
      const a = along(x, to.width, across, turns ? from.height : from.width);
      const b = along(y, to.height, down, turns ? from.width : from.height);
      take(turns ? a * from.width + b : b * from.width + a);
    }
}

/** The flips under which the remapped tile looks like the remapped cell. */
function remappedCell(cell: number, { across, down }: Mapping, tile: Size): number {
  const swapped = across.x === 0 ? withAxesSwapped(cell) : cell;
  if (!(cell & TILE_FLIPS.diagonal)) return swapped;
  if (!isSquare(tile)) return swapped - TILE_FLIPS.diagonal;
  const mirrors = (across.x + across.y) * (down.x + down.y) < 0;
  return mirrors ? flippedCell(swapped, TILE_FLIPS.x | TILE_FLIPS.y) : swapped;
}

const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-6;

function* remapTileset(
  picture: Picture,
  tileset: Tileset,
  mapping: Mapping,
  land: (point: Point) => Point,
): Work<Picture> {
  const [corner, opposite] = [land({ x: 0, y: 0 }), land({ x: tileset.tile.width, y: tileset.tile.height })];
  const exact = { width: Math.abs(opposite.x - corner.x), height: Math.abs(opposite.y - corner.y) };
  const tile = { width: Math.max(1, Math.round(exact.width)), height: Math.max(1, Math.round(exact.height)) };
  const old = new TileStore(drawnTileset(picture, tileset));
  const remapped = emptyStore({ ...tileset, tile });
  checkTileset({ ...tileset, tile });
  for (const index of tileIndices(tileset)) {
    const [from, pixels] = [old.pixelsOf(index), new Uint32Array(tile.width * tile.height)];
    let at = 0;
    resampleGrid(tileset.tile, tile, mapping, (offset) => (pixels[at++] = from[offset]));
    if (remapped.add(pixels) % 64 === 0) yield;
  }
  function remap(map: Tilemap): Tilemap {
    const box = tilemapBox(map, tileset.tile);
    const { x, y } = rectBetween(land(box), land({ x: box.x + box.width, y: box.y + box.height }));
    const origin = { x: Math.round(x) || 0, y: Math.round(y) || 0 };
    if (!isWhole(exact.width) || !isWhole(exact.height)) return emptyMap(origin);
    const [columns, rows] = mapping.across.x === 0 ? [map.rows, map.columns] : [map.columns, map.rows];
    const cells: number[] = [];
    resampleGrid(
      { width: map.columns, height: map.rows },
      { width: columns, height: rows },
      mapping,
      (offset) => cells.push(remappedCell(map.cells[offset], mapping, tile)),
    );
    return { ...map, ...origin, columns, rows, cells };
  }
  let result = alterMaps(picture, tileset.id, remap);
  const store = new TileStore(yield* remapped.finished());
  for (const key of imageKeysOfTileset(result, tileset.id)) {
    const map = imageMap(result, key);
    if (!map) continue;
    const source = yield* absorb(store, map, splitImage(result, key), { edits: 'new' });
    if (source !== map) result = withImageInfo(result, key, { source });
  }
  return withTileset(result, yield* store.finished());
}

/**
 * For a picture whose pixels have been remapped: does the same to its tiles and maps. `land` says where a point went.
 * Cells that then differ from the pixels, as after scaling by a fraction, get new tiles.
 */
export function* remapTiles(
  picture: Picture,
  mapping: Mapping,
  land: (point: Point) => Point,
): Work<Picture> {
  let result = picture;
  for (const tileset of picture.tilesets ?? []) result = yield* remapTileset(result, tileset, mapping, land);
  return result;
}

/** For a picture whose canvas now starts at `corner` of the old one: moves its maps, and draws what comes into view. */
export function* reframeTiles(picture: Picture, corner: Point): Work<Picture> {
  let result = picture;
  for (const tileset of picture.tilesets ?? []) {
    result = alterMaps(result, tileset.id, (map) => ({ ...map, x: map.x - corner.x, y: map.y - corner.y }));
    for (const key of imageKeysOfTileset(result, tileset.id)) {
      const map = imageMap(result, key);
      if (map)
        result = withSurface(result, key, yield* drawTilemap(result, drawnTileset(result, tileset), map));
    }
  }
  return result;
}

/** Drops the cells that lie wholly off the canvas. */
export const trimMaps = (picture: Picture): Picture =>
  (picture.tilesets ?? []).reduce(
    (result, { id, tile }) =>
      alterMaps(result, id, (map) => mapWithin(map, tile, placesUnder(map, tile, boundsOf(picture)))),
    picture,
  );

/** The boxes around the filled cells of each map that has some wholly off the canvas. */
export function overhangingMaps(picture: Picture): Rect[] {
  return (picture.tilesets ?? []).flatMap(({ id, tile }) =>
    imageKeysOfTileset(picture, id).flatMap((key) => {
      const map = imageMap(picture, key);
      if (!map) return [];
      const shown = placesUnder(map, tile, boundsOf(picture));
      let box: Rect | undefined;
      map.cells.forEach((cell, offset) => {
        const [x, y] = [offset % map.columns, Math.floor(offset / map.columns)];
        if (cell !== 0 && !contains(shown, x, y)) box = union(box, cellBox(map, tile, { x, y }));
      });
      return box ?? [];
    }),
  );
}
