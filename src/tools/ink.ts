import { over } from '../pixels/blend.js';
import { alpha, TRANSPARENT, withAlpha, type Color } from '../pixels/color.js';

/** Gives the new colour of the pixel (x, y), which a stroke covers by 1 to 255. */
export type Ink = (backdrop: Color, coverage: number, x: number, y: number) => Color;

export const paintInk =
  (color: Color): Ink =>
  (backdrop, coverage) =>
    over(backdrop, color, coverage);

export const eraseInk: Ink = (backdrop, coverage) => {
  const left = Math.round((alpha(backdrop) * (255 - coverage)) / 255);
  return left === 0 ? TRANSPARENT : withAlpha(backdrop, left);
};
