import type { Ellipse } from '../shape.js';
import { holdsBox, storeClipped, type Target } from './target.js';

/** Beyond this radius the textbook version takes over, whose cost follows what is visible. */
export const MAX_RADIUS = 4000;

/** The latest walk, in whole steps from the middle pixels. Across an even diameter there are two of those. */
const walk = { columns: new Int32Array(2 * MAX_RADIUS + 2), rows: new Int32Array(2 * MAX_RADIUS + 2) };

/** Four places along the walk take turns, so that no two stores in a row go to one column. */
function storeFourWays(target: Target, box: Ellipse, count: number, color: number): void {
  const { columns: xs, rows: ys } = walk;
  const { pixels, stride } = target;
  const right = (Math.ceil(box.cy) * stride + Math.ceil(box.cx)) | 0;
  const left = (Math.ceil(box.cy) * stride + Math.floor(box.cx)) | 0;
  const opposite = (2 * (box.cy * stride + box.cx)) | 0; // Two pixels across the centre from each other add up to this.
  const half = (count + 1) >> 1;
  for (let i = 0; i < half; i++) {
    const j = (i + count - half) | 0;
    const k = (half - 1 - i) | 0;
    const l = (count - 1 - i) | 0;
    const a = (right + Math.imul(ys[i], stride) + xs[i]) | 0;
    const b = (right + Math.imul(ys[j], stride) + xs[j]) | 0;
    const c = (left + Math.imul(ys[k], stride) - xs[k]) | 0;
    const d = (left + Math.imul(ys[l], stride) - xs[l]) | 0;
    pixels[a] = pixels[b] = pixels[(opposite - a) | 0] = pixels[(opposite - b) | 0] = color;
    pixels[c] = pixels[d] = pixels[(opposite - c) | 0] = pixels[(opposite - d) | 0] = color;
  }
}

/** The twin of the `midpoint` ellipse. Lengths in the decision value are doubled, which makes them whole. */
export function storeMidpointEllipse(target: Target, box: Ellipse, color: number): void {
  const { columns, rows } = walk;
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

  let p = b2 * (a & 1 ? 9 : 4) + a2 * (1 - 2 * b);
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

  // From one region's midpoint to the other's. Working it out afresh would pass through far larger numbers.
  p -= b2 * (2 * (2 * x + (a & 1)) + 3) + a2 * (2 * (2 * y + (b & 1)) - 3);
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
  if (holdsBox(target, box)) storeFourWays(target, box, count, color);
  else for (let i = 0; i < count; i++) storeClipped(target, box, columns[i], rows[i], color);
}
