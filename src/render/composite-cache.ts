import { blendPixels, signed } from '../pixels/blend.js';
import { TRANSPARENT, type Color } from '../pixels/color.js';
import { boundsOf, sameSize, union, type Rect, type Size } from '../pixels/rect.js';
import { forEachChangedTile, tileRect, type Surface } from '../pixels/surface.js';
import { TILE_AREA, TILE_SHIFT, TILE_SIZE, tileReader, type Tile } from '../pixels/tile.js';
import { checkerTile, type Checkerboard } from './checkerboard.js';
import { stackTiles, type CompositeLayer } from './composite.js';
import { stackedAlike } from './drawn-stack.js';
import { reducedTile } from './reduced-tile.js';

/** A little more than a 4K screen shows. */
const MOST_TILES = 2400;
/** Up to this many changed tiles are composited at once, to learn just which of their pixels changed. */
const FEW_TILES = 6;

const stacked = new Uint32Array(TILE_AREA);
/** The lowest layer's tile may still be in use while the next one is read, so it has room of its own. */
const [lowest, later] = [new Uint32Array(TILE_AREA), new Uint32Array(TILE_AREA)];
const earlier = new Uint32Array(TILE_AREA);
const readStack = tileReader();

function hidesChecker(tile: Uint32Array): boolean {
  const pixels = signed(tile);
  for (let at = 0; at < TILE_AREA; at += 4)
    if ((pixels[at] & pixels[at + 1] & pixels[at + 2] & pixels[at + 3]) >> 24 !== -1) return false;
  return true;
}

function onChecker(
  checker: Uint32Array,
  tile: Tile,
  pixels: Uint32Array = new Uint32Array(TILE_AREA),
): Uint32Array {
  const source = readStack(tile);
  const isOpaque = hidesChecker(source);
  pixels.set(isOpaque ? source : checker);
  if (!isOpaque) blendPixels(pixels, source, 255, 'normal');
  return pixels;
}

function bare(tile: Tile, pixels: Uint32Array = new Uint32Array(TILE_AREA)): Uint32Array {
  pixels.set(readStack(tile));
  return pixels;
}

/** Tiles of one colour are shown by one array, which is never written again. */
const shared = new WeakSet<Uint32Array>();

/** The box around the pixels that differ between two tiles that lie at `place`. */
function difference(a: Uint32Array, b: Uint32Array, place: Rect): Rect | undefined {
  let [left, top, right, bottom] = [TILE_SIZE, TILE_SIZE, -1, -1];
  for (let at = 0; at < TILE_AREA; at++) {
    if (a[at] === b[at]) continue;
    left = Math.min(left, at % TILE_SIZE);
    right = Math.max(right, at % TILE_SIZE);
    bottom = at >> TILE_SHIFT;
    top = Math.min(top, bottom);
  }
  if (right < 0) return undefined;
  return { x: place.x + left, y: place.y + top, width: right - left + 1, height: bottom - top + 1 };
}

/**
 * A stack of layers as the screen shows it: composited, on the checkerboard, and reduced to every `stride`th pixel.
 * Each tile is made when it is asked for and remembered until it changes, so the cost follows the screen.
 */
export class CompositeCache {
  private size: Size = { width: 0, height: 0 };
  private stack: readonly CompositeLayer[] = [];
  private readonly tiles = new Map<number, Uint32Array>();
  /** Allocating a tile costs more than compositing it. */
  private readonly spare: Uint32Array[] = [];
  private readonly checker: Uint32Array | undefined;
  private recent: { readonly color: Color; readonly pixels: Uint32Array } | undefined;

  /** Without a checkerboard, what is transparent stays so. */
  constructor(
    readonly stride: number,
    checkerboard?: Checkerboard,
  ) {
    this.checker = checkerboard && checkerTile(checkerboard);
    if (this.checker) shared.add(this.checker);
  }

  /** Returns the part of the reduced picture that may look different now. */
  update(size: Size, stack: readonly CompositeLayer[]): Rect | undefined {
    const previous = this.stack;
    const comparable = sameSize(size, this.size) && stackedAlike(stack, previous);
    this.size = { width: size.width, height: size.height };
    this.stack = stack;
    if (!comparable) {
      for (const key of this.tiles.keys()) this.release(key);
      return boundsOf(size);
    }
    const changed = new Set<number>();
    stack.forEach((layer, i) => {
      forEachChangedTile(previous[i].surface, layer.surface, (column, row) =>
        changed.add(((row / this.stride) << 16) | (column / this.stride)),
      );
    });
    let dirty: Rect | undefined;
    for (const key of changed) {
      const [column, row] = [key & 0xffff, key >> 16];
      const before = changed.size <= FEW_TILES ? this.tiles.get(key) : undefined;
      if (before) earlier.set(before);
      this.release(key);
      const place = tileRect(column, row);
      const part = before ? difference(earlier, this.tile(column, row), place) : place;
      if (part) dirty = union(dirty, part);
    }
    return dirty;
  }

  /** It holds until the next call of either method. */
  tile(column: number, row: number): Uint32Array {
    const key = (row << 16) | column;
    const known = this.tiles.get(key);
    if (known) return known;
    if (this.tiles.size >= MOST_TILES) this.release(this.tiles.keys().next().value as number);
    let room = lowest;
    const reduced = (surface: Surface): Tile => {
      const tile = reducedTile(surface, this.stride, column, row, room);
      if (tile === room) room = later;
      return tile;
    };
    const flat = stackTiles(this.stack, reduced, stacked);
    const pixels = !this.checker
      ? bare(flat, this.spare.pop())
      : typeof flat === 'number'
        ? this.sharedTile(this.checker, flat)
        : onChecker(this.checker, flat, this.spare.pop());
    this.tiles.set(key, pixels);
    return pixels;
  }

  private sharedTile(checker: Uint32Array, color: Color): Uint32Array {
    if (color === TRANSPARENT) return checker;
    if (this.recent?.color !== color) {
      this.recent = { color, pixels: onChecker(checker, color) };
      shared.add(this.recent.pixels);
    }
    return this.recent.pixels;
  }

  private release(key: number): void {
    const pixels = this.tiles.get(key);
    if (pixels && !shared.has(pixels)) this.spare.push(pixels);
    this.tiles.delete(key);
  }
}
