import type { Size } from './rect.js';
import { offsetInTile, TILE_AREA, TILE_SHIFT, TILE_SIZE } from './tile.js';

/** One tile of a mask: coverage from 0 to 255, laid out as a surface's tile is. */
export interface MaskTile {
  readonly column: number;
  readonly row: number;
  readonly coverage: Uint8Array;
}

/** Sparse coverage that keeps the greatest value each pixel saw. Pixels outside its size are ignored. */
export class Mask {
  private readonly tiles = new Map<number, MaskTile>();
  private readonly changed = new Set<MaskTile>();
  private recent: MaskTile | undefined;

  constructor(private readonly size: Size) {}

  /** `coverage` runs from 0 to 1. */
  pixel(x: number, y: number, coverage: number): void {
    if (x < 0 || y < 0 || x >= this.size.width || y >= this.size.height) return;
    const values = this.tileAt(x, y).coverage;
    const offset = offsetInTile(x, y);
    values[offset] = Math.max(values[offset], Math.round(coverage * 255));
  }

  /** Covers `left` to `right`, both included, fully. */
  span(left: number, right: number, y: number): void {
    if (y < 0 || y >= this.size.height) return;
    const last = Math.min(right, this.size.width - 1);
    for (let x = Math.max(left, 0); x <= last;) {
      const end = Math.min(last, x | (TILE_SIZE - 1));
      this.tileAt(x, y).coverage.fill(255, offsetInTile(x, y), offsetInTile(end, y) + 1);
      x = end + 1;
    }
  }

  /** The tiles touched since the last call. */
  takeChanged(): MaskTile[] {
    const tiles = [...this.changed];
    this.changed.clear();
    this.recent = undefined;
    return tiles;
  }

  private tileAt(x: number, y: number): MaskTile {
    const column = x >> TILE_SHIFT;
    const row = y >> TILE_SHIFT;
    if (this.recent?.column === column && this.recent.row === row) return this.recent;
    const key = (row << 16) | column;
    const tile = this.tiles.get(key) ?? { column, row, coverage: new Uint8Array(TILE_AREA) };
    this.tiles.set(key, tile);
    this.changed.add(tile);
    return (this.recent = tile);
  }
}
