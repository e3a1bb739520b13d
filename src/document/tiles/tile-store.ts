import { FrameBuffer } from '../../pixels/frame-buffer.js';
import { boundsOf } from '../../pixels/rect.js';
import { reframe } from '../../pixels/resample.js';
import { forEachTileIn, readSurface, solidSurface, withTiles, type Surface } from '../../pixels/surface.js';
import { compactTile, copyTile, offsetInTile } from '../../pixels/tile.js';
import type { Work } from '../../pixels/work.js';
import { isWithinLimits, LIMITS } from '../checks/limits.js';
import { withSurface, type Picture } from '../picture.js';
import type { Tileset } from '../structure.js';
import type { DrawnTileset } from './tilemap-pixels.js';
import { tilePlace, tilesetKey, tilesetSize } from './tileset.js';
import { offsetThrough } from './flips.js';

export function checkTileset(tileset: Tileset): void {
  const { count, tile } = tileset;
  if (count > LIMITS.tiles)
    throw new RangeError(`A tileset is past the limit of ${LIMITS.tiles.toLocaleString('en')} tiles`);
  if (!isWithinLimits(tilesetSize(tileset)))
    throw new RangeError(
      `${count.toLocaleString('en')} tiles of ${tile.width} × ${tile.height} is past the limit on a tileset's pixels`,
    );
}

export const withTileset = (picture: Picture, { tileset, surface }: DrawnTileset): Picture => {
  const all = picture.tilesets ?? [];
  const at = all.findIndex(({ id }) => id === tileset.id);
  const listed =
    all[at] === tileset
      ? picture
      : { ...picture, tilesets: at < 0 ? [...all, tileset] : all.with(at, tileset) };
  return withSurface(listed, tilesetKey(tileset.id), surface);
};

function hashOf(pixels: Uint32Array): number {
  let hash = 0;
  for (let at = 0; at < pixels.length; at++) {
    hash = Math.imul(hash ^ pixels[at], 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

type ByHash = Map<number, number[]>;

function enter(byHash: ByHash, pixels: Uint32Array, index: number): void {
  const hash = hashOf(pixels);
  const alike = byHash.get(hash);
  if (alike) alike.push(index);
  else byHash.set(hash, [index]);
}

/** A stroke looks tiles up at every move, and always in the tileset that it began with. */
const hashes = new WeakMap<Surface, { readonly count: number; readonly byHash: ByHash }>();

/** A tileset while it is being changed. */
export class TileStore {
  /** The pixels of the tiles that were altered or added, by index. */
  readonly written = new Map<number, Uint32Array>();
  private readonly added: ByHash = new Map();
  private count: number;

  constructor(readonly base: DrawnTileset) {
    this.count = base.tileset.count;
  }

  pixelsOf(index: number): Uint32Array {
    const { surface, tileset } = this.base;
    return this.written.get(index) ?? readSurface(surface, tilePlace(tileset, index)).pixels;
  }

  /** The tile's pixels, to be altered in place. */
  alter(index: number): Uint32Array {
    const pixels = this.pixelsOf(index);
    this.written.set(index, pixels);
    return pixels;
  }

  add(pixels: Uint32Array): number {
    checkTileset({ ...this.base.tileset, count: this.count + 1 });
    this.written.set(this.count, pixels);
    enter(this.added, pixels, this.count);
    return this.count++;
  }

  /** A cell that shows these pixels, with one of these `orientations`, if there is a tile for it. */
  find(shown: Uint32Array, orientations: readonly number[] = [0]): number | undefined {
    if (shown.every((pixel) => pixel === 0)) return 0;
    const { tile } = this.base.tileset;
    const known = this.baseHashes();
    const upright = new FrameBuffer(tile.width, tile.height).pixels;
    for (const flips of orientations) {
      for (let y = 0, at = 0; y < tile.height; y++)
        for (let x = 0; x < tile.width; x++) upright[offsetThrough(flips, x, y, tile)] = shown[at++];
      const hash = hashOf(upright);
      const index = [...(known.get(hash) ?? []), ...(this.added.get(hash) ?? [])].find((index) =>
        this.pixelsOf(index).every((pixel, at) => pixel === upright[at]),
      );
      if (index !== undefined) return index + flips;
    }
    return undefined;
  }

  /** The same, with a tile added if there is none. */
  cellFor(shown: Uint32Array, orientations?: readonly number[]): number {
    return this.find(shown, orientations) ?? this.add(shown);
  }

  private baseHashes(): ByHash {
    const { surface, tileset } = this.base;
    const kept = hashes.get(surface);
    if (kept?.count === tileset.count) return kept.byHash;
    const byHash: ByHash = new Map();
    for (let index = 1; index < tileset.count; index++)
      enter(byHash, readSurface(surface, tilePlace(tileset, index)).pixels, index);
    hashes.set(surface, { count: tileset.count, byHash });
    return byHash;
  }

  *finished(): Work<DrawnTileset> {
    const { base, count } = this;
    if (this.written.size === 0) return base;
    const tileset = count === base.tileset.count ? base.tileset : { ...base.tileset, count };
    const surface = yield* reframe(base.surface, boundsOf(tilesetSize(tileset)));
    const blocks = new Map<number, Uint32Array>();
    for (const [index, pixels] of this.written) {
      const place = tilePlace(tileset, index);
      forEachTileIn(surface, place, (column, row, part) => {
        const key = (row << 16) | column;
        const block = blocks.get(key) ?? copyTile(surface.rows[row][column]);
        blocks.set(key, block);
        for (let y = part.y; y < part.y + part.height; y++) {
          const from = (y - place.y) * place.width + part.x - place.x;
          block.set(pixels.subarray(from, from + part.width), offsetInTile(part.x, y));
        }
      });
      if (index % 256 === 0) yield;
    }
    const placed = [...blocks].map(([key, block]) => ({
      column: key & 0xffff,
      row: key >> 16,
      tile: compactTile(block),
    }));
    return { tileset, surface: withTiles(surface, placed) };
  }
}

/** A store with the empty tile alone. */
export const emptyStore = (tileset: Tileset): TileStore => {
  const empty = { ...tileset, count: 1 };
  return new TileStore({ tileset: empty, surface: solidSurface(tilesetSize(empty)) });
};
