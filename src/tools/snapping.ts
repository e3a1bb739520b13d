import { cellAt, nearestCrossing } from '../document/grid.js';
import type { Size, Point, Rect } from '../pixels/rect.js';
import type { Follower, Stroke, ToolContext } from './tool.js';

// Where there may be no grid to snap to, nothing is then changed.

/** The pixel just past the nearest crossing. On the picture's far edges that is out of sight, so it is the last one. */
export function snappedPoint(pixel: Point, size: Size, grid: Rect | undefined): Point {
  if (!grid) return pixel;
  const { x, y } = nearestCrossing(grid, { x: pixel.x + 0.25, y: pixel.y + 0.25 });
  const inSight = (at: number, side: number): number => (at === side ? at - 1 : at);
  return { x: inSight(x, size.width), y: inSight(y, size.height) };
}

/** The corner of a box that lies across from `anchor`, so that the box ends at the nearest lines. */
export function snappedCorner(anchor: Point, corner: Point, grid: Rect): Point {
  const { x, y } = nearestCrossing(grid, { x: corner.x + 0.5, y: corner.y + 0.5 });
  return { x: x > anchor.x ? x - 1 : x, y: y > anchor.y ? y - 1 : y };
}

/** Has a tool follow strokes whose points are snapped. */
export const withSnappedPoints =
  (start: (context: ToolContext) => Follower) =>
  (context: ToolContext): Follower => {
    const [follow, { picture, drawing }] = [start(context), context];
    if (!drawing.snap) return follow;
    return (stroke) =>
      follow({ ...stroke, points: stroke.points.map((point) => snappedPoint(point, picture, drawing.snap)) });
  };

/** Whole cells between the lines nearest to the ends of a drag, and at least one. Ctrl makes its start the centre. */
export function snappedBox({ points: [from, to], modifiers }: Stroke, grid: Rect, square: boolean): Rect {
  const [start, end] = [from, to].map(({ x, y }) => nearestCrossing(grid, { x: x + 0.5, y: y + 0.5 }));
  const cell = cellAt(grid, { x: (from.x + to.x + 1) / 2, y: (from.y + to.y + 1) / 2 });
  const reaches = [Math.abs(end.x - start.x) || grid.width, Math.abs(end.y - start.y) || grid.height];
  const [across, down] = square ? reaches.map(() => Math.min(...reaches)) : reaches;
  const first = (axis: 'x' | 'y', reach: number): number => {
    if (modifiers.mod || end[axis] < start[axis]) return start[axis] - reach;
    return end[axis] === start[axis] ? cell[axis] : start[axis];
  };
  const sides = modifiers.mod ? 2 : 1;
  return { x: first('x', across), y: first('y', down), width: sides * across, height: sides * down };
}

/** The move nearest to `by` that brings a corner onto lines, or with none is of whole cells. An axis with no move gets none. */
export function snappedMove(held: Point | undefined, by: Point, grid: Rect | undefined): Point {
  if (!grid) return by;
  const corner = held ?? grid;
  const to = nearestCrossing(grid, { x: corner.x + by.x, y: corner.y + by.y });
  return { x: by.x && to.x - corner.x, y: by.y && to.y - corner.y };
}

/** The same for the sides of a box that `side` points at: −1, 0 or 1 on each axis. */
export const snappedPull = (box: Rect, side: Point, by: Point, grid: Rect | undefined): Point =>
  snappedMove(
    { x: box.x + (side.x > 0 ? box.width : 0), y: box.y + (side.y > 0 ? box.height : 0) },
    by,
    grid,
  );
