import type { Size } from '../pixels/rect.js';
import type { Surface } from '../pixels/surface.js';
import { TILE_AREA, TILE_SIZE, type Tile } from '../pixels/tile.js';
import { LIMITS } from './checks/limits.js';

// The limit on decoded pixels counts memory as it is really taken: equal tiles are one tile, wherever they lie.

export const TILE_BYTES = 4 * TILE_AREA;
/** A tile's place in its row. */
const PLACE_BYTES = 4;

/** The slack is for the rows of tiles, so that exactly 1 GiB of pixels passes. */
export const fitsInMemory = (bytes: number): boolean => bytes <= 1.01 * LIMITS.decodedBytes;

export function checkMemory(bytes: number): void {
  if (!fitsInMemory(bytes)) throw new RangeError('The picture is past the limit of 1 GiB of decoded pixels');
}

/** The bytes that the surfaces take, with each shared row and tile counted once. */
export function memoryOf(surfaces: Iterable<Surface>): number {
  const [seenRows, tiles] = [new Set<readonly Tile[]>(), new Set<Tile>()];
  let places = 0;
  for (const { rows } of new Set(surfaces)) {
    for (const row of rows) {
      if (seenRows.has(row)) continue;
      seenRows.add(row);
      places += row.length;
      for (const tile of row) if (typeof tile !== 'number') tiles.add(tile);
    }
  }
  return tiles.size * TILE_BYTES + places * PLACE_BYTES;
}

function hashOf(words: Uint32Array): number {
  let hash = words.length;
  for (let at = 0; at < words.length; at++)
    hash = Math.imul(((hash << 5) | (hash >>> 27)) ^ words[at], 0x9e3779b1);
  return hash;
}

function sameWords(a: Uint32Array, b: Uint32Array): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at === a.length && at === b.length;
}

/** Arrays are compared with no more than this many of one hash, so that no file can make the search slow. */
const MOST_ALIKE = 8;

/** Makes a function that gives, for an array, the first equal one that it was given. */
export function firstEqual(): (words: Uint32Array) => Uint32Array {
  const known = new Map<number, Uint32Array[]>();
  return (words) => {
    const hash = hashOf(words);
    const alike = known.get(hash) ?? [];
    const found = alike.find((other) => sameWords(other, words));
    if (!found && alike.length < MOST_ALIKE) known.set(hash, [...alike, words]);
    return found ?? words;
  };
}

/** Gives an equal surface, made of the tiles that the pool has already wherever it can be. */
export type TilePool = (surface: Surface) => Surface;

/** The pool throws once all that it was given is past the limit. */
export function tilePool(first = firstEqual()): TilePool {
  const pooled = new WeakSet<object>();
  let bytes = 0;
  const shareTile = (tile: Tile): Tile => {
    if (typeof tile === 'number' || pooled.has(tile)) return tile;
    const shared = first(tile);
    if (!pooled.has(shared)) bytes += TILE_BYTES;
    pooled.add(shared);
    return shared;
  };
  const shareRow = (row: readonly Tile[]): readonly Tile[] => {
    if (pooled.has(row)) return row;
    const tiles = row.map(shareTile);
    const shared = tiles.every((tile, column) => tile === row[column]) ? row : tiles;
    pooled.add(shared);
    checkMemory((bytes += PLACE_BYTES * row.length));
    return shared;
  };
  return (surface) => {
    const rows = surface.rows.map(shareRow);
    return rows.every((row, at) => row === surface.rows[at]) ? surface : { ...surface, rows };
  };
}

/** For an edit that remakes this many images. If they could pass the limit it is a pool, and else it costs nothing. */
export const poolFor = ({ width, height }: Size, images: number): TilePool =>
  fitsInMemory(Math.ceil(width / TILE_SIZE) * Math.ceil(height / TILE_SIZE) * TILE_BYTES * images)
    ? (surface) => surface
    : tilePool();

/**
 * What `decode` yields, with its surfaces passed through the pool that it is handed. If `mostPixels`, the most
 * that it may unpack, could be past the limit, it first runs with nothing kept, so a refusal takes no memory.
 */
export function decodePooled<T>(mostPixels: number, decode: (share: TilePool) => Iterable<T>): T[] {
  if (!fitsInMemory(4 * mostPixels)) {
    const hashes = new Set<number>();
    const counted = new WeakSet<object>();
    const count: TilePool = (surface) => {
      for (const tile of surface.rows.flat()) {
        if (typeof tile === 'number' || counted.has(tile)) continue;
        counted.add(tile);
        checkMemory(hashes.add(hashOf(tile)).size * TILE_BYTES);
      }
      return surface;
    };
    const trial = decode(count)[Symbol.iterator]();
    while (!trial.next().done);
  }
  return [...decode(tilePool())];
}
