import type { Size } from './rect.js';
import type { Recycler } from './recycler.js';
import { offsetInTile, TILE_AREA, TILE_SHIFT, TILE_SIZE } from './tile.js';

/** The coverage of every tile that is covered all over, so identity tells. Never written to. */
export const FULL_COVERAGE: Uint8Array = new Uint8Array(TILE_AREA).fill(255);

/** One tile of a mask: coverage from 0 to 255, laid out as a surface's tile is. */
export interface MaskTile {
  readonly column: number;
  readonly row: number;
  readonly coverage: Uint8Array;
}

/** A tile, with the first and last of its 64 lines that were touched. */
export interface ChangedMaskTile extends MaskTile {
  readonly top: number;
  readonly bottom: number;
}

const LAST = TILE_SIZE - 1;
const ALL_BITS = -1;

class GrowingTile {
  top = TILE_SIZE;
  bottom = -1;
  // A bit for each line that is covered from side to side. The inside of a large shape needs no more than these.
  private upperLines = 0;
  private lowerLines = 0;

  constructor(
    readonly column: number,
    readonly row: number,
    private readonly blank: () => Uint8Array,
    private values?: Uint8Array,
  ) {}

  raise(offset: number, value: number): void {
    const values = (this.values ??= this.blank());
    if (value > values[offset]) values[offset] = value;
  }

  cover(left: number, right: number, line: number): void {
    if (right - left < LAST) {
      const values = (this.values ??= this.blank());
      const start = line << TILE_SHIFT;
      for (let offset = start + left; offset <= start + right; offset++) values[offset] = 255;
    } else if (line < 32) this.upperLines |= 1 << line;
    else this.lowerLines |= 1 << line;
  }

  coverAll(): void {
    this.upperLines = this.lowerLines = ALL_BITS;
  }

  coverage(): Uint8Array {
    if ((this.upperLines & this.lowerLines) === ALL_BITS) return FULL_COVERAGE;
    const values = (this.values ??= this.blank());
    for (let line = 0; line < TILE_SIZE; line++) {
      if ((line < 32 ? this.upperLines : this.lowerLines) & (1 << line))
        values.fill(255, line << TILE_SHIFT, (line + 1) << TILE_SHIFT);
    }
    return values;
  }
}

/** Sparse coverage that keeps the greatest value each pixel saw. Pixels outside its size are ignored. */
export class Mask {
  readonly takesRepeats = 'all';
  private readonly rows: (GrowingTile | undefined)[][] = [];
  private changed: GrowingTile[] = [];
  private readonly width: number;
  private readonly height: number;
  private readonly blank = (): Uint8Array => this.recycler?.blankCoverage() ?? new Uint8Array(TILE_AREA);

  /** With a `base` it starts as that mask is, and leaves it alone. */
  constructor(
    { width, height }: Size,
    private readonly base?: Mask,
    private readonly recycler?: Recycler,
  ) {
    this.width = width;
    this.height = height;
  }

  /** `coverage` runs from 0 to 1. */
  pixel(x: number, y: number, coverage: number): void {
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return;
    this.touch(x >> TILE_SHIFT, y).raise(offsetInTile(x, y), (coverage * 255 + 0.5) | 0);
  }

  /** Covers `left` to `right`, both included, fully. */
  span(left: number, right: number, y: number): void {
    if (y < 0 || y >= this.height) return;
    const last = Math.min(right, this.width - 1);
    for (let x = Math.max(left, 0); x <= last; x = (x | LAST) + 1)
      this.touch(x >> TILE_SHIFT, y).cover(x & LAST, Math.min(last, x | LAST) & LAST, y & LAST);
  }

  addTile({ column, row, coverage }: MaskTile): void {
    const tile = this.touch(column, row * TILE_SIZE);
    tile.bottom = LAST;
    if (coverage === FULL_COVERAGE) tile.coverAll();
    else for (let offset = 0; offset < TILE_AREA; offset++) tile.raise(offset, coverage[offset]);
  }

  /** The tiles touched since the last call. */
  takeChanged(): ChangedMaskTile[] {
    const { changed } = this;
    this.changed = [];
    return changed.map((tile) => {
      const { column, row, top, bottom } = tile;
      tile.top = TILE_SIZE;
      tile.bottom = -1;
      return { column, row, top, bottom, coverage: tile.coverage() };
    });
  }

  private touch(column: number, y: number): GrowingTile {
    const row = y >> TILE_SHIFT;
    const line = y & LAST;
    const tiles = (this.rows[row] ??= new Array<undefined>(Math.ceil(this.width / TILE_SIZE)));
    const tile = (tiles[column] ??= new GrowingTile(
      column,
      row,
      this.blank,
      this.base?.rows[row]?.[column]?.coverage().slice(),
    ));
    if (tile.bottom < 0) this.changed.push(tile);
    if (line < tile.top) tile.top = line;
    if (line > tile.bottom) tile.bottom = line;
    return tile;
  }
}
