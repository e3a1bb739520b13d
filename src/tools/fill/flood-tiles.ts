import { alpha, TRANSPARENT, WHITE, type Color } from '../../pixels/color.js';
import { FULL_COVERAGE, type MaskTile } from '../../pixels/mask.js';
import { boundsOf, intersect, type Point, type Rect, type Size } from '../../pixels/rect.js';
import { forEachTileIn, tileRect, type Surface } from '../../pixels/surface.js';
import { offsetInTile, TILE_AREA, TILE_SHIFT, TILE_SIZE, tilePixel } from '../../pixels/tile.js';
import type { TileSource } from '../sampled-tiles.js';
import { FILLED, OPEN, WALL, withinTolerance } from './flood-fill.js';
import { fillSpans } from './span-fill.js';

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
type Cells = number | Uint8Array;

interface Visited {
  /** The part of the tile that lies on the picture. */
  readonly area: Rect;
  cells: Cells;
}

function cellsOf(flood: Flood, area: Rect, target: Color): Cells {
  const [column, row] = [area.x >> TILE_SHIFT, area.y >> TILE_SHIFT];
  const selected = flood.selection?.rows[row][column] ?? WHITE;
  if (selected === TRANSPARENT) return WALL;
  const tile = flood.source(column, row);
  const match = flood.contiguous ? OPEN : FILLED;
  // Transparent pixels look alike, whatever colour they hide.
  const cellFor = (color: Color): number =>
    alpha(color) + alpha(target) === 0 || withinTolerance(color, target, flood.tolerance) ? match : WALL;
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

function coverageOf(cells: Cells): Uint8Array | undefined {
  if (typeof cells === 'number') return cells === FILLED ? FULL_COVERAGE : undefined;
  let filled = 0;
  for (let offset = 0; offset < TILE_AREA; offset++) {
    if (cells[offset] === FILLED) filled++;
    else cells[offset] = 0;
  }
  return filled === TILE_AREA ? FULL_COVERAGE : filled > 0 ? cells : undefined;
}

/** The area that a fill from `seed` takes. A tile of one colour is taken or refused whole, with no look at its pixels. */
export function floodTiles(flood: Flood, seed: Point): MaskTile[] {
  const { size, diagonal, wraps } = flood;
  const target = tilePixel(
    flood.source(seed.x >> TILE_SHIFT, seed.y >> TILE_SHIFT),
    offsetInTile(seed.x, seed.y),
  );
  const visited = new Map<number, Visited>();
  /** Rectangles of pixels that touch what is filled. */
  const frontier: Rect[] = [flood.contiguous ? { ...seed, width: 1, height: 1 } : boundsOf(size)];

  function reach(x: number, y: number, width: number, height: number): void {
    frontier.push({ x, y, width, height });
    if (!wraps) return;
    const shifts = (start: number, length: number, side: number): number[] =>
      [0, start < 0 && side, start + length > side && -side].filter((shift) => shift !== false) as number[];
    for (const dy of shifts(y, height, size.height))
      for (const dx of shifts(x, width, size.width))
        if (dx || dy) frontier.push({ x: x + dx, y: y + dy, width, height });
  }

  /** Goes on from a filled rectangle, across those of its sides that lie on the edge of its tile. */
  function spill(area: Rect, x: number, y: number, width: number, height: number): void {
    const corner = diagonal ? 1 : 0;
    if (y === area.y) reach(x - corner, y - 1, width + 2 * corner, 1);
    if (y + height === area.y + area.height) reach(x - corner, y + height, width + 2 * corner, 1);
    if (x === area.x) reach(x - 1, y - corner, 1, height + 2 * corner);
    if (x + width === area.x + area.width) reach(x + width, y - corner, 1, height + 2 * corner);
  }

  function enter(column: number, row: number, part: Rect): void {
    const key = (row << 16) | column;
    let tile = visited.get(key);
    if (!tile) {
      const area = intersect(tileRect(column, row), boundsOf(size)) as Rect;
      visited.set(key, (tile = { area, cells: cellsOf(flood, area, target) }));
    }
    const { area, cells } = tile;
    if (cells === OPEN) {
      tile.cells = FILLED;
      spill(area, area.x, area.y, area.width, area.height);
    }
    if (typeof cells === 'number' || !flood.contiguous) return;
    const grid = { cells, width: TILE_SIZE, height: TILE_SIZE };
    const onSpan = (left: number, right: number, y: number): void =>
      spill(area, area.x + left, area.y + y, right - left + 1, 1);
    for (let y = part.y; y < part.y + part.height; y++) {
      for (let x = part.x; x < part.x + part.width; x++)
        if (cells[offsetInTile(x, y)] === OPEN)
          fillSpans(grid, x - area.x, y - area.y, FILLED, diagonal, onSpan);
    }
  }

  for (let next = frontier.pop(); next; next = frontier.pop()) forEachTileIn(size, next, enter);
  return [...visited.values()].flatMap(({ area, cells }) => {
    const coverage = coverageOf(cells);
    return coverage ? { column: area.x >> TILE_SHIFT, row: area.y >> TILE_SHIFT, coverage } : [];
  });
}
