import { asEllipse, round, type Circle, type Ellipse } from '../shape.js';

/** The ellipse whose box has its four edges rounded to pixels. */
export function roundBox(shape: Circle | Ellipse): Ellipse {
  const { cx, cy, rx, ry } = asEllipse(shape);
  const left = round(cx - rx);
  const right = round(cx + rx);
  const top = round(cy - ry);
  const bottom = round(cy + ry);
  return {
    kind: 'ellipse',
    cx: (left + right) / 2,
    cy: (top + bottom) / 2,
    rx: (right - left) / 2,
    ry: (bottom - top) / 2,
  };
}

/** How far the middle pixel is from the centre: 0 across an odd diameter, ½ across an even one. */
export const middle = (radius: number): number => radius - Math.floor(radius);

/** The pixel centre nearest `offset`, both counted from the centre of a box with this radius. */
export const toPixel = (offset: number, radius: number): number =>
  round(offset - middle(radius)) + middle(radius);
