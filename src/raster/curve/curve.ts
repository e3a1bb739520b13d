import type { Point } from '../../pixels/rect.js';
import { checkCoordinate, checkShape, translate, type Shape } from '../shape.js';

/** Which parts of a polygon that crosses itself are inside. */
export type FillRule = 'even-odd' | 'nonzero';

/** What any line algorithm can draw, a segment at a time. Only rectangles and polygons can be filled. */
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
  /** Three points make a quadratic curve, four a cubic one. */
  | { readonly kind: 'bezier'; readonly points: readonly Point[] }
  /** A centripetal Catmull-Rom spline through the points. */
  | { readonly kind: 'spline'; readonly points: readonly Point[] }
  /** The least-squares polynomial y(x), from the least x to the greatest. */
  | { readonly kind: 'fit'; readonly points: readonly Point[]; readonly degree: number }
  /** Points taken along a smooth curve, which breaks between one run and the next. */
  | { readonly kind: 'samples'; readonly runs: readonly (readonly Point[])[] };

/** Anything that can be scan converted. */
export type Figure = Shape | Curve;

export const MAX_DEGREE = 10;

const CURVE_KINDS: readonly string[] = 'rectangle polyline polygon bezier spline fit samples'.split(' ');
const KINDS: readonly string[] = ['line', 'circle', 'ellipse', ...CURVE_KINDS];

export const isCurve = (figure: Figure): figure is Curve => CURVE_KINDS.includes(figure.kind);

/** The part of the catalogue whose algorithms can draw it. */
export const algorithmKindOf = (figure: Figure): Shape['kind'] => (isCurve(figure) ? 'line' : figure.kind);

export function translateFigure(figure: Figure, dx: number, dy: number): Figure {
  if (!isCurve(figure)) return translate(figure, dx, dy);
  const moved = (points: readonly Point[]): Point[] => points.map(({ x, y }) => ({ x: x + dx, y: y + dy }));
  if (figure.kind === 'samples') return { ...figure, runs: figure.runs.map(moved) };
  if (figure.kind !== 'rectangle') return { ...figure, points: moved(figure.points) };
  return { ...figure, x0: figure.x0 + dx, y0: figure.y0 + dy, x1: figure.x1 + dx, y1: figure.y1 + dy };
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
export function checkFigure(figure: Figure): void {
  if (!KINDS.includes(figure.kind))
    throw new RangeError(`kind must be one of ${KINDS.join(', ')}, not ${String(figure.kind)}`);
  if (!isCurve(figure)) return checkShape(figure);
  if (figure.kind === 'rectangle') return checkShape({ ...figure, kind: 'line' });
  if (figure.kind === 'samples') {
    if (!Array.isArray(figure.runs)) throw new RangeError('runs must be a list of lists of { x, y }');
    return figure.runs.forEach((run, index) => checkPoints(`runs[${index}]`, run));
  }
  checkPoints('points', figure.points);
  if (figure.kind === 'bezier' && figure.points.length !== 3 && figure.points.length !== 4)
    throw new RangeError(`points must be 3 or 4 for a Bézier curve, not ${figure.points.length}`);
  if (figure.kind === 'polygon' && ![undefined, 'even-odd', 'nonzero'].includes(figure.rule))
    throw new RangeError(`rule must be one of even-odd, nonzero, not ${String(figure.rule)}`);
  if (
    figure.kind === 'fit' &&
    !(Number.isInteger(figure.degree) && figure.degree >= 0 && figure.degree <= MAX_DEGREE)
  )
    throw new RangeError(
      `degree must be a whole number from 0 to ${MAX_DEGREE}, not ${String(figure.degree)}`,
    );
}
