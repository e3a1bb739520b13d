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
import type { Work } from '../../pixels/work.js';

function changedTiles(from: Surface, to: Surface): [column: number, row: number][] {
  const places: [number, number][] = [];
  forEachChangedTile(from, to, (column, row) => places.push([column, row]));
  return places;
}

/** Whether a pixel that differs between `from` and `to` lies on or beside one that differs between `from` and `now`. */
function* changesMeet(from: Surface, to: Surface, now: Surface): Work<boolean> {
  if (from === now) return false;
  const side = TILE_SIZE + 2;
  for (const [column, row] of changedTiles(from, to)) {
    const tile = tileRect(column, row);
    const area = { x: tile.x - 1, y: tile.y - 1, width: side, height: side };
    const [was, is] = [from, now].map((surface) => readSurface(surface, area).pixels);
    const besideChange = (index: number): boolean => {
      const [x, y] = [area.x + (index % side), area.y + Math.floor(index / side)];
      return [-1, 0, 1].some((dy) =>
        [-1, 0, 1].some((dx) => surfacePixel(from, x + dx, y + dy) !== surfacePixel(to, x + dx, y + dy)),
      );
    };
    if (was.some((color, index) => color !== is[index] && besideChange(index))) return true;
    yield;
  }
  return false;
}

/** `now`, with each pixel that differs between `from` and `to` as it is in `to`. */
export function* withChanges(from: Surface, to: Surface, now: Surface): Work<Surface> {
  if (from === now) return to;
  const tiles: PlacedTile[] = [];
  for (const [column, row] of changedTiles(from, to)) {
    const pixels = copyTile(now.rows[row][column]);
    for (let offset = 0; offset < TILE_AREA; offset++) {
      const color = tilePixel(to.rows[row][column], offset);
      if (color !== tilePixel(from.rows[row][column], offset)) pixels[offset] = color;
    }
    tiles.push({ column, row, tile: compactTile(pixels) });
    yield;
  }
  return withTiles(now, tiles);
}

/** The first of `drawings` whose changes to each of `others` touch nothing that has changed since, in `now`. */
export function* firstUntouched(
  drawings: readonly Surface[],
  others: readonly Surface[],
  now: Surface,
): Work<Surface | undefined> {
  for (const drawing of drawings) {
    let isTouched = false;
    for (const other of others) isTouched ||= yield* changesMeet(drawing, other, now);
    if (!isTouched) return drawing;
  }
  return undefined;
}
