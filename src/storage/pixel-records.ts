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
import type { Tile } from '../pixels/tile.js';
import { entriesUnder, under } from './database.js';

// ['pixels', picture, surface, row] holds the colours of a row's one-colour tiles, so a large fill is few records.
// ['pixels', picture, surface, row, column] holds any other tile, as a patch on a transparent one.

type Surfaces = ReadonlyMap<string, Surface>;

const solidColor = (tile: Tile): number => (typeof tile === 'number' ? tile : TRANSPARENT);

function writeSurface(store: IDBObjectStore, prefix: IDBValidKey[], stored: Surface, surface: Surface): void {
  const rows = new Set<number>();
  forEachChangedTile(stored, surface, (column, row) => {
    const before = stored.rows[row][column];
    const tile = surface.rows[row][column];
    if (solidColor(before) !== solidColor(tile)) rows.add(row);
    if (typeof tile !== 'number') store.put(diffTiles(TRANSPARENT, tile), [...prefix, row, column]);
    else if (typeof before !== 'number') store.delete([...prefix, row, column]);
  });
  for (const row of rows) store.put(Uint32Array.from(surface.rows[row], solidColor), [...prefix, row]);
}

/** Writes the tiles that `surfaces` does not share with what is `stored`. */
export function writePixels(store: IDBObjectStore, id: string, stored: Surfaces, surfaces: Surfaces): void {
  if (stored === surfaces) return;
  for (const [key, before] of stored) {
    const surface = surfaces.get(key);
    if (!surface || !sameSize(surface, before)) store.delete(under('pixels', id, key));
  }
  for (const [key, surface] of surfaces) {
    const before = stored.get(key);
    writeSurface(
      store,
      ['pixels', id, key],
      before && sameSize(before, surface) ? before : solidSurface(surface),
      surface,
    );
  }
}

export async function readPixels(
  store: IDBObjectStore,
  id: string,
  sizes: Record<string, Size>,
): Promise<Surfaces> {
  const tiles = new Map(Object.keys(sizes).map((key): [string, PlacedTile[]] => [key, []]));
  for (const [path, words] of await entriesUnder<Uint32Array>(store, 'pixels', id)) {
    const [, , key, row, column] = path as [string, string, string, number, number?];
    if (column === undefined) words.forEach((tile, at) => tiles.get(key)?.push({ column: at, row, tile }));
    else tiles.get(key)?.push({ column, row, tile: patchTile(TRANSPARENT, words) });
  }
  return new Map([...tiles].map(([key, placed]) => [key, withTiles(solidSurface(sizes[key]), placed)]));
}
