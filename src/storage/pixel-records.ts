import { checkedSize } from '../document/validation.js';
import { TRANSPARENT } from '../pixels/color.js';
import { diffTiles, patchTile } from '../pixels/patch.js';
import { sameSize, type Size } from '../pixels/rect.js';
import {
  forEachChangedTile,
  solidSurface,
  withTiles,
  type PlacedTile,
  type Surface,
} from '../pixels/surface.js';
import { compactTile, type Tile } from '../pixels/tile.js';
import { readRange, under } from './reading.js';

// ['pixels', picture, surface] holds a surface's size.
// [..., row] holds the colours of a row's one-colour tiles, unless all are transparent: a large fill is few records.
// [..., row, column] holds any other tile, as a patch on a transparent one.

type Surfaces = ReadonlyMap<string, Surface>;

/** What a picture's pixel records add up to. The count is exact, so that a lost record is noticed. */
export interface Tally {
  records: number;
  bytes: number;
}

const compact = (tile: Tile): Tile => (typeof tile === 'number' ? tile : compactTile(tile));
const solidColor = (tile: Tile): number => (typeof tile === 'number' ? tile : TRANSPARENT);

const tileRecord = (tile: Tile): Uint32Array | undefined =>
  typeof tile === 'number' ? undefined : diffTiles(TRANSPARENT, tile);

function rowRecord(tiles: readonly Tile[]): Uint32Array | undefined {
  const colors = Uint32Array.from(tiles, (tile) => solidColor(compact(tile)));
  return colors.some((color) => color !== TRANSPARENT) ? colors : undefined;
}

type Replace = (place: number[], before: Uint32Array | undefined, after: Uint32Array | undefined) => void;

function forEachChangedRecord(from: Surface, to: Surface, replace: Replace): void {
  const rows = new Set<number>();
  forEachChangedTile(from, to, (column, row) => {
    const [before, after] = [compact(from.rows[row][column]), compact(to.rows[row][column])];
    if (solidColor(before) !== solidColor(after)) rows.add(row);
    replace([row, column], tileRecord(before), tileRecord(after));
  });
  for (const row of rows) replace([row], rowRecord(from.rows[row]), rowRecord(to.rows[row]));
}

/** Writes the tiles that `surfaces` does not share with what is `stored`, and returns the new tally. */
export function writePixels(
  store: IDBObjectStore,
  id: string,
  stored: Surfaces,
  surfaces: Surfaces,
  { ...tally }: Tally,
): Tally {
  const rewrite = (key: string, from: Surface, to: Surface): void =>
    forEachChangedRecord(from, to, (place, before, after) => {
      tally.records += Number(after !== undefined) - Number(before !== undefined);
      tally.bytes += (after?.byteLength ?? 0) - (before?.byteLength ?? 0);
      if (after) store.put(after, ['pixels', id, key, ...place]);
      else if (before) store.delete(['pixels', id, key, ...place]);
    });
  if (stored === surfaces) return tally;
  for (const [key, before] of stored) {
    const surface = surfaces.get(key);
    if (surface && sameSize(surface, before)) continue;
    rewrite(key, before, solidSurface(before));
    store.delete(['pixels', id, key]);
    tally.records--;
  }
  for (const [key, surface] of surfaces) {
    const before = stored.get(key);
    if (before === surface) continue;
    if (before && sameSize(before, surface)) {
      rewrite(key, before, surface);
    } else {
      store.put({ width: surface.width, height: surface.height }, ['pixels', id, key]);
      tally.records++;
      rewrite(key, solidSurface(surface), surface);
    }
  }
  return tally;
}

function tilesIn(blank: Surface, words: unknown, row: number, column: number | undefined): PlacedTile[] {
  if (!(words instanceof Uint32Array) || blank.rows[row]?.[column ?? 0] === undefined) throw new RangeError();
  if (column !== undefined) {
    const tile = patchTile(TRANSPARENT, words);
    if (typeof tile === 'number') throw new RangeError();
    return [{ column, row, tile }];
  }
  if (words.length !== blank.rows[row].length) throw new RangeError();
  return Array.from(words, (tile, at) => ({ column: at, row, tile }));
}

export interface ReadPixels {
  readonly surfaces: Surfaces;
  /** How many records were sound, and how many were passed over. */
  readonly sound: number;
  readonly damaged: number;
}

/** A surface that has lost its size is taken to have `size`. */
export async function readPixels(store: IDBObjectStore, id: string, size?: Size): Promise<ReadPixels> {
  const records = await readRange(store, under('pixels', id));
  const found = new Map<string, { blank: Surface; tiles: PlacedTile[] }>();
  let sound = 0;
  for (const [path, value] of records) {
    const [, , key, row, column] = path as [string, string, string, number?, number?];
    try {
      const surface = found.get(key) ?? {
        blank: solidSurface(checkedSize(row === undefined ? value : size)),
        tiles: [],
      };
      found.set(key, surface);
      if (row !== undefined) surface.tiles.push(...tilesIn(surface.blank, value, row, column));
      sound++;
    } catch {
      continue;
    }
  }
  const surfaces = new Map([...found].map(([key, { blank, tiles }]) => [key, withTiles(blank, tiles)]));
  return { surfaces, sound, damaged: records.length - sound };
}
