import type { Size } from '../../pixels/rect.js';
import { TILE_FLIPS, tileIndexOf } from './tileset.js';

const { x: X, y: Y, diagonal: DIAGONAL } = TILE_FLIPS;

export const flipsOf = (cell: number): number => cell - tileIndexOf(cell);

/** The cell as it looks with more flips along the axes. An empty one has none. */
export const flippedCell = (cell: number, flips: number): number => (tileIndexOf(cell) ? cell ^ flips : 0);

/** The cell with its horizontal and vertical flips exchanged. */
export const withAxesSwapped = (cell: number): number =>
  (cell & ~(X | Y)) | (cell & X ? Y : 0) | (cell & Y ? X : 0);

/** The cell turned a quarter clockwise. */
export const turnedCell = (cell: number): number => flippedCell(withAxesSwapped(cell), DIAGONAL | X);

export const isSquare = ({ width, height }: Size): boolean => width === height;

/** Every way in which a tile of this size can lie, plainest first. */
export const orientationsOf = (tile: Size): number[] =>
  [0, X, Y, X | Y].concat(isSquare(tile) ? [DIAGONAL | X, DIAGONAL | Y, DIAGONAL, DIAGONAL | X | Y] : []);

/** Where the cell's pixel (x, y) is among its tile's pixels, or −1 if a diagonal flip leaves it outside. */
export function offsetThrough(cell: number, x: number, y: number, { width, height }: Size): number {
  const across = cell & X ? width - 1 - x : x;
  const down = cell & Y ? height - 1 - y : y;
  if (!(cell & DIAGONAL)) return down * width + across;
  return down < width && across < height ? across * width + down : -1;
}

/** In words, for the status bar. */
export function tileCaption(cell: number): string {
  if (tileIndexOf(cell) === 0) return 'No tile';
  const ways: Readonly<Record<number, string>> = {
    0: '',
    [X]: ', mirrored',
    [Y]: ', upside down',
    [X | Y]: ', turned 180°',
    [DIAGONAL | X]: ', turned right',
    [DIAGONAL | Y]: ', turned left',
  };
  return `Tile ${tileIndexOf(cell)}${ways[flipsOf(cell)] ?? ', turned and flipped'}`;
}
