// Where the midpoint ellipse's walk is in a given column or row, found without walking there.
import type { Point } from '../../pixels/rect.js';
import { lastWhere } from '../range.js';
import type { Ellipse } from '../shape.js';
import { middle } from './box.js';
import { ellipseFunction, turningPoint, twice } from './equation.js';

/** Region 1 lasts while ry²x < rx²y, and never leaves the quadrant. */
export function inRegion1({ rx, ry }: Ellipse, x: number, y: number): boolean {
  if (x >= rx || y <= middle(ry)) return false;
  // Rounding keeps the order of two products, but can make them equal.
  if (ry * ry * x !== rx * rx * y) return ry * ry * x < rx * rx * y;
  return twice(ry * ry * 2) * twice(x) < twice(rx * rx * 2) * twice(y);
}

/** The walk's pixel in `column`, or a few steps before the end of region 1 if that comes first. */
export function jumpInRegion1(box: Ellipse, column: number): Point {
  const { rx, ry } = box;
  const rowAt = (x: number): number =>
    x === middle(rx) ? ry : lastWhere(middle(ry), ry, (y) => ellipseFunction(rx, ry, x, y - 0.5) < 0);
  // Past 45° the curve can fall faster than a walk that steps x.
  const latest = Math.min(column, turningPoint(rx, ry) - 1);
  const x = lastWhere(middle(rx), latest, (x) => inRegion1(box, x, rowAt(x)));
  return { x, y: rowAt(x) };
}

/** The walk's pixel in `row`, or the `corner` where region 2 starts if that comes later. */
export function jumpInRegion2({ rx, ry }: Ellipse, corner: Point, row: number): Point {
  if (row >= corner.y) return corner;
  const farthest = Math.min(rx, corner.x + corner.y - row); // The walk gains at most a column a row.
  return { x: lastWhere(corner.x, farthest, (x) => ellipseFunction(rx, ry, x - 0.5, row) <= 0), y: row };
}
