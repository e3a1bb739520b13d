import type { Point } from '../../pixels/rect.js';
import { asEllipse, type Primitive } from '../../raster/shape.js';

const scaled = (value: number, factor: number): number => (value + 0.5) * factor - 0.5;

export const scaledPoint = ({ x, y }: Point, factor: number): Point => ({
  x: scaled(x, factor),
  y: scaled(y, factor),
});

/** The same shape on a grid `factor` times as fine, whose top left corner is that of the pixel (0, 0). */
export function scaledShape(shape: Primitive, factor: number): Primitive {
  const at = (value: number): number => scaled(value, factor);
  if (shape.kind === 'line')
    return { kind: 'line', x0: at(shape.x0), y0: at(shape.y0), x1: at(shape.x1), y1: at(shape.y1) };
  const { cx, cy, rx, ry } = asEllipse(shape);
  return shape.kind === 'circle'
    ? { kind: 'circle', cx: at(cx), cy: at(cy), r: rx * factor }
    : { kind: 'ellipse', cx: at(cx), cy: at(cy), rx: rx * factor, ry: ry * factor };
}
