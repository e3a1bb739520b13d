import type { LiveShape } from '../../document/live-shape.js';
import { boundsOf, intersect, type Point, type Rect, type Size } from '../../pixels/rect.js';
import { forEachTileIn } from '../../pixels/surface.js';
import { TILE_SHIFT, TILE_SIZE } from '../../pixels/tile.js';
import { footprintsOf, inkBox, runLength, runStart, tileKey } from './footprint.js';

// Finding shapes by their ink.

/** How far the nearest of its pixels inside `area` is from `point`. Infinite if it has none there. */
function distanceWithin(shape: LiveShape, size: Size, area: Rect, point: Point): number {
  const box = inkBox(shape, size);
  if (!box || !intersect(box, area)) return Infinity;
  let least = Infinity;
  for (const { tiles } of footprintsOf(shape, size))
    forEachTileIn(size, area, (column, row, part) => {
      for (const run of tiles.get(tileKey(column, row)) ?? []) {
        const y = row * TILE_SIZE + (runStart(run) >> TILE_SHIFT);
        const start = column * TILE_SIZE + (runStart(run) & (TILE_SIZE - 1));
        const [left, right] = [
          Math.max(start, part.x),
          Math.min(start + runLength(run), part.x + part.width) - 1,
        ];
        if (y < part.y || y >= part.y + part.height || left > right) continue;
        least = Math.min(least, Math.hypot(Math.max(0, left - point.x, point.x - right), y - point.y));
      }
    });
  return least;
}

/** The topmost shape that inks the pixel, or else the one with ink nearest it, within `reach`. */
export function shapeAt(
  shapes: readonly LiveShape[],
  size: Size,
  at: Point,
  reach = 0,
): LiveShape | undefined {
  const around = Math.floor(reach);
  const area = { x: at.x - around, y: at.y - around, width: 2 * around + 1, height: 2 * around + 1 };
  let best: { shape?: LiveShape; distance: number } = { distance: reach + 1e-9 };
  for (let index = shapes.length - 1; index >= 0 && best.distance > 0; index--) {
    const distance = distanceWithin(shapes[index], size, area, at);
    if (distance < best.distance) best = { shape: shapes[index], distance };
  }
  return best.shape;
}

/** Those with ink in the box. */
export function shapesIn(shapes: readonly LiveShape[], size: Size, box: Rect): LiveShape[] {
  const area = intersect(box, boundsOf(size));
  return area ? shapes.filter((shape) => distanceWithin(shape, size, area, area) < Infinity) : [];
}
