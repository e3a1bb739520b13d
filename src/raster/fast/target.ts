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
