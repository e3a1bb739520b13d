import type { Point } from '../pixels/rect.js';
import type { Line } from '../raster/shape.js';

export const lineBetween = (from: Point, to: Point): Line => ({
  kind: 'line',
  x0: from.x,
  y0: from.y,
  x1: to.x,
  y1: to.y,
});
