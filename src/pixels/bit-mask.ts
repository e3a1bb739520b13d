import { TRANSPARENT, WHITE } from './color.js';
import type { Size } from './rect.js';
import { solidSurface, withTiles, type Surface } from './surface.js';
import { TILE_AREA, TILE_SHIFT, TILE_SIZE, type Tile } from './tile.js';

const WORD = 32;
const FULL = -1;

function tileOf(words: Int32Array): Tile {
  if (words.every((word) => word === FULL)) return WHITE;
  const pixels = new Uint32Array(TILE_AREA);
  for (let offset = 0; offset < TILE_AREA; offset++)
    pixels[offset] = (words[offset >> 5] >>> (offset % WORD)) & 1 ? WHITE : TRANSPARENT;
  return pixels;
}

/** Gathers spans at a bit a pixel, so that a shape as large as the picture can follow the pointer. */
export class BitMask {
  private readonly tiles: Int32Array[][] = [];

  constructor(private readonly size: Size) {}

  pixel(x: number, y: number): void {
    this.span(x, x, y);
  }

  /** Sets `left` to `right`, both included. What lies outside the size is ignored. */
  span(left: number, right: number, y: number): void {
    if (y < 0 || y >= this.size.height) return;
    const tiles = (this.tiles[y >> TILE_SHIFT] ??= []);
    const last = Math.min(right, this.size.width - 1);
    for (let x = Math.max(left, 0); x <= last; x = (x | (WORD - 1)) + 1) {
      const count = Math.min(last, x | (WORD - 1)) - x + 1;
      const words = (tiles[x >> TILE_SHIFT] ??= new Int32Array(TILE_AREA / WORD));
      words[((y % TILE_SIZE) * TILE_SIZE + (x % TILE_SIZE)) >> 5] |= (FULL >>> (WORD - count)) << (x % WORD);
    }
  }

  /** White where set, and transparent elsewhere. */
  surface(): Surface {
    const placed = this.tiles.flatMap((tiles, row) =>
      tiles.flatMap((words, column) => ({ column, row, tile: tileOf(words) })),
    );
    return withTiles(solidSurface(this.size), placed);
  }
}
