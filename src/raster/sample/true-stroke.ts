import type { Rect } from '../../pixels/rect.js';
import type { Region } from '../algorithm.js';
import { asEllipse, type Ellipse, type Line, type Primitive } from '../shape.js';
import { EllipseDistance } from './ellipse-distance.js';

/** An edge whose radius of curvature is at least this bends too little within a pixel to matter. */
const NEARLY_STRAIGHT = 24;

function pixelsAround(cx: number, cy: number, halfWidth: number, halfHeight: number): Rect {
  const x = Math.floor(cx - halfWidth);
  const y = Math.floor(cy - halfHeight);
  return { x, y, width: Math.ceil(cx + halfWidth) - x + 1, height: Math.ceil(cy + halfHeight) - y + 1 };
}

/** The rectangle `width` wide that reaches half of that past each end. A dot is a level line of no length. */
function lineStroke({ x0, y0, x1, y1 }: Line, width: number): Region {
  const length = Math.hypot(x1 - x0, y1 - y0);
  const cos = length === 0 ? 1 : (x1 - x0) / length;
  const sin = length === 0 ? 0 : (y1 - y0) / length;
  const across = (x: number, y: number): number => (y - y0) * cos - (x - x0) * sin;
  const pastEnd = (x: number, y: number): number =>
    Math.abs((x - x0) * cos + (y - y0) * sin - length / 2) - (length + width) / 2;
  return {
    bounds: pixelsAround(
      (x0 + x1) / 2,
      (y0 + y1) / 2,
      Math.abs(x1 - x0) / 2 + width,
      Math.abs(y1 - y0) / 2 + width,
    ),
    distance(x, y) {
      const side = Math.abs(across(x, y)) - width / 2;
      const end = pastEnd(x, y);
      return side > 0 && end > 0 ? Math.sqrt(side * side + end * end) : Math.max(side, end);
    },
    bandAt(x, y) {
      if (pastEnd(x, y) > -1) return undefined;
      const offset = across(x, y);
      return { normalX: -sin, normalY: cos, from: -width / 2 - offset, to: width / 2 - offset };
    },
  };
}

/** All points within half of `width` of the curve and, with `fill`, inside it. */
function roundStroke({ cx, cy, rx, ry }: Ellipse, width: number, fill: boolean): Region {
  const curve = new EllipseDistance(rx, ry);
  return {
    bounds: pixelsAround(cx, cy, rx + width / 2, ry + width / 2),
    distance(x, y) {
      const offset = curve.from(x - cx, y - cy);
      return (fill ? offset : Math.abs(offset)) - width / 2;
    },
    bandAt(x, y) {
      const near = curve.tangentNear(x - cx, y - cy, NEARLY_STRAIGHT + width / 2);
      if (!near) return undefined;
      const { normalX, normalY, offset } = near;
      return { normalX, normalY, from: fill ? -Infinity : -width / 2 - offset, to: width / 2 - offset };
    },
  };
}

/** The part of the plane that a shape's stroke would ink if there were no pixels. */
export const trueStroke = (shape: Primitive, width: number, fill: boolean): Region =>
  shape.kind === 'line' ? lineStroke(shape, width) : roundStroke(asEllipse(shape), width, fill);
