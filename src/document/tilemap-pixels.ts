import { FrameBuffer } from '../pixels/frame-buffer.js';
import { boundsOf, intersect, type Rect, type Size } from '../pixels/rect.js';
import {
  forEachTileIn,
  readSurface,
  solidSurface,
  withTiles,
  type PlacedTile,
  type Surface,
} from '../pixels/surface.js';
import { compactTile, TILE_SIZE } from '../pixels/tile.js';
import type { Work } from '../pixels/work.js';
import type { Picture } from './picture.js';
import type { Layer, Tilemap, Tileset } from './structure.js';
import { TILE_FLIPS, tileIndexOf, tilePlace, tilesetKey, tilesetSize } from './tileset.js';

/** A tileset with its pixels. */
export interface DrawnTileset {
  readonly tileset: Tileset;
  readonly surface: Surface;
}

export const drawnTileset = ({ surfaces }: Picture, tileset: Tileset): DrawnTileset => ({
  tileset,
  surface: surfaces.get(tilesetKey(tileset.id)) ?? solidSurface(tilesetSize(tileset)),
});

/** Undefined unless it is a tilemap layer. */
export function tilesOfLayer(picture: Picture, layer: Layer): DrawnTileset | undefined {
  const tileset =
    layer.kind === 'tilemap' ? picture.tilesets?.find(({ id }) => id === layer.tileset) : undefined;
  return tileset && drawnTileset(picture, tileset);
}

/** A cell's tile, flipped as the cell says. A diagonal flip cuts a tile that is not square. */
export function cellImage({ tileset, surface }: DrawnTileset, cell: number): FrameBuffer {
  const tile = readSurface(surface, tilePlace(tileset, tileIndexOf(cell)));
  if (cell === tileIndexOf(cell)) return tile;
  const { width, height } = tile;
  const flipped = new FrameBuffer(width, height);
  for (let y = 0, at = 0; y < height; y++) {
    const down = cell & TILE_FLIPS.y ? height - 1 - y : y;
    for (let x = 0; x < width; x++, at++) {
      const across = cell & TILE_FLIPS.x ? width - 1 - x : x;
      flipped.pixels[at] =
        cell & TILE_FLIPS.diagonal ? tile.getPixel(down, across) : tile.getPixel(across, down);
    }
  }
  return flipped;
}

export const tilemapBox = ({ x, y, columns, rows }: Tilemap, { width, height }: Size): Rect => ({
  x,
  y,
  width: columns * width,
  height: rows * height,
});

/** The images of cells are kept for reuse until they have this many pixels. */
const MOST_KEPT = 1 << 24;

/** Draws the map afresh in every tile of `surface` that `area` touches. A cell past the tileset's end is empty. */
export function* redrawTilemap(
  surface: Surface,
  tiles: DrawnTileset,
  map: Tilemap,
  area: Rect,
): Work<Surface> {
  const { count, tile: size } = tiles.tileset;
  const { width, height } = size;
  const images = new Map<number, FrameBuffer>();
  const imageOf = (cell: number): FrameBuffer => {
    const known = images.get(cell);
    if (known) return known;
    if (images.size * width * height > MOST_KEPT) images.clear();
    const image = cellImage(tiles, cell);
    images.set(cell, image);
    return image;
  };

  function drawBlock(block: Rect, part: Rect): Uint32Array {
    const pixels = new Uint32Array(TILE_SIZE * TILE_SIZE);
    for (let y = part.y; y < part.y + part.height; y++) {
      const [first, down] = [Math.floor((y - map.y) / height) * map.columns, (y - map.y) % height];
      for (let x = part.x, end = part.x + part.width; x < end;) {
        const [cell, across] = [map.cells[first + Math.floor((x - map.x) / width)], (x - map.x) % width];
        const run = Math.min(width - across, end - x);
        if (tileIndexOf(cell) > 0 && tileIndexOf(cell) < count) {
          const [source, from] = [imageOf(cell).pixels, down * width + across];
          const to = (y - block.y) * TILE_SIZE + x - block.x;
          for (let i = 0; i < run; i++) pixels[to + i] = source[from + i];
        }
        x += run;
      }
    }
    return pixels;
  }

  const places: [column: number, row: number][] = [];
  forEachTileIn(surface, area, (column, row) => places.push([column, row]));
  const shown = intersect(tilemapBox(map, size), boundsOf(surface));
  const drawn: PlacedTile[] = [];
  for (const [column, row] of places) {
    const block = { x: column * TILE_SIZE, y: row * TILE_SIZE, width: TILE_SIZE, height: TILE_SIZE };
    const part = shown && intersect(block, shown);
    if (drawn.push({ column, row, tile: part ? compactTile(drawBlock(block, part)) : 0 }) % 64 === 0)
      yield drawn.length / places.length;
  }
  return withTiles(surface, drawn);
}

/** A tilemap's pixels on a canvas of this size. */
export const drawTilemap = (canvas: Size, tiles: DrawnTileset, map: Tilemap): Work<Surface> =>
  redrawTilemap(solidSurface(canvas), tiles, map, tilemapBox(map, tiles.tileset.tile));
