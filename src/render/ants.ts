import { TRANSPARENT } from '../pixels/color.js';
import { boundsOf, intersect, type Rect } from '../pixels/rect.js';
import { forEachTileIn, tileRect, type Surface } from '../pixels/surface.js';
import { offsetInTile, TILE_SIZE } from '../pixels/tile.js';

/** The border of a mask, as straight runs. */
export interface Ants {
  /** SVG path data, in the mask's pixels. */
  readonly path: string;
  readonly runs: number;
  /** 1 if the border is exact. Otherwise it goes around the blocks of this side that hold a selected pixel. */
  readonly block: number;
}

/** More than a browser can stroke while the pointer moves. */
const MOST_RUNS = 16_000;

const reducedTiles = new WeakMap<Uint32Array, Map<number, Uint8Array>>();

/** 1 for each block of the tile that holds a selected pixel. `width` and `height` are those of the part in use. */
function reduce(tile: Uint32Array, block: number, width: number, height: number): Uint8Array {
  const known = reducedTiles.get(tile) ?? new Map<number, Uint8Array>();
  const key = (block << 16) | (width << 8) | height;
  let cells = known.get(key);
  if (cells) return cells;
  const [side, shift] = [TILE_SIZE / block, Math.log2(block)];
  cells = new Uint8Array(side * side);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++)
      if (tile[offsetInTile(x, y)] !== TRANSPARENT) cells[(y >> shift) * side + (x >> shift)] = 1;
  }
  reducedTiles.set(tile, known.set(key, cells));
  return cells;
}

/** The blocks of `area`, which starts on a block's corner, with an empty one all round. */
function gridOf(
  mask: Surface,
  area: Rect,
  block: number,
): { cells: Uint8Array; columns: number; rows: number } {
  const [columns, rows] = [area.width, area.height].map((length) => Math.ceil(length / block) + 2);
  const cells = new Uint8Array(columns * rows);
  forEachTileIn(mask, area, (column, row, part) => {
    const tile = mask.rows[row][column];
    if (tile === TRANSPARENT) return;
    const used = intersect(tileRect(column, row), boundsOf(mask)) as Rect;
    const reduced = typeof tile === 'number' ? undefined : reduce(tile, block, used.width, used.height);
    const across = Math.ceil(part.width / block);
    for (let y = 0; y * block < part.height; y++) {
      const to = ((part.y - area.y) / block + y + 1) * columns + (part.x - area.x) / block + 1;
      const from = (((part.y - used.y) / block + y) * TILE_SIZE + part.x - used.x) / block;
      if (reduced) cells.set(reduced.subarray(from, from + across), to);
      else cells.fill(1, to, to + across);
    }
  });
  return { cells, columns, rows };
}

function trace(mask: Surface, area: Rect, block: number, budget: number): Ants | undefined {
  const { cells, columns, rows } = gridOf(mask, area, block);
  const xAt = (column: number): number => area.x + Math.min(area.width, (column - 1) * block);
  const yAt = (row: number): number => area.y + Math.min(area.height, (row - 1) * block);
  const runs: string[] = [];
  /** For each column, the row on which the run down its left side began. */
  const tops = new Int32Array(columns);
  for (let row = 1; row < rows; row++) {
    let left = 0;
    for (let column = 1, at = row * columns + 1; column < columns; column++, at++) {
      if (cells[at] !== cells[at - columns]) left ||= column;
      else if (left) {
        runs.push(`M${xAt(left)} ${yAt(row)}H${xAt(column)}`);
        left = 0;
      }
      if (cells[at] !== cells[at - 1]) tops[column] ||= row;
      else if (tops[column]) {
        runs.push(`M${xAt(column)} ${yAt(tops[column])}V${yAt(row)}`);
        tops[column] = 0;
      }
    }
    if (runs.length > budget) return undefined;
  }
  return { path: runs.join(''), runs: runs.length, block };
}

/** `area`, grown to multiples of `step` and cut to the mask. */
function snapped(mask: Surface, { x, y, width, height }: Rect, step: number): Rect | undefined {
  const [left, top] = [x, y].map((edge) => Math.floor(edge / step) * step);
  const [right, bottom] = [x + width, y + height].map((edge) => Math.ceil(edge / step) * step);
  return intersect({ x: left, y: top, width: right - left, height: bottom - top }, boundsOf(mask));
}

/** The part to trace while `seen` is in sight. Where it cuts the mask is out of sight, and a short pan keeps it. */
export const tracedArea = (mask: Surface, { x, y, width, height }: Rect): Rect | undefined =>
  snapped(mask, { x: x - 1, y: y - 1, width: width + 2, height: height + 2 }, 16);

/**
 * The border inside `area`, which comes from `tracedArea`. Its cost follows the screen, not the mask: detail finer
 * than `finest` pixels is left out, and so is more if there would be too many runs to draw.
 */
export function antsOf(mask: Surface, area: Rect, finest = 1): Ants {
  let block = Math.min(TILE_SIZE, 2 ** Math.max(0, Math.floor(Math.log2(finest))));
  for (; ; block *= 2) {
    const ants = trace(
      mask,
      snapped(mask, area, block) ?? area,
      block,
      block < TILE_SIZE ? MOST_RUNS : Infinity,
    );
    if (ants) return ants;
  }
}
