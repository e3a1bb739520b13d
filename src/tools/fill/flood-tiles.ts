import type { MaskTile } from '../../pixels/mask.js';
import { boundsOf, intersect, type Point, type Rect } from '../../pixels/rect.js';
import { forEachTileIn, tileRect } from '../../pixels/surface.js';
import { offsetInTile, TILE_SHIFT, TILE_SIZE, tilePixel } from '../../pixels/tile.js';
import type { Work } from '../../pixels/work.js';
import { cellsOf, coverageOf, type Cells, type Flood } from './flood-cells.js';
import { FILLED, OPEN } from './flood-fill.js';
import { fillSpans } from './span-fill.js';

const SIDES: readonly Point[] = [
  { x: 1, y: 0 },
  { x: -1, y: 0 },
  { x: 0, y: 1 },
  { x: 0, y: -1 },
];

interface Visited {
  readonly column: number;
  readonly row: number;
  /** The part of the tile that lies on the picture. */
  readonly area: Rect;
  cells: Cells;
}

/** The area that a fill from `seed` takes. A tile of one colour is taken or refused whole, with no look at its pixels. */
export function* floodTiles(flood: Flood, seed: Point): Work<MaskTile[]> {
  const { size, diagonal, wraps } = flood;
  const target = tilePixel(
    flood.source(seed.x >> TILE_SHIFT, seed.y >> TILE_SHIFT),
    offsetInTile(seed.x, seed.y),
  );
  const columns = Math.ceil(size.width / TILE_SIZE);
  const visited = new Array<Visited>(columns * Math.ceil(size.height / TILE_SIZE));
  /** Rectangles of pixels that touch what is filled. */
  const frontier: Rect[] = [flood.contiguous ? { ...seed, width: 1, height: 1 } : boundsOf(size)];

  let steps = 0;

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

  /** Undefined past the picture's edge. */
  function visit(column: number, row: number): Visited | undefined {
    if (column < 0 || row < 0 || column >= columns || row * TILE_SIZE >= size.height) return undefined;
    const known = visited[row * columns + column];
    if (known) return known;
    const area = intersect(tileRect(column, row), boundsOf(size)) as Rect;
    return (visited[row * columns + column] = { column, row, area, cells: cellsOf(flood, area, target) });
  }

  /** Spreads from tile to tile while they match whole, and leaves the shore to the frontier. */
  function* takeWhole(first: Visited): Work<void> {
    first.cells = FILLED;
    const taken = [first];
    for (const { column, row, area } of taken) {
      let inland = true;
      for (const side of SIDES) {
        const next = visit(column + side.x, row + side.y);
        if (next?.cells === OPEN) {
          next.cells = FILLED;
          taken.push(next);
        }
        inland &&= next?.cells === FILLED;
      }
      if (!inland) spill(area, area.x, area.y, area.width, area.height);
      if (++steps % 64 === 0) yield;
    }
  }

  function* enter(column: number, row: number, part: Rect): Work<void> {
    const tile = visit(column, row) as Visited;
    const { area, cells } = tile;
    if (cells === OPEN) yield* takeWhole(tile);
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

  for (let next = frontier.pop(); next; next = frontier.pop()) {
    const parts: [column: number, row: number, part: Rect][] = [];
    forEachTileIn(size, next, (...part) => parts.push(part));
    for (const part of parts) {
      yield* enter(...part);
      if (++steps % 64 === 0) yield;
    }
  }
  const tiles: MaskTile[] = [];
  for (const { column, row, cells } of Object.values(visited)) {
    const coverage = coverageOf(cells);
    if (coverage && tiles.push({ column, row, coverage }) % 64 === 0) yield;
  }
  return tiles;
}
