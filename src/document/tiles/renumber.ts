import type { Work } from '../../pixels/work.js';
import { alterCels, alterEntry } from '../frames/cels.js';
import type { Picture } from '../picture.js';
import type { Extra, Tilemap, Tileset } from '../structure.js';
import { drawnTileset } from './tilemap-pixels.js';
import { tileIndexOf } from './tileset.js';
import { imageKeysOfTileset, imageMap } from './cells.js';
import { flipsOf } from './flips.js';
import { emptyStore, TileStore, withTileset } from './tile-store.js';

/** How many cells have each tile, over all layers and frames. */
export function usesOfTiles(picture: Picture, { id, count }: Tileset): Uint32Array {
  const uses = new Uint32Array(count);
  for (const key of imageKeysOfTileset(picture, id))
    for (const cell of imageMap(picture, key)?.cells ?? []) uses[tileIndexOf(cell)]++;
  return uses;
}

/** Alters the maps that have this tileset, and leaves their pixels. */
export const alterMaps = (picture: Picture, tilesetId: number, alter: (map: Tilemap) => Tilemap): Picture =>
  alterCels(picture, ({ images }) => {
    for (const key of imageKeysOfTileset(picture, tilesetId)) {
      const map = imageMap(picture, key);
      if (map) alterEntry(images, key, { source: alter(map) });
    }
  });

/** What another editor keeps for each tile stays with that tile. */
const extraInOrder = (extra: Extra, order: readonly number[]): Extra =>
  Object.fromEntries(
    Object.entries(extra).map(([format, carried]) => {
      const { tiles } = Object(carried) as { readonly tiles?: unknown };
      const moved = Array.isArray(tiles) && {
        tiles: [0, ...order].map((index): unknown => tiles[index] ?? {}),
      };
      return [format, moved ? { ...Object(carried), ...moved } : carried];
    }),
  );

/**
 * Makes the tileset the tiles that `order` lists, after the empty one. A cell whose tile is left out takes the one
 * that `standIn` names, or is emptied. The maps follow, and their pixels are left as they are.
 */
export function* rearrangeTiles(
  picture: Picture,
  tileset: Tileset,
  order: readonly number[],
  standIn = (index: number): number => index,
): Work<Picture> {
  const old = new TileStore(drawnTileset(picture, tileset));
  const store = emptyStore({
    ...tileset,
    ...(tileset.extra && { extra: extraInOrder(tileset.extra, order) }),
  });
  const places = new Map<number, number>();
  for (const index of order) {
    const place = store.add(old.pixelsOf(index));
    if (!places.has(index)) places.set(index, place);
    if (place % 256 === 0) yield;
  }
  const renumbered = (cell: number): number => {
    const place = places.get(standIn(tileIndexOf(cell)));
    return place ? place + flipsOf(cell) : 0;
  };
  const result = alterMaps(picture, tileset.id, (map) =>
    map.cells.every((cell) => renumbered(cell) === cell) ? map : { ...map, cells: map.cells.map(renumbered) },
  );
  return withTileset(result, yield* store.finished());
}

/** The indices of all the tiles but the empty one. */
export const tileIndices = ({ count }: Tileset): number[] =>
  Array.from({ length: count - 1 }, (_, at) => at + 1);

/** Its drafts become tiles that stay, used or not. */
export function settled(tileset: Tileset): Tileset {
  const { draftsFrom, ...rest } = tileset;
  return draftsFrom === undefined ? tileset : rest;
}

export function* withoutUnusedDrafts(picture: Picture, tileset: Tileset): Work<Picture> {
  const { draftsFrom = tileset.count } = tileset;
  const uses = usesOfTiles(picture, tileset);
  if (!uses.includes(0, draftsFrom)) return picture;
  const kept = tileIndices(tileset).filter((index) => index < draftsFrom || uses[index] > 0);
  return yield* rearrangeTiles(picture, tileset, kept);
}

/** Without the tiles that no cell has, and with each of the others kept once. */
export function* tidiedTiles(picture: Picture, tileset: Tileset): Work<Picture> {
  const store = new TileStore(drawnTileset(picture, tileset));
  const uses = usesOfTiles(picture, tileset);
  const firstAlike = new Map<number, number>();
  for (const index of tileIndices(tileset)) {
    if (uses[index] > 0) firstAlike.set(index, store.find(store.pixelsOf(index)) ?? index);
    if (index % 256 === 0) yield;
  }
  const kept = [...new Set(firstAlike.values())].filter((index) => index > 0).sort((a, b) => a - b);
  if (kept.length === tileset.count - 1) return picture;
  return yield* rearrangeTiles(picture, settled(tileset), kept, (index) => firstAlike.get(index) ?? 0);
}
