import { firstEqual } from '../document/tile-pool.js';
import { checkedSize } from '../document/checks/validation.js';
import { TRANSPARENT } from '../pixels/color.js';
import { patchTile } from '../pixels/patch.js';
import type { Size } from '../pixels/rect.js';
import { solidSurface, withTiles, type PlacedTile, type Surface } from '../pixels/surface.js';
import type { Surfaces } from './pixel-records.js';
import { pagesOf, under } from './reading.js';

/** Throws on a record that does not fit its place. */
function tilesIn(
  blank: Surface,
  words: unknown,
  row: number,
  column: number | undefined,
  first: ReturnType<typeof firstEqual>,
): PlacedTile[] {
  if (!(words instanceof Uint32Array) || blank.rows[row]?.[column ?? 0] === undefined) throw new RangeError();
  if (column !== undefined) {
    const tile = patchTile(TRANSPARENT, words);
    if (typeof tile === 'number') throw new RangeError();
    return [{ column, row, tile: first(tile) }];
  }
  if (words.length !== blank.rows[row].length) throw new RangeError();
  return Array.from(words, (tile, at) => ({ column: at, row, tile }));
}

interface ReadPixels {
  readonly surfaces: Surfaces;
  /** How many records were sound, and how many were passed over. */
  readonly sound: number;
  readonly damaged: number;
}

/** A surface that has lost its size is taken to have `size`. */
export async function readPixels(store: IDBObjectStore, id: string, size?: Size): Promise<ReadPixels> {
  const found = new Map<string, { blank: Surface; tiles: PlacedTile[] }>();
  // Tiles that were one before they were stored become one again.
  const first = firstEqual();
  let [sound, damaged] = [0, 0];
  for await (const page of pagesOf(store, under('pixels', id))) {
    for (const [path, value] of page) {
      const [, , key, row, column] = path as [string, string, string, number?, number?];
      try {
        const surface = found.get(key) ?? {
          blank: solidSurface(checkedSize(row === undefined ? value : size)),
          tiles: [],
        };
        found.set(key, surface);
        if (row !== undefined) surface.tiles.push(...tilesIn(surface.blank, value, row, column, first));
        sound++;
      } catch {
        damaged++;
      }
    }
  }
  const surfaces = new Map([...found].map(([key, { blank, tiles }]) => [key, withTiles(blank, tiles)]));
  return { surfaces, sound, damaged };
}
