import type { Surface } from '../pixels/surface.js';
import { TILE_AREA, TILE_SHIFT, TILE_SIZE, type Tile } from '../pixels/tile.js';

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

/** One tile of the surface reduced to the middle pixel of each `stride` × `stride` block. */
export function reducedTile(surface: Surface, stride: number, column: number, row: number): Tile {
  if (stride === 1) return surface.rows[row][column];
  const sole = soleColor(surface, stride, column, row);
  if (sole !== undefined) return sole;
  const pixels = new Uint32Array(TILE_AREA);
  const [left, top] = [column, row].map((tiles) => tiles * TILE_SIZE * stride + (stride >> 1));
  for (let down = 0; down < TILE_SIZE; down++) {
    const y = Math.min(surface.height - 1, top + down * stride);
    const tiles = surface.rows[y >> TILE_SHIFT];
    const rowStart = (y % TILE_SIZE) << TILE_SHIFT;
    for (let across = 0; across < TILE_SIZE; across++) {
      const x = Math.min(surface.width - 1, left + across * stride);
      const tile = tiles[x >> TILE_SHIFT];
      pixels[(down << TILE_SHIFT) | across] =
        typeof tile === 'number' ? tile : tile[rowStart | (x % TILE_SIZE)];
    }
  }
  return pixels;
}
