import type { Surface } from '../pixels/surface.js';
import { TILE_SHIFT, TILE_SIZE, type Tile } from '../pixels/tile.js';

/** The one colour of the block of `stride` × `stride` tiles, if it has just one. */
function soleColor({ rows }: Surface, stride: number, column: number, row: number): Tile | undefined {
  const first = rows[row * stride][column * stride];
  if (typeof first !== 'number') return undefined;
  for (const tiles of rows.slice(row * stride, (row + 1) * stride)) {
    const end = Math.min(tiles.length, (column + 1) * stride);
    for (let at = column * stride; at < end; at++) if (tiles[at] !== first) return undefined;
  }
  return first;
}

/** One tile of the surface reduced to the middle pixel of each `stride` × `stride` block. It may be written in `pixels`. */
export function reducedTile(
  surface: Surface,
  stride: number,
  column: number,
  row: number,
  pixels: Uint32Array,
): Tile {
  if (stride === 1) return surface.rows[row][column];
  const sole = soleColor(surface, stride, column, row);
  if (sole !== undefined) return sole;
  const [left, top] = [column, row].map((tiles) => tiles * TILE_SIZE * stride + (stride >> 1));
  const lastColumn = surface.width - 1;
  for (let down = 0; down < TILE_SIZE; down++) {
    const y = Math.min(surface.height - 1, top + down * stride);
    const tiles = surface.rows[y >> TILE_SHIFT];
    const rowStart = (y % TILE_SIZE) << TILE_SHIFT;
    // A source tile at a time.
    for (let across = 0; across < TILE_SIZE;) {
      const first = Math.min(lastColumn, left + across * stride);
      const tile = tiles[first >> TILE_SHIFT];
      const end =
        first === lastColumn
          ? TILE_SIZE
          : Math.min(
              TILE_SIZE,
              across + 1 + Math.floor((Math.min(lastColumn, first | (TILE_SIZE - 1)) - first) / stride),
            );
      const start = down << TILE_SHIFT;
      if (typeof tile === 'number') for (; across < end; across++) pixels[start + across] = tile;
      else
        for (let from = rowStart | (first % TILE_SIZE); across < end; across++, from += stride)
          pixels[start + across] = tile[from];
    }
  }
  return pixels;
}
