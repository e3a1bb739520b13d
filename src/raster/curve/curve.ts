import type { Point } from '../../pixels/rect.js';
import { parsePath } from '../path/parse-path.js';
import { mapSegments, writePath } from '../path/segment.js';
import { checkedSegments } from '../path/subpaths.js';
import { checkCoordinate, checkPrimitive, translate, type Primitive } from '../shape.js';

/** Which parts of a polygon that crosses itself are inside. */
export type FillRule = 'even-odd' | 'nonzero';

/** What any line algorithm can draw, a segment at a time. Only rectangles, polygons and paths can be filled. */
export type Curve =
  | {
      readonly kind: 'rectangle';
      readonly x0: number;
      readonly y0: number;
      readonly x1: number;
      readonly y1: number;
    }
  | { readonly kind: 'polyline'; readonly points: readonly Point[] }
  | { readonly kind: 'polygon'; readonly points: readonly Point[]; readonly rule?: FillRule }
  /** `d` is SVG path data. A fill closes every subpath, and is nonzero by default. */
  | { readonly kind: 'path'; readonly d: string; readonly rule?: FillRule }
  /** Three points make a quadratic curve, four a cubic one. */
  | { readonly kind: 'bezier'; readonly points: readonly Point[] }
  /** A centripetal Catmull-Rom spline through the points. */
  | { readonly kind: 'spline'; readonly points: readonly Point[] }
  /** The least-squares polynomial y(x), from the least x to the greatest. */
  | { readonly kind: 'fit'; readonly points: readonly Point[]; readonly degree: number }
  /** Points taken along a smooth curve, which breaks between one run and the next. */
  | { readonly kind: 'samples'; readonly runs: readonly (readonly Point[])[] };

/** Anything that can be scan converted. */
export type Shape = Primitive | Curve;

export const MAX_DEGREE = 10;

const CURVE_KINDS: readonly string[] = 'rectangle polyline polygon bezier spline fit samples path'.split(' ');
const KINDS: readonly string[] = ['line', 'circle', 'ellipse', ...CURVE_KINDS];

export const isCurve = (shape: Shape): shape is Curve => CURVE_KINDS.includes(shape.kind);

/** The part of the catalogue whose algorithms can draw it. */
export const algorithmKindOf = (shape: Shape): Primitive['kind'] => (isCurve(shape) ? 'line' : shape.kind);

export function translateShape(shape: Shape, dx: number, dy: number): Shape {
  if (!isCurve(shape)) return translate(shape, dx, dy);
  const moved = (points: readonly Point[]): Point[] => points.map(({ x, y }) => ({ x: x + dx, y: y + dy }));
  if (shape.kind === 'path')
    return {
      ...shape,
      d: writePath(mapSegments(parsePath(shape.d), ({ x, y }) => ({ x: x + dx, y: y + dy }))),
    };
  if (shape.kind === 'samples') return { ...shape, runs: shape.runs.map(moved) };
  if (shape.kind !== 'rectangle') return { ...shape, points: moved(shape.points) };
  return { ...shape, x0: shape.x0 + dx, y0: shape.y0 + dy, x1: shape.x1 + dx, y1: shape.y1 + dy };
}

function checkPoints(field: string, points: readonly Point[]): void {
  if (!Array.isArray(points) || points.length === 0)
    throw new RangeError(`${field} must be a list of at least one { x, y }`);
  points.forEach((point: Point | undefined, index) => {
    checkCoordinate(`${field}[${index}].x`, point?.x);
    checkCoordinate(`${field}[${index}].y`, point?.y);
  });
}

/** Throws a RangeError that names the first bad field. */
export function checkShape(shape: Shape): void {
  if (!KINDS.includes(shape.kind))
    throw new RangeError(`kind must be one of ${KINDS.join(', ')}, not ${String(shape.kind)}`);
  if (!isCurve(shape)) return checkPrimitive(shape);
  if (shape.kind === 'rectangle') return checkPrimitive({ ...shape, kind: 'line' });
  if (shape.kind === 'samples') {
    if (!Array.isArray(shape.runs)) throw new RangeError('runs must be a list of lists of { x, y }');
    return shape.runs.forEach((run, index) => checkPoints(`runs[${index}]`, run));
  }
  if (
    (shape.kind === 'polygon' || shape.kind === 'path') &&
    ![undefined, 'even-odd', 'nonzero'].includes(shape.rule)
  )
    throw new RangeError(`rule must be one of even-odd, nonzero, not ${String(shape.rule)}`);
  if (shape.kind === 'path') return void checkedSegments(shape.d);
  checkPoints('points', shape.points);
  if (shape.kind === 'bezier' && shape.points.length !== 3 && shape.points.length !== 4)
    throw new RangeError(`points must be 3 or 4 for a Bézier curve, not ${shape.points.length}`);
  if (
    shape.kind === 'fit' &&
    !(Number.isInteger(shape.degree) && shape.degree >= 0 && shape.degree <= MAX_DEGREE)
  )
    throw new RangeError(
      `degree must be a whole number from 0 to ${MAX_DEGREE}, not ${String(shape.degree)}`,
    );
}
