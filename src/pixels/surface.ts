import { TRANSPARENT, type Color } from './color.js';
import { FrameBuffer } from './frame-buffer.js';
import { boundsOf, contains, intersect, type Point, type Rect, type Size } from './rect.js';
import { compactTile, copyTile, offsetInTile, TILE_SHIFT, TILE_SIZE, tilePixel, type Tile } from './tile.js';

/** An immutable image made of tiles. Edits share every untouched row and tile, so identity tells what changed. */
export interface Surface extends Size {
  readonly rows: readonly (readonly Tile[])[];
}

export interface PlacedTile {
  readonly column: number;
  readonly row: number;
  readonly tile: Tile;
}

export function solidSurface({ width, height }: Size, color: Color = TRANSPARENT): Surface {
  const row = new Array<Tile>(Math.ceil(width / TILE_SIZE)).fill(color);
  return { width, height, rows: new Array<Tile[]>(Math.ceil(height / TILE_SIZE)).fill(row) };
}

/** Transparent outside the surface. */
export function surfacePixel(surface: Surface, x: number, y: number): Color {
  if (!contains(boundsOf(surface), x, y)) return TRANSPARENT;
  return tilePixel(surface.rows[y >> TILE_SHIFT][x >> TILE_SHIFT], offsetInTile(x, y));
}

export const tileRect = (column: number, row: number): Rect => ({
  x: column * TILE_SIZE,
  y: row * TILE_SIZE,
  width: TILE_SIZE,
  height: TILE_SIZE,
});

/** The same surface, by identity, when no tile differs. */
export function withTiles(surface: Surface, tiles: Iterable<PlacedTile>): Surface {
  const copies = new Map<number, Tile[]>();
  for (const { column, row, tile } of tiles) {
    const copy = copies.get(row);
    if (copy) copy[column] = tile;
    else if (surface.rows[row][column] !== tile) copies.set(row, surface.rows[row].with(column, tile));
  }
  if (copies.size === 0) return surface;
  return { ...surface, rows: surface.rows.map((shared, row) => copies.get(row) ?? shared) };
}

/** Visits the tiles that are not shared between two surfaces of one size. */
export function forEachChangedTile(
  a: Surface,
  b: Surface,
  visit: (column: number, row: number) => void,
): void {
  if (a === b) return;
  a.rows.forEach((tiles, row) => {
    if (tiles === b.rows[row]) return;
    for (let column = 0; column < tiles.length; column++) {
      if (tiles[column] !== b.rows[row][column]) visit(column, row);
    }
  });
}

/** Visits each tile under `area`, with the part of `area` that lies on it and inside the surface. */
export function forEachTileIn(
  size: Size,
  area: Rect,
  visit: (column: number, row: number, part: Rect) => void,
): void {
  const inside = intersect(area, boundsOf(size));
  if (!inside) return;
  for (let row = inside.y >> TILE_SHIFT; row * TILE_SIZE < inside.y + inside.height; row++) {
    for (let column = inside.x >> TILE_SHIFT; column * TILE_SIZE < inside.x + inside.width; column++) {
      visit(column, row, intersect(inside, tileRect(column, row)) as Rect);
    }
  }
}

/** For a run no longer than a tile's row, a loop is quicker than making a subarray. */
function copyRun(source: Uint32Array, from: number, target: Uint32Array, to: number, length: number): void {
  for (let i = 0; i < length; i++) target[to + i] = source[from + i];
}

/** Copies an area out; what lies outside the surface is transparent. */
export function readSurface(surface: Surface, area: Rect = boundsOf(surface)): FrameBuffer {
  const image = new FrameBuffer(area.width, area.height);
  forEachTileIn(surface, area, (column, row, part) => {
    const tile = surface.rows[row][column];
    if (tile === TRANSPARENT) return;
    for (let y = part.y; y < part.y + part.height; y++) {
      const from = offsetInTile(part.x, y);
      const to = (y - area.y) * area.width + part.x - area.x;
      if (typeof tile === 'number') image.pixels.fill(tile, to, to + part.width);
      else copyRun(tile, from, image.pixels, to, part.width);
    }
  });
  return image;
}

/** Replaces the pixels under `image`, whose top left corner goes to `at`. */
export function writeSurface(surface: Surface, image: FrameBuffer, at: Point = { x: 0, y: 0 }): Surface {
  const tiles: PlacedTile[] = [];
  forEachTileIn(surface, { ...boundsOf(image), x: at.x, y: at.y }, (column, row, part) => {
    const pixels = copyTile(surface.rows[row][column]);
    for (let y = part.y; y < part.y + part.height; y++) {
      const from = (y - at.y) * image.width + part.x - at.x;
      copyRun(image.pixels, from, pixels, offsetInTile(part.x, y), part.width);
    }
    tiles.push({ column, row, tile: compactTile(pixels) });
  });
  return withTiles(surface, tiles);
}

export const surfaceFrom = (image: FrameBuffer): Surface => writeSurface(solidSurface(image), image);
