import { promisifyRequest } from 'idb-keyval';
import { TRANSPARENT } from '../pixels/color.js';
import { diffTiles } from '../pixels/patch.js';
import { sameSize, type Size } from '../pixels/rect.js';
import { forEachChangedTile, solidSurface, type Surface } from '../pixels/surface.js';
import { compactTile, type Tile } from '../pixels/tile.js';

// ['pixels', picture, surface] holds a surface's size.
// [..., row] holds the colours of a row's one-colour tiles, unless all are transparent: a large fill is few records.
// [..., row, column] holds any other tile, as a patch on a transparent one.

export type Surfaces = ReadonlyMap<string, Surface>;

/** What a picture's pixel records add up to. The count is exact, so that a lost record is noticed. */
export interface Tally {
  readonly records: number;
  readonly bytes: number;
}

const compact = (tile: Tile): Tile => (typeof tile === 'number' ? tile : compactTile(tile));
const solidColor = (tile: Tile): number => (typeof tile === 'number' ? tile : TRANSPARENT);

const tileRecord = (tile: Tile): Uint32Array | undefined =>
  typeof tile === 'number' ? undefined : diffTiles(TRANSPARENT, tile);

function rowRecord(tiles: readonly Tile[]): Uint32Array | undefined {
  const colors = Uint32Array.from(tiles, (tile) => solidColor(compact(tile)));
  return colors.some((color) => color !== TRANSPARENT) ? colors : undefined;
}

type Value = Uint32Array | Size | undefined;
type Replacement = readonly [place: IDBValidKey[], before: Value, after: Value];

function* tileReplacements(key: string, from: Surface, to: Surface): Generator<Replacement> {
  const places: [number, number][] = [];
  forEachChangedTile(from, to, (column, row) => places.push([row, column]));
  const rows = new Set<number>();
  for (const [row, column] of places) {
    const [before, after] = [compact(from.rows[row][column]), compact(to.rows[row][column])];
    if (solidColor(before) !== solidColor(after)) rows.add(row);
    yield [[key, row, column], tileRecord(before), tileRecord(after)];
  }
  for (const row of rows) yield [[key, row], rowRecord(from.rows[row]), rowRecord(to.rows[row])];
}

const sizeOf = ({ width, height }: Size): Size => ({ width, height });

function* replacements(stored: Surfaces, surfaces: Surfaces): Generator<Replacement> {
  if (stored === surfaces) return;
  for (const [key, before] of stored) {
    const surface = surfaces.get(key);
    if (surface && sameSize(surface, before)) continue;
    yield* tileReplacements(key, before, solidSurface(before));
    yield [[key], sizeOf(before), undefined];
  }
  for (const [key, surface] of surfaces) {
    const before = stored.get(key);
    if (before === surface) continue;
    const kept = before && sameSize(before, surface);
    if (!kept) yield [[key], undefined, sizeOf(surface)];
    yield* tileReplacements(key, kept ? before : solidSurface(surface), surface);
  }
}

const bytesOf = (value: Value): number => (value instanceof Uint32Array ? value.byteLength : 0);
const SLICE_MS = 20;

/** Writes the tiles that `surfaces` does not share with what is `stored`, and returns the new tally. */
export async function writePixels(
  store: IDBObjectStore,
  id: string,
  stored: Surfaces,
  surfaces: Surfaces,
  { records, bytes }: Tally,
): Promise<Tally> {
  let pauseAt = performance.now() + SLICE_MS;
  for (const [place, before, after] of replacements(stored, surfaces)) {
    if (!before && !after) continue;
    records += Number(!before) - Number(!after);
    bytes += bytesOf(after) - bytesOf(before);
    const key = ['pixels', id, ...place];
    const request: IDBRequest = after ? store.put(after, key) : store.delete(key);
    if (performance.now() < pauseAt) continue;
    // Waiting for a request gives the interface its turn, and keeps the transaction open.
    await promisifyRequest(request);
    pauseAt = performance.now() + SLICE_MS;
  }
  return { records, bytes };
}
