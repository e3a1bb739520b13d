import { over } from './blend.js';
import { alpha, TRANSPARENT, type Color } from './color.js';
import type { Surface } from './surface.js';
import { compactTile, copyTile, TILE_AREA, tilePixel, tileReader, type Tile } from './tile.js';
import type { Work } from './work.js';

/** A surface of `base`'s size, made a tile at a time. It shares with `base` whatever comes out the same. */
export function* rebuild(base: Surface, tileAt: (column: number, row: number) => Tile): Work<Surface> {
  const rows: (readonly Tile[])[] = [];
  for (const [row, before] of base.rows.entries()) {
    const tiles = before.map((_, column) => tileAt(column, row));
    rows.push(tiles.every((tile, column) => tile === before[column]) ? before : tiles);
    yield;
  }
  return rows.every((tiles, row) => tiles === base.rows[row]) ? base : { ...base, rows };
}

const readTile = tileReader();

/** The cheapest tile with these pixels; `before` itself if they are its own. */
function settled(before: Tile, pixels: Uint32Array): Tile {
  if (typeof before === 'number') return compactTile(pixels);
  for (let offset = 0; offset < TILE_AREA; offset++)
    if (pixels[offset] !== before[offset]) return compactTile(pixels);
  return before;
}

/** `inside` wherever `mask` is not transparent, and `outside` elsewhere. All three have one size. */
export function choose(mask: Surface, inside: Surface | Color, outside: Surface): Work<Surface> {
  return rebuild(outside, (column, row) => {
    const chosen = mask.rows[row][column];
    const yes = typeof inside === 'number' ? inside : inside.rows[row][column];
    const no = outside.rows[row][column];
    if (yes === no) return no;
    if (typeof chosen === 'number') return alpha(chosen) > 0 ? yes : no;
    const [pixels, source] = [copyTile(no), readTile(yes)];
    for (let offset = 0; offset < TILE_AREA; offset++)
      if (alpha(chosen[offset]) > 0) pixels[offset] = source[offset];
    return settled(no, pixels);
  });
}

const stackColors = (below: Color, above: Color): Color =>
  below === TRANSPARENT ? above : over(below, above);

/** Lays one surface over another of its size. */
export function stack(below: Surface, above: Surface): Work<Surface> {
  return rebuild(below, (column, row) => {
    const lower = below.rows[row][column];
    const upper = above.rows[row][column];
    if (upper === TRANSPARENT) return lower;
    if (lower === TRANSPARENT) return upper;
    if (typeof upper === 'number' && (typeof lower === 'number' || alpha(upper) === 255))
      return stackColors(tilePixel(lower, 0), upper);
    const [pixels, source] = [copyTile(lower), readTile(upper)];
    for (let offset = 0; offset < TILE_AREA; offset++) {
      if (alpha(source[offset]) === 255) pixels[offset] = source[offset];
      else if (source[offset] !== TRANSPARENT) pixels[offset] = stackColors(pixels[offset], source[offset]);
    }
    return settled(lower, pixels);
  });
}

export function mapColors(surface: Surface, map: (color: Color) => Color): Work<Surface> {
  return rebuild(surface, (column, row) => {
    const tile = surface.rows[row][column];
    if (typeof tile === 'number') return map(tile);
    const pixels = new Uint32Array(TILE_AREA);
    for (let offset = 0; offset < TILE_AREA; offset++)
      pixels[offset] =
        offset > 0 && tile[offset] === tile[offset - 1] ? pixels[offset - 1] : map(tile[offset]);
    return settled(tile, pixels);
  });
}
