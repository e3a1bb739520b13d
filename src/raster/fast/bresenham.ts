import { nearestRow } from '../line/first-octant.js';
import { round, type Line } from '../shape.js';
import type { Target } from './target.js';

/** The first column whose nearest row is `row` or later. */
const firstColumnOf = (row: number, dx: number, dy: number): number =>
  row <= 0 ? 0 : row > dy ? dx + 1 : Math.ceil(((row - 0.5) * dx) / dy);

/**
 * Walks three runs of the line at once, as `parallel-bresenham` would. Stores to one column of a wide image
 * queue for the same place in the cache, and stores that are far apart do not.
 */
function storeColumns(
  pixels: Int32Array,
  origin: number,
  along: number,
  across: number,
  dx: number,
  dy: number,
  first: number,
  last: number,
  color: number,
): void {
  // Where the length does not divide, the runs overlap.
  const length = (((last - first) / 3) | 0) + 1;
  const third = last + 1 - length;
  const second = (first + third) >> 1;
  const rowA = nearestRow(first, dx, dy);
  const rowB = nearestRow(second, dx, dy);
  const rowC = nearestRow(third, dx, dy);
  let atA = (origin + first * along + rowA * across) | 0;
  let atB = (origin + second * along + rowB * across) | 0;
  let atC = (origin + third * along + rowC * across) | 0;
  let pA = (2 * dy - dx + 2 * (dy * first - dx * rowA)) | 0;
  let pB = (2 * dy - dx + 2 * (dy * second - dx * rowB)) | 0;
  let pC = (2 * dy - dx + 2 * (dy * third - dx * rowC)) | 0;
  const diagonal = (along + across) | 0;
  const twoDx = dx << 1;
  const onStep = (dy - dx) << 1;
  for (let i = 0; i < length; i++) {
    pixels[atA] = pixels[atB] = pixels[atC] = color;
    // p >> 31 is all ones if p < 0, and takes the step across back without a branch.
    atA = (atA + diagonal - (across & (pA >> 31))) | 0;
    atB = (atB + diagonal - (across & (pB >> 31))) | 0;
    atC = (atC + diagonal - (across & (pC >> 31))) | 0;
    pA = (pA + onStep + (twoDx & (pA >> 31))) | 0;
    pB = (pB + onStep + (twoDx & (pB >> 31))) | 0;
    pC = (pC + onStep + (twoDx & (pC >> 31))) | 0;
  }
}

/** The twin of the `bresenham` line. It clips first, so that the walk tests nothing. */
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
  storeColumns(pixels, y0 * stride + x0, along, across, dx, dy, first, last, color);
}
