import { over } from '../pixels/blend.js';
import { alpha, rgba, TRANSPARENT } from '../pixels/color.js';
import { boundsOf, sameSize, union, type Rect, type Size } from '../pixels/rect.js';
import { forEachChangedTile, tileRect } from '../pixels/surface.js';
import { copyTile, TILE_AREA, TILE_SHIFT, TILE_SIZE, type Tile } from '../pixels/tile.js';
import { blendTiles, type Sheet } from './composite.js';
import { reducedTile } from './reduced-tile.js';

// Close greys, in squares larger than a pixel, so that the faintest antialiased pixel is not taken for one.
const GREYS = [rgba(226, 226, 226), rgba(214, 214, 214)];
const CHECKER = Uint32Array.from(
  { length: TILE_AREA },
  (_, at) => GREYS[((at ^ (at >> TILE_SHIFT)) >> 3) & 1],
);

/** A little more than a 4K screen shows. */
const MOST_TILES = 2400;
/** Up to this many changed tiles are composited at once, to learn just which of their pixels changed. */
const FEW_TILES = 6;

function onChecker(tile: Tile): Uint32Array {
  if (tile === TRANSPARENT) return CHECKER;
  const pixels = copyTile(tile);
  for (let at = 0; at < TILE_AREA; at++) {
    const opacity = alpha(pixels[at]);
    if (opacity < 255) pixels[at] = opacity === 0 ? CHECKER[at] : over(CHECKER[at], pixels[at]);
  }
  return pixels;
}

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
 * A stack of sheets as the screen shows it: composited, on the checkerboard, and reduced to every `stride`th pixel.
 * Each tile is made when it is asked for and remembered until it changes, so the cost follows the screen.
 */
export class CompositeCache {
  private size: Size = { width: 0, height: 0 };
  private sheets: readonly Sheet[] = [];
  private readonly tiles = new Map<number, Uint32Array>();

  constructor(readonly stride: number) {}

  /** Returns the part of the reduced picture that may look different now. */
  update(size: Size, sheets: readonly Sheet[]): Rect | undefined {
    const previous = this.sheets;
    const comparable =
      sameSize(size, this.size) &&
      sheets.length === previous.length &&
      sheets.every(({ opacity, blend }, i) => opacity === previous[i].opacity && blend === previous[i].blend);
    this.size = { width: size.width, height: size.height };
    this.sheets = sheets;
    if (!comparable) {
      this.tiles.clear();
      return boundsOf(size);
    }
    const changed = new Set<number>();
    sheets.forEach((sheet, i) => {
      forEachChangedTile(previous[i].surface, sheet.surface, (column, row) =>
        changed.add(((row / this.stride) << 16) | (column / this.stride)),
      );
    });
    let dirty: Rect | undefined;
    for (const key of changed) {
      const [column, row] = [key & 0xffff, key >> 16];
      const before = changed.size <= FEW_TILES ? this.tiles.get(key) : undefined;
      this.tiles.delete(key);
      const place = tileRect(column, row);
      const part = before ? difference(before, this.tile(column, row), place) : place;
      if (part) dirty = union(dirty, part);
    }
    return dirty;
  }

  tile(column: number, row: number): Uint32Array {
    const key = (row << 16) | column;
    let pixels = this.tiles.get(key);
    if (pixels) return pixels;
    if (this.tiles.size >= MOST_TILES) this.tiles.delete(this.tiles.keys().next().value as number);
    const stack = this.sheets.reduce<Tile>(
      (below, sheet) => blendTiles(below, reducedTile(sheet.surface, this.stride, column, row), sheet),
      TRANSPARENT,
    );
    this.tiles.set(key, (pixels = onChecker(stack)));
    return pixels;
  }
}
