import { over } from './blend.js';
import { alpha, TRANSPARENT, type Color } from './color.js';
import type { Surface } from './surface.js';
import { compactTile, TILE_AREA, tilePixel, type Tile } from './tile.js';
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

/** The tile whose pixels `colorAt` gives; `before` itself if they are its own. */
export function repaintTile(before: Tile, colorAt: (color: Color, offset: number) => Color): Tile {
  let pixels: Uint32Array | undefined;
  for (let offset = 0; offset < TILE_AREA; offset++) {
    const old = tilePixel(before, offset);
    const color = colorAt(old, offset);
    if (color === old) continue;
    pixels ??= typeof before === 'number' ? new Uint32Array(TILE_AREA).fill(before) : before.slice();
    pixels[offset] = color;
  }
  return pixels ? compactTile(pixels) : before;
}

/** `inside` wherever `mask` is not transparent, and `outside` elsewhere. All three have one size. */
export function choose(mask: Surface, inside: Surface | Color, outside: Surface): Work<Surface> {
  return rebuild(outside, (column, row) => {
    const chosen = mask.rows[row][column];
    const yes = typeof inside === 'number' ? inside : inside.rows[row][column];
    const no = outside.rows[row][column];
    if (yes === no) return no;
    if (typeof chosen === 'number') return alpha(chosen) > 0 ? yes : no;
    return repaintTile(no, (color, offset) => (alpha(chosen[offset]) > 0 ? tilePixel(yes, offset) : color));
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
    return repaintTile(lower, (color, offset) => stackColors(color, tilePixel(upper, offset)));
  });
}

export function mapColors(surface: Surface, map: (color: Color) => Color): Work<Surface> {
  return rebuild(surface, (column, row) => {
    const tile = surface.rows[row][column];
    return typeof tile === 'number' ? map(tile) : repaintTile(tile, map);
  });
}
