import { TRANSPARENT, WHITE, type Color } from '../../pixels/color.js';
import { FULL_COVERAGE } from '../../pixels/mask.js';
import type { Rect, Size } from '../../pixels/rect.js';
import type { Surface } from '../../pixels/surface.js';
import { TILE_AREA, TILE_SHIFT, TILE_SIZE, tilePixel } from '../../pixels/tile.js';
import { withinTolerance } from '../../pixels/tolerance.js';
import type { TileSource } from '../sampled-tiles.js';
import { FILLED, OPEN, WALL } from './flood-fill.js';

export interface Flood {
  readonly size: Size;
  readonly source: TileSource;
  /** The flood stays inside it. */
  readonly selection?: Surface;
  readonly tolerance: number;
  readonly contiguous: boolean;
  readonly diagonal: boolean;
  /** Whether opposite edges touch. */
  readonly wraps: boolean;
}

/** WALL, OPEN or FILLED: for a whole tile, or for each of its pixels. */
export type Cells = number | Uint8Array;

/** Which pixels of one tile, whose part on the picture is `area`, match `target`. */
export function cellsOf(flood: Flood, area: Rect, target: Color): Cells {
  const [column, row] = [area.x >> TILE_SHIFT, area.y >> TILE_SHIFT];
  const selected = flood.selection?.rows[row][column] ?? WHITE;
  if (selected === TRANSPARENT) return WALL;
  const tile = flood.source(column, row);
  const match = flood.contiguous ? OPEN : FILLED;
  const cellFor = (color: Color): number => (withinTolerance(color, target, flood.tolerance) ? match : WALL);
  if (typeof tile === 'number' && typeof selected === 'number') return cellFor(tile);
  const cells = new Uint8Array(TILE_AREA);
  let color = target;
  let cell = match;
  for (let y = 0; y < area.height; y++) {
    for (let offset = y * TILE_SIZE, end = offset + area.width; offset < end; offset++) {
      if (tilePixel(tile, offset) !== color) cell = cellFor((color = tilePixel(tile, offset)));
      if (tilePixel(selected, offset) !== TRANSPARENT) cells[offset] = cell;
    }
  }
  return cells;
}

/** Turns the cells into coverage, in place. Undefined if none was filled. */
export function coverageOf(cells: Cells): Uint8Array | undefined {
  if (typeof cells === 'number') return cells === FILLED ? FULL_COVERAGE : undefined;
  let filled = 0;
  for (let offset = 0; offset < TILE_AREA; offset++) {
    if (cells[offset] === FILLED) filled++;
    else cells[offset] = 0;
  }
  return filled === TILE_AREA ? FULL_COVERAGE : filled > 0 ? cells : undefined;
}
