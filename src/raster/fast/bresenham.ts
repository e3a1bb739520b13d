import { round, type Line } from '../shape.js';
import type { Target } from './target.js';

/** The first column whose nearest row is `row` or later. */
const firstColumnOf = (row: number, dx: number, dy: number): number =>
  row <= 0 ? 0 : row > dy ? dx + 1 : Math.ceil(((row - 0.5) * dx) / dy);

/** The twin of the `bresenham` line. It clips first, and then walks memory with no test and no branch. */
export function storeBresenham(target: Target, line: Line, color: number): void {
  const { pixels, stride, left, top, right, bottom } = target;
  let x0 = round(line.x0) | 0;
  let y0 = round(line.y0) | 0;
  let width = (round(line.x1) | 0) - x0;
  let height = (round(line.y1) | 0) - y0;
  const steep = Math.abs(height) > Math.abs(width);
  if ((steep ? height : width) < 0) {
    x0 += width;
    y0 += height;
    width = 0 - width;
    height = 0 - height;
  }
  const dx = steep ? height : width;
  const dy = Math.abs(steep ? width : height);
  const sign = (steep ? width : height) < 0 ? -1 : 1;

  const before = steep ? left - x0 : top - y0;
  const after = steep ? right - x0 : bottom - y0;
  const first = Math.max(steep ? top - y0 : left - x0, firstColumnOf(sign > 0 ? before : 0 - after, dx, dy));
  const last = Math.min(
    steep ? bottom - y0 : right - x0,
    firstColumnOf((sign > 0 ? after : 0 - before) + 1, dx, dy) - 1,
  );
  if (first > last) return;

  const along = steep ? stride : 1;
  const across = steep ? sign : sign * stride;
  const row = first === 0 ? 0 : round((first * dy) / dx);
  let at = (y0 * stride + x0 + first * along + row * across) | 0;
  let p = (2 * dy - dx + 2 * (dy * first - dx * row)) | 0;
  const twoDx = (2 * dx) | 0;
  const twoDy = (2 * dy) | 0;
  for (let count = (last - first) | 0; count >= 0; count = (count - 1) | 0) {
    pixels[at] = color;
    const steps = ~(p >> 31); // All ones if p ≥ 0.
    at = (at + along + (across & steps)) | 0;
    p = (p + twoDy - (twoDx & steps)) | 0;
  }
}
