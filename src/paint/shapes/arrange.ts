import type { LiveShape, Matrix } from '../../document/live-shape.js';
import type { Point } from '../../pixels/rect.js';
import { round } from '../../raster/shape.js';
import { cornersOf, extentOf, geometryExtent, middleOf, type Extent } from './geometry.js';
import { about, IDENTITY, inTurn, keepsPixels, mapPoint, rotation, scaling, translation } from './matrix.js';
import { nudgeOf, shapeExtent } from './placement.js';

// Moving several shapes as one, and changing their order.

export const extentOfAll = (shapes: readonly LiveShape[]): Extent =>
  extentOf(
    shapes
      .map(shapeExtent)
      .filter(({ left, right }) => left <= right)
      .flatMap(cornersOf),
  );

/** Flips or turns by quarters about the middle of a box, so that pixels go to pixels and the reverse leads back. */
export function reorientation(extent: Extent, linear: Matrix): Matrix {
  const { x, y } = middleOf(extent);
  const matrix = about({ x: round(2 * x) / 2, y: round(2 * y) / 2 }, linear);
  const half = extent.right - extent.left > extent.bottom - extent.top ? 0.5 : -0.5;
  return keepsPixels(matrix) ? matrix : inTurn(matrix, translation(half, half));
}

/** A point that a turn about it leaves in place, unlike the middle of their box. */
function pivotOf(shapes: readonly LiveShape[]): Point {
  const sum = { x: 0, y: 0 };
  for (const shape of shapes) {
    const { x, y } = mapPoint(shape.matrix ?? IDENTITY, middleOf(geometryExtent(shape.geometry)));
    sum.x += (x || 0) + nudgeOf(shape);
    sum.y += (y || 0) + nudgeOf(shape);
  }
  return { x: sum.x / shapes.length, y: sum.y / shapes.length };
}

/** Turns the shapes clockwise where they stand. */
export const turning = (shapes: readonly LiveShape[], degrees: number): Matrix =>
  degrees % 90 === 0
    ? reorientation(extentOfAll(shapes), rotation(degrees))
    : about(pivotOf(shapes), rotation(degrees));

/** Takes one box to another. What has no width or no height is only moved that way. */
export function stretching(from: Extent, to: Extent): Matrix {
  const factor = (old: number, wanted: number): number => (old < 1e-9 ? 1 : wanted / old);
  return inTurn(
    translation(-from.left, -from.top),
    scaling(
      factor(from.right - from.left, to.right - to.left),
      factor(from.bottom - from.top, to.bottom - to.top),
    ),
    translation(to.left, to.top),
  );
}

export type Restacking = 'front' | 'forward' | 'backward' | 'back';

export function restacked(
  shapes: readonly LiveShape[],
  moving: ReadonlySet<LiveShape>,
  way: Restacking,
): LiveShape[] {
  if (way === 'back' || way === 'backward')
    return restacked(shapes.toReversed(), moving, way === 'back' ? 'front' : 'forward').reverse();
  if (way === 'front')
    return [...shapes.filter((shape) => !moving.has(shape)), ...shapes.filter((shape) => moving.has(shape))];
  const result = [...shapes];
  for (let at = result.length - 2; at >= 0; at--)
    if (moving.has(result[at]) && !moving.has(result[at + 1]))
      [result[at], result[at + 1]] = [result[at + 1], result[at]];
  return result;
}
