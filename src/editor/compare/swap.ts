import {
  forEachChangedTile,
  readSurface,
  surfacePixel,
  tileRect,
  withTiles,
  type PlacedTile,
  type Surface,
} from '../../pixels/surface.js';
import { compactTile, copyTile, TILE_AREA, TILE_SIZE, tilePixel } from '../../pixels/tile.js';

/** Whether a pixel that differs between `from` and `to` lies on or beside one that differs between `from` and `now`. */
export function changesMeet(from: Surface, to: Surface, now: Surface): boolean {
  if (from === now) return false;
  let met = false;
  forEachChangedTile(from, to, (column, row) => {
    if (met) return;
    const tile = tileRect(column, row);
    const side = TILE_SIZE + 2;
    const area = { x: tile.x - 1, y: tile.y - 1, width: side, height: side };
    const [was, is] = [from, now].map((surface) => readSurface(surface, area).pixels);
    const besideChange = (index: number): boolean => {
      const [x, y] = [area.x + (index % side), area.y + Math.floor(index / side)];
      return [-1, 0, 1].some((dy) =>
        [-1, 0, 1].some((dx) => surfacePixel(from, x + dx, y + dy) !== surfacePixel(to, x + dx, y + dy)),
      );
    };
    met = was.some((color, index) => color !== is[index] && besideChange(index));
  });
  return met;
}

/** `now`, with each pixel that differs between `from` and `to` as it is in `to`. */
export function withChanges(from: Surface, to: Surface, now: Surface): Surface {
  if (from === now) return to;
  const tiles: PlacedTile[] = [];
  forEachChangedTile(from, to, (column, row) => {
    const pixels = copyTile(now.rows[row][column]);
    for (let offset = 0; offset < TILE_AREA; offset++) {
      const color = tilePixel(to.rows[row][column], offset);
      if (color !== tilePixel(from.rows[row][column], offset)) pixels[offset] = color;
    }
    tiles.push({ column, row, tile: compactTile(pixels) });
  });
  return withTiles(now, tiles);
}
