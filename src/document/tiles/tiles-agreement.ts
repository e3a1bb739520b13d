import { samePoint, sameSize, union, type Size } from '../../pixels/rect.js';
import type { Recycler } from '../../pixels/recycler.js';
import type { Surface } from '../../pixels/surface.js';
import type { Work } from '../../pixels/work.js';
import { alterCels, alterEntry } from '../frames/cels.js';
import { outsideOf, setOutside, splitImage } from '../outside.js';
import { imageKeyOf, withSurface, type Picture } from '../picture.js';
import { selectionBounds } from '../selection/selection-shape.js';
import type { Tilemap, Tileset } from '../structure.js';
import { drawnTileset, drawTilemap, redrawCells, type DrawnTileset } from './tilemap-pixels.js';
import { tileIndexOf, tilesetKey } from './tileset.js';
import { absorb, type TileEdits } from './absorb.js';
import { imageKeysOfLayer, imageMap, layersOfTileset, placesUnder, startingMap } from './cells.js';
import { withoutUnusedDrafts } from './renumber.js';
import { TileStore, withTileset } from './tile-store.js';

export interface TileAgreement {
  readonly edits: TileEdits;
  /** For a preview: only this frame is brought up to date. */
  readonly frameId?: number;
  readonly recycler?: Recycler;
}

/** Lifted pixels must be able to move on without loss, so they alter a tile everywhere only while they stay in its cell. */
function keepsToOneCell(before: Picture, after: Picture, map: Tilemap, tile: Size): boolean {
  const [from, to] = [selectionBounds(before), selectionBounds(after)];
  if (!from || !to) return false;
  const { width, height } = placesUnder(map, tile, union(from, to));
  return width * height === 1;
}

/** The map's pixels, given those of an earlier map of the same tiles. */
function redrawn(
  surface: Surface,
  tiles: DrawnTileset,
  old: Tilemap | undefined,
  map: Tilemap,
): Work<Surface> {
  if (!old || !samePoint(map, old) || map.columns !== old.columns || map.rows !== old.rows)
    return drawTilemap(surface, tiles, map);
  return redrawCells(surface, tiles, map, (cell, offset) => cell !== old.cells[offset]);
}

function* agreeOnTileset(
  before: Picture,
  after: Picture,
  tileset: Tileset,
  how: TileAgreement,
): Work<Picture> {
  const { id, tile } = tileset;
  const sameTiles =
    before.surfaces.get(tilesetKey(id)) === after.surfaces.get(tilesetKey(id)) && sameSize(before, after);
  const store = new TileStore(drawnTileset(after, tileset));
  const { frameId } = how;
  const images = layersOfTileset(after, id).flatMap(({ id: layerId }) =>
    (frameId === undefined
      ? imageKeysOfLayer(after, layerId)
      : [imageKeyOf(after, { layerId, frameId })]
    ).map((key) => ({ layerId, key })),
  );
  // A copy of a cel brings its pixels and its map along.
  const drawnBefore = new Map(
    Object.keys(before.images ?? {}).map((key) => [imageMap(before, key), before.surfaces.get(key)]),
  );
  const [maps, surfaces] = [new Map<string, Tilemap>(), new Map<string, Surface>()];
  const tookOutside: string[] = [];

  for (const { layerId, key } of images) {
    const [old, given] = [imageMap(before, key), imageMap(after, key)];
    const [was, is] = [before.surfaces.get(key), after.surfaces.get(key)];
    // What floats off the canvas stays loose pixels until it is put down.
    const beyond = after.floating ? undefined : outsideOf(after, key);
    const isSound = given ? sameTiles && is && drawnBefore.get(given) === is : !is;
    if (isSound && !beyond) continue;
    let { inside } = splitImage(after, key);
    if (given && is === was && !isSound) {
      inside = yield* redrawn(inside, store.base, sameTiles && was ? old : undefined, given);
      surfaces.set(key, inside);
      if (!beyond) continue;
    }
    const map = given ?? startingMap(after, layerId);
    const isPainted = sameTiles && given === old;
    const floats = after.floating !== before.floating && !keepsToOneCell(before, after, map, tile);
    const edits = isPainted && !floats && !beyond ? how.edits : 'new';
    const absorbed = yield* absorb(
      store,
      map,
      { inside, beyond },
      { edits, known: isPainted && given ? was : undefined },
    );
    if (absorbed !== map) maps.set(key, absorbed);
    if (beyond) tookOutside.push(key);
  }

  const tiles = yield* store.finished();
  const isAltered = (cell: number): boolean =>
    tileIndexOf(cell) < tileset.count && store.written.has(tileIndexOf(cell));
  if ([...store.written.keys()].some(isAltered))
    for (const { key } of images) {
      const [map, surface] = [
        maps.get(key) ?? imageMap(after, key),
        surfaces.get(key) ?? after.surfaces.get(key),
      ];
      if (map && surface) surfaces.set(key, yield* redrawCells(surface, tiles, map, isAltered, how.recycler));
    }
  if (maps.size + surfaces.size + tookOutside.length === 0) return after;

  const grown = tiles.tileset.count > tileset.count;
  const listed = grown ? { draftsFrom: tileset.count, ...tiles.tileset } : tiles.tileset;
  const result = alterCels(withTileset(after, { ...tiles, tileset: listed }), (tables) => {
    for (const [key, source] of maps) alterEntry(tables.images, key, { source });
    for (const [key, surface] of surfaces) tables.surfaces.set(key, surface);
    for (const key of tookOutside) setOutside(tables, key);
  });
  return maps.size > 0 && frameId === undefined ? yield* withoutUnusedDrafts(result, listed) : result;
}

/** A tileset goes with the last layer that has it. */
function withoutTileset(picture: Picture, id: number): Picture {
  const { tilesets = [], ...rest } = withSurface(picture, tilesetKey(id), undefined);
  const left = tilesets.filter((tileset) => tileset.id !== id);
  return left.length > 0 ? { ...rest, tilesets: left } : rest;
}

/**
 * What an edit made of `before`, with every tilemap's pixels, map and tiles in agreement. Where the edit changed
 * pixels, the tiles take them in; where it changed only a map or tiles, the pixels are redrawn.
 */
export function* agreeOnTiles(before: Picture, edited: Picture, how: TileAgreement): Work<Picture> {
  if (before === edited) return edited;
  let after = edited;
  for (const tileset of edited.tilesets ?? []) {
    if (layersOfTileset(after, tileset.id).length > 0)
      after = yield* agreeOnTileset(before, after, tileset, how);
    else if (layersOfTileset(before, tileset.id).length > 0) after = withoutTileset(after, tileset.id);
  }
  return after;
}
