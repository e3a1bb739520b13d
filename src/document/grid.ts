import { boxBetween, clamp, type Point, type Rect } from '../pixels/rect.js';
import { LIMITS } from './checks/limits.js';
import type { Structure } from './structure.js';

const USUAL_GRID: Rect = { x: 0, y: 0, width: 16, height: 16 };

/** One cell of the picture's grid. */
export const gridOf = ({ grid }: Structure): Rect => grid ?? USUAL_GRID;

/** The cell that holds a pixel. */
export const cellAt = ({ x, y, width, height }: Rect, pixel: Point): Rect => ({
  x: x + Math.floor((pixel.x - x) / width) * width,
  y: y + Math.floor((pixel.y - y) / height) * height,
  width,
  height,
});

/** The crossing of grid lines that is nearest to a point. Pixel (x, y) has the point (x, y) at its top left corner. */
export function nearestCrossing(grid: Rect, point: Point): Point {
  const { x, y } = cellAt(grid, { x: point.x + grid.width / 2, y: point.y + grid.height / 2 });
  return { x, y };
}

/** The grid carried along as the picture's points go to `map` of them, to the nearest whole pixels. */
export function mapGrid<T extends Structure>(structure: T, map: (point: Point) => Point): T {
  const { grid } = structure;
  if (!grid) return structure;
  const cell = boxBetween(map(grid), map({ x: grid.x + grid.width, y: grid.y + grid.height }));
  const [width, height] = [cell.width, cell.height].map((side) => clamp(Math.round(side), 1, LIMITS.side));
  const offset = (at: number, side: number): number => ((Math.round(at) % side) + side) % side;
  return { ...structure, grid: { x: offset(cell.x, width), y: offset(cell.y, height), width, height } };
}
