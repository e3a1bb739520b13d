import type { Rect, Size } from '../../pixels/rect.js';
import type { Tileset } from '../structure.js';

// A tileset's pixels are one surface, under `tilesetKey`, with the tiles in rows.

export const tilesetKey = (id: number): string => `tileset-${id}`;

/** Added to a tile's index in a cell. The diagonal flip, which swaps x and y, comes first. */
export const TILE_FLIPS = { x: 1 << 16, y: 1 << 17, diagonal: 1 << 18 } as const;

export const tileIndexOf = (cell: number): number => cell & 0xffff;

const ROW_PIXELS = 4096;
/** The surface grows by this much at a time, since history stores a surface whole when its size changes. */
const GROWTH = 256;

const columnsOf = ({ width }: Size): number => Math.max(1, Math.floor(ROW_PIXELS / width));

export function tilesetSize({ tile, count }: Tileset): Size {
  const columns = columnsOf(tile);
  const height = Math.ceil(count / columns) * tile.height;
  return { width: columns * tile.width, height: Math.ceil(height / GROWTH) * GROWTH };
}

/** Where a tile lies in the tileset's surface. */
export function tilePlace({ tile }: Tileset, index: number): Rect {
  const columns = columnsOf(tile);
  return {
    x: (index % columns) * tile.width,
    y: Math.floor(index / columns) * tile.height,
    width: tile.width,
    height: tile.height,
  };
}
