import { FrameBuffer } from '../../pixels/frame-buffer.js';
import { intersect, type Rect, type Size } from '../../pixels/rect.js';
import type { Recycler } from '../../pixels/recycler.js';
import {
  forEachTileIn,
  readSurface,
  solidSurface,
  withTiles,
  type PlacedTile,
  type Surface,
} from '../../pixels/surface.js';
import { compactTile, copyTile, offsetInTile, type Tile } from '../../pixels/tile.js';
import type { Work } from '../../pixels/work.js';
import type { Picture } from '../picture.js';
import type { Layer, Tilemap, Tileset } from '../structure.js';
import { tileIndexOf, tilePlace, tilesetKey, tilesetSize } from './tileset.js';
import { cellBox, placesUnder } from './cells.js';
import { offsetThrough } from './flips.js';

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
  const flipped = new FrameBuffer(tile.width, tile.height);
  for (let y = 0, at = 0; y < tile.height; y++)
    for (let x = 0; x < tile.width; x++)
      flipped.pixels[at++] = tile.pixels[offsetThrough(cell, x, y, tile)] ?? 0;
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

/** Gives `cellImage`, remembering what it gave. A cell past the tileset's end is empty. */
export function cellImages(tiles: DrawnTileset): (cell: number) => FrameBuffer {
  const { count, tile } = tiles.tileset;
  const images = new Map<number, FrameBuffer>();
  return (cell) => {
    const known = images.get(cell);
    if (known) return known;
    if (images.size * tile.width * tile.height > MOST_KEPT) images.clear();
    const image = cellImage(tiles, tileIndexOf(cell) < count ? cell : 0);
    images.set(cell, image);
    return image;
  };
}

/** Draws the stale cells of a surface that has the map's pixels in all the others. Blocks with the same cells share their pixels. */
export function* redrawCells(
  surface: Surface,
  tiles: DrawnTileset,
  map: Tilemap,
  isStale: (cell: number, offset: number) => boolean,
  recycler?: Recycler,
): Work<Surface> {
  const size = tiles.tileset.tile;
  const { width, height } = size;
  const imageOf = cellImages(tiles);

  function drawBlock(old: Tile, part: Rect): Tile {
    const pixels = recycler?.copyTile(old) ?? copyTile(old);
    const places = placesUnder(map, size, part);
    for (let row = places.y; row < places.y + places.height; row++)
      for (let column = places.x; column < places.x + places.width; column++) {
        const offset = row * map.columns + column;
        const cell = map.cells[offset];
        if (!isStale(cell, offset)) continue;
        const [source, box] = [imageOf(cell).pixels, cellBox(map, size, { x: column, y: row })];
        const shown = intersect(box, part) as Rect;
        for (let y = shown.y; y < shown.y + shown.height; y++) {
          const from = (y - box.y) * width + shown.x - box.x;
          const to = offsetInTile(shown.x, y);
          for (let i = 0; i < shown.width; i++) pixels[to + i] = source[from + i];
        }
      }
    return compactTile(pixels);
  }

  /** Names all that a block's pixels depend on, if they are stale. */
  function staleContent(part: Rect): string | undefined {
    const places = placesUnder(map, size, part);
    const [across, down] = [(part.x - map.x) % width, (part.y - map.y) % height];
    const content = [offsetInTile(part.x, part.y), part.width, part.height, across, down];
    let stale = false;
    for (let row = places.y; row < places.y + places.height; row++)
      for (let at = row * map.columns + places.x, end = at + places.width; at < end; at++) {
        stale ||= isStale(map.cells[at], at);
        content.push(map.cells[at]);
      }
    return stale ? content.join() : undefined;
  }

  const parts: [column: number, row: number, part: Rect][] = [];
  forEachTileIn(surface, tilemapBox(map, size), (...placed) => parts.push(placed));
  const byContent = new Map<string, Tile>();
  const drawn: PlacedTile[] = [];
  for (const [index, [column, row, part]] of parts.entries()) {
    if (index % 64 === 63) yield index / parts.length;
    const content = staleContent(part);
    if (content === undefined) continue;
    const tile = byContent.get(content) ?? drawBlock(surface.rows[row][column], part);
    byContent.set(content, tile);
    drawn.push({ column, row, tile });
  }
  return withTiles(surface, drawn);
}

/** A tilemap's pixels on a canvas of this size. */
export const drawTilemap = (canvas: Size, tiles: DrawnTileset, map: Tilemap): Work<Surface> =>
  redrawCells(solidSurface(canvas), tiles, map, (cell) => cell !== 0);
