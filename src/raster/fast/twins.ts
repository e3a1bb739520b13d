import type { Shape } from '../curve/curve.js';
import { roundBox } from '../round/box.js';
import type { Request } from '../scan-convert.js';
import { COORDINATE_LIMIT, type Circle, type Ellipse, type Line } from '../shape.js';
import { isOpaque } from '../runs/blend.js';
import { storeBresenham } from './bresenham.js';
import { storeMidpointCircle } from './midpoint-circle.js';
import { MAX_RADIUS, storeMidpointEllipse } from './midpoint-ellipse.js';
import type { Target } from './target.js';
import { blendWu } from './wu.js';

const isCoordinate = (value: number): boolean =>
  typeof value === 'number' && Math.abs(value) <= COORDINATE_LIMIT;
const isRadius = (value: number): boolean => typeof value === 'number' && value >= 0 && value <= MAX_RADIUS;

function drawLine(target: Target, line: Line, id: string, color: number): boolean {
  if (!(isCoordinate(line.x0) && isCoordinate(line.y0) && isCoordinate(line.x1) && isCoordinate(line.y1)))
    return false;
  if (id === 'bresenham' && isOpaque(color)) storeBresenham(target, line, color);
  else if (id === 'wu') blendWu(target, line, color);
  else return false;
  return true;
}

function drawRound(target: Target, shape: Circle | Ellipse, id: string, color: number): boolean {
  // These twins store some pixels twice, which only opaque ink hides.
  if (id !== 'midpoint' || !isOpaque(color) || !isCoordinate(shape.cx) || !isCoordinate(shape.cy))
    return false;
  if (!(shape.kind === 'circle' ? isRadius(shape.r) : isRadius(shape.rx) && isRadius(shape.ry))) return false;
  const box = roundBox(shape);
  if (shape.kind === 'ellipse') storeMidpointEllipse(target, box, color);
  else if (box.rx === box.ry) storeMidpointCircle(target, box, color);
  else return false;
  return true;
}

/** Twins know one-pixel outlines, by the default conventions. */
export const suitsTwins = ({ algorithm, width, fill, stroke, options }: Request): boolean =>
  width === 1 &&
  !fill &&
  stroke !== false &&
  algorithm.options.every(({ id, convention, initial }) => !convention || options[id] === initial);

/**
 * Draws a one-pixel outline by a fast twin of the algorithm, which gives the very same pixels. False if there is
 * none for this case. There is none for a shape that would be refused.
 */
export function drawByTwin(target: Target, shape: Shape, id: string, color: number): boolean {
  if (shape.kind === 'line') return drawLine(target, shape, id, color);
  return (shape.kind === 'circle' || shape.kind === 'ellipse') && drawRound(target, shape, id, color);
}
