import { lineBetween } from '../paint/line-between.js';
import { rectBetween, type Point, type Rect } from '../pixels/rect.js';
import type { Ellipse, Line } from '../raster/shape.js';
import { snappedBox } from './snapping.js';
import type { Stroke } from './tool.js';

const opposite = (centre: Point, { x, y }: Point): Point => ({ x: 2 * centre.x - x, y: 2 * centre.y - y });

/** One step of each slope that Shift allows: level, 2:1, 45°, 1:2 and upright. */
const SNAP_STEPS: readonly Point[] = [
  { x: 1, y: 0 },
  { x: 2, y: 1 },
  { x: 1, y: 1 },
  { x: 1, y: 2 },
  { x: 0, y: 1 },
];

/**
 * Where a segment towards `to` ends when snapped to 0°, 2:1, 45°, 1:2 or 90°. Its box holds a whole number
 * of steps, so every run is as long as the next, the first and last included.
 */
export function snappedEnd(from: Point, to: Point): Point {
  const dx = Math.abs(to.x - from.x);
  const dy = Math.abs(to.y - from.y);
  const offAngle = ({ x, y }: Point): number => Math.abs(Math.atan2(y, x) - Math.atan2(dy, dx));
  const step = SNAP_STEPS.reduce((best, next) => (offAngle(next) < offAngle(best) ? next : best));
  const steps = Math.round(((dx + 1) * step.x + (dy + 1) * step.y) / (step.x ** 2 + step.y ** 2));
  return {
    x: from.x + Math.sign(to.x - from.x) * Math.max(0, steps * step.x - 1),
    y: from.y + Math.sign(to.y - from.y) * Math.max(0, steps * step.y - 1),
  };
}

/** From end to end, or about its start with Ctrl. Shift snaps it. */
export function draggedLine({ points: [from, to], modifiers }: Stroke): Line {
  const start = modifiers.mod ? opposite(from, to) : from;
  return lineBetween(start, modifiers.shift ? snappedEnd(start, to) : to);
}

/** The box from corner to corner, or around its start with Ctrl. A square is the largest that fits the drag. */
export function draggedBox(stroke: Stroke, grid?: Rect, square = stroke.modifiers.shift): Rect {
  if (grid) return snappedBox(stroke, grid, square);
  const {
    points: [from, to],
    modifiers,
  } = stroke;
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const side = Math.min(Math.abs(dx), Math.abs(dy));
  const corner = square ? { x: from.x + Math.sign(dx) * side, y: from.y + Math.sign(dy) * side } : to;
  return rectBetween(modifiers.mod ? opposite(from, corner) : from, corner);
}

export function ellipseIn({ x, y, width, height }: Rect): Ellipse {
  const rx = (width - 1) / 2;
  const ry = (height - 1) / 2;
  return { kind: 'ellipse', cx: x + rx, cy: y + ry, rx, ry };
}

export const sizeText = ({ width, height }: Rect): string => `${width} × ${height}`;
