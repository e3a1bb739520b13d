import { rectBetween, type Point, type Rect } from '../pixels/rect.js';
import type { Ellipse, Line } from '../raster/shape.js';
import type { Stroke } from './tool.js';

export const lineBetween = (from: Point, to: Point): Line => ({
  kind: 'line',
  x0: from.x,
  y0: from.y,
  x1: to.x,
  y1: to.y,
});

const opposite = (centre: Point, { x, y }: Point): Point => ({ x: 2 * centre.x - x, y: 2 * centre.y - y });

export function draggedLine({ points: [from, to], modifiers }: Stroke): Line {
  return lineBetween(modifiers.mod ? opposite(from, to) : from, to);
}

/** The box from corner to corner, or around its start with Ctrl. A square is the largest that fits the drag. */
export function draggedBox({ points: [from, to], modifiers }: Stroke, square = modifiers.shift): Rect {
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
