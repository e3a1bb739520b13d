import type { Region } from '../algorithm.js';
import { HALF_DIAGONAL } from './scan-region.js';

/** The area, in pixels, by which one square may be misjudged. */
const TOLERANCE = 0.002;
const SMALLEST = 1 / 64;

/** The area of a unit square about the origin where `normalX`·x + `normalY`·y is less than `offset`. */
function squareBehind(offset: number, normalX: number, normalY: number): number {
  const long = Math.max(Math.abs(normalX), Math.abs(normalY));
  const short = Math.min(Math.abs(normalX), Math.abs(normalY));
  const toCorner = (long + short) / 2 - Math.abs(offset);
  if (toCorner <= 0) return offset > 0 ? 1 : 0;
  // The edge cuts off a triangle at a corner, or else a trapezium along a side.
  const cutOff =
    toCorner < short ? (toCorner * toCorner) / (2 * long * short) : (toCorner - short / 2) / long;
  return offset > 0 ? 1 - cutOff : cutOff;
}

/** How much of the square about (x, y) the region covers. A square is quartered until the edge in it is straight. */
export function squareShare(
  region: Region,
  x: number,
  y: number,
  size: number,
  centre = region.distance(x, y),
): number {
  if (Math.abs(centre) >= size * HALF_DIAGONAL) return Number(centre < 0);
  const half = size / 2;
  const topLeft = region.distance(x - half, y - half);
  const topRight = region.distance(x + half, y - half);
  const bottomLeft = region.distance(x - half, y + half);
  const bottomRight = region.distance(x + half, y + half);
  const bend = Math.max(
    Math.abs((topLeft + bottomRight) / 2 - centre),
    Math.abs((topRight + bottomLeft) / 2 - centre),
  );
  if (bend * size < TOLERANCE || size <= SMALLEST) {
    const slopeX = (topRight + bottomRight - topLeft - bottomLeft) / 2;
    const slopeY = (bottomLeft + bottomRight - topLeft - topRight) / 2;
    const mean = (2 * centre) / 3 + (topLeft + topRight + bottomLeft + bottomRight) / 12;
    return squareBehind(-mean, slopeX, slopeY);
  }
  const quarter = size / 4;
  const top =
    squareShare(region, x - quarter, y - quarter, half) + squareShare(region, x + quarter, y - quarter, half);
  const bottom =
    squareShare(region, x - quarter, y + quarter, half) + squareShare(region, x + quarter, y + quarter, half);
  return (top + bottom) / 4;
}
