import { clamp, type Point, type Rect } from '../../src/pixels/rect.js';

export const keptIn = ({ x, y }: Point, room: Rect): Point => ({
  x: clamp(x, room.x, room.x + room.width),
  y: clamp(y, room.y, room.y + room.height),
});

/** A corner, or the middle of a side, of as much of `box` as lies in `room`. `side` is −1, 0 or 1 on each axis. */
export function onSide(box: Rect, side: Point, room: Rect): Point {
  const [from, to] = [keptIn(box, room), keptIn({ x: box.x + box.width, y: box.y + box.height }, room)];
  return {
    x: from.x + ((to.x - from.x) * (side.x + 1)) / 2,
    y: from.y + ((to.y - from.y) * (side.y + 1)) / 2,
  };
}

const SIDES: readonly Point[] = [
  { x: 0, y: -1 },
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
];

/** `gap` above the box, or beyond the first side where there is room for that, or else inside it. */
export function besideBox(box: Rect, gap: number, room: Rect): Point {
  const beyond = (side: Point, by: number): Point => {
    const { x, y } = onSide(box, side, room);
    return { x: x + side.x * by, y: y + side.y * by };
  };
  const fits = (at: Point): boolean => keptIn(at, room).x === at.x && keptIn(at, room).y === at.y;
  return SIDES.map((side) => beyond(side, gap)).find(fits) ?? beyond(SIDES[0], -gap);
}
