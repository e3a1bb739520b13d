import type { Color } from './color.js';

export const TILE_SHIFT = 6;
export const TILE_SIZE = 1 << TILE_SHIFT;
export const TILE_AREA = TILE_SIZE * TILE_SIZE;

/**
 * A square of pixels: one colour for all, or a colour each, row by row. Never changed once shared.
 * What a tile holds past its surface's right or bottom edge means nothing.
 */
export type Tile = Color | Uint32Array;

/** Where the surface's pixel (x, y) lies inside its tile. */
export const offsetInTile = (x: number, y: number): number =>
  ((y & (TILE_SIZE - 1)) << TILE_SHIFT) | (x & (TILE_SIZE - 1));

export const tilePixel = (tile: Tile, offset: number): Color =>
  typeof tile === 'number' ? tile : tile[offset];

/** Makes a reader that gives any tile as an array, for tight loops. What it gives holds until its next call. */
export function tileReader(): (tile: Tile) => Uint32Array {
  const solid = new Uint32Array(TILE_AREA);
  return (tile) => (typeof tile !== 'number' ? tile : solid[0] === tile ? solid : solid.fill(tile));
}

/** A private copy that may be written to. */
export const copyTile = (tile: Tile): Uint32Array =>
  typeof tile === 'number' ? new Uint32Array(TILE_AREA).fill(tile) : tile.slice();

/** The cheapest tile with these pixels. */
export function compactTile(pixels: Uint32Array): Tile {
  for (let offset = 1; offset < TILE_AREA; offset++) if (pixels[offset] !== pixels[0]) return pixels;
  return pixels[0];
}
