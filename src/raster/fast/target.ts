import type { Ellipse } from '../shape.js';

/** An image's pixels and the part of them to draw in. Signed, so that a colour stays a small integer. */
export interface Target {
  readonly pixels: Int32Array;
  readonly stride: number;
  readonly left: number;
  readonly top: number;
  /** The last column and row, not one past them. */
  readonly right: number;
  readonly bottom: number;
}

export const holds = (target: Target, left: number, top: number, right: number, bottom: number): boolean =>
  left >= target.left && top >= target.top && right <= target.right && bottom <= target.bottom;

export const holdsBox = (target: Target, { cx, cy, rx, ry }: Ellipse): boolean =>
  holds(target, cx - rx, cy - ry, cx + rx, cy + ry);

/** Stores those mirror images of a pixel that the target holds. x and y are whole steps from the box's middle pixels. */
export function storeClipped(target: Target, { cx, cy }: Ellipse, x: number, y: number, color: number): void {
  for (let quadrant = 0; quadrant < 4; quadrant++) {
    const column = (quadrant & 1 ? Math.ceil(cx) + x : Math.floor(cx) - x) | 0;
    const row = (quadrant & 2 ? Math.ceil(cy) + y : Math.floor(cy) - y) | 0;
    if (holds(target, column, row, column, row)) target.pixels[row * target.stride + column] = color;
  }
}
