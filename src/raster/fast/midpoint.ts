import type { Ellipse } from '../shape.js';
import { holds, type Target } from './target.js';

// Here x and y are whole steps from the middle pixels. Across an even diameter there are two of those.

/** A quadrant's walk: the row and the column of each step. It is filled, then stored four times over. */
const columns = new Int32Array(8192);
const rows = new Int32Array(8192);

/** Beyond this radius, a walk does not fit above, and an ellipse's decision value may pass 2⁵³. */
export const MAX_RADIUS = 4000;

function storeFourWays(
  target: Target,
  box: Ellipse,
  xs: Int32Array,
  ys: Int32Array,
  count: number,
  color: number,
): void {
  const { pixels, stride } = target;
  const left = Math.floor(box.cx) | 0;
  const right = Math.ceil(box.cx) | 0;
  const top = Math.floor(box.cy) | 0;
  const bottom = Math.ceil(box.cy) | 0;
  if (holds(target, box.cx - box.rx, box.cy - box.ry, box.cx + box.rx, box.cy + box.ry)) {
    for (let i = 0; i < count; i++) {
      const x = xs[i];
      const upper = Math.imul(top - ys[i], stride);
      const lower = Math.imul(bottom + ys[i], stride);
      pixels[(upper + left - x) | 0] = color;
      pixels[(upper + right + x) | 0] = color;
      pixels[(lower + left - x) | 0] = color;
      pixels[(lower + right + x) | 0] = color;
    }
    return;
  }
  for (let quadrant = 0; quadrant < 4; quadrant++) {
    for (let i = 0; i < count; i++) {
      const x = quadrant & 1 ? right + xs[i] : left - xs[i];
      const y = quadrant & 2 ? bottom + ys[i] : top - ys[i];
      if (holds(target, x, y, x, y)) pixels[y * stride + x] = color;
    }
  }
}

/** The twin of the `midpoint` circle, for a square box. */
export function storeMidpointCircle(target: Target, box: Ellipse, color: number): void {
  const even = (2 * box.rx) & 1;
  let x = 0;
  let y = box.rx | 0;
  let p = 1 + even - y;
  rows[0] = y;
  columns[0] = 0;
  while (x < y) {
    const steps = ~(p >> 31); // All ones if p ≥ 0.
    x += 1;
    y += steps;
    p += 2 * x + even + 1 - ((2 * y + even) & steps);
    columns[x] = x;
    rows[x] = y;
  }
  storeFourWays(target, box, columns, rows, x + 1, color);
  storeFourWays(target, box, rows, columns, x + 1, color);
}

/** The twin of the `midpoint` ellipse. Lengths in the decision value are doubled, which makes them whole. */
export function storeMidpointEllipse(target: Target, box: Ellipse, color: number): void {
  const a = (2 * box.rx) | 0;
  const b = (2 * box.ry) | 0;
  const a2 = a * a;
  const b2 = b * b;
  const lastColumn = a >> 1;
  let x = 0;
  let y = b >> 1;
  let slopeX = 4 * b2 * (a & 1);
  let slopeY = 4 * a2 * b;
  let count = 0;
  columns[count] = x;
  rows[count++] = y;

  let p = b2 * ((a & 1) + 2) ** 2 + a2 * (1 - 2 * b);
  while (x < lastColumn && y > 0 && slopeX < slopeY) {
    x += 1;
    slopeX += 8 * b2;
    if (p >= 0) {
      y -= 1;
      slopeY -= 8 * a2;
      p -= slopeY;
    }
    p += slopeX + 4 * b2;
    columns[count] = x;
    rows[count++] = y;
  }

  p = b2 * (2 * x + (a & 1) + 1) ** 2 + a2 * ((2 * y + (b & 1) - 2) ** 2 - b2);
  while (y > 0) {
    y -= 1;
    slopeY -= 8 * a2;
    if (p <= 0 && x < lastColumn) {
      x += 1;
      slopeX += 8 * b2;
      p += slopeX;
    }
    p += 4 * a2 - slopeY;
    columns[count] = x;
    rows[count++] = y;
  }

  while (x < lastColumn) {
    columns[count] = ++x;
    rows[count++] = 0;
  }
  storeFourWays(target, box, columns, rows, count, color);
}
