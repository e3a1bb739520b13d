import type { Matrix } from '../../document/live-shape.js';
import type { Point } from '../../pixels/rect.js';
import { isCurve, type Shape } from '../../raster/curve/curve.js';
import { flatten } from '../../raster/curve/flatten.js';
import type { Path } from '../../raster/curve/path.js';
import { parsePath } from '../../raster/path/parse-path.js';
import { mapSegments, writePath } from '../../raster/path/segment.js';
import { asEllipse, round, type Ellipse } from '../../raster/shape.js';
import { keepsAxes, keepsCircles, mapPoint, tidy } from './matrix.js';

/** The least and greatest coordinates of something. */
export interface Extent {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export function extentOf(points: Iterable<Point>): Extent {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return { left, top, right, bottom };
}

/** Clockwise from the top left. */
export const cornersOf = ({ left, top, right, bottom }: Extent): Point[] => [
  { x: left, y: top },
  { x: right, y: top },
  { x: right, y: bottom },
  { x: left, y: bottom },
];

export const middleOf = ({ left, top, right, bottom }: Extent): Point => ({
  x: (left + right) / 2,
  y: (top + bottom) / 2,
});

export const grownBy = ({ left, top, right, bottom }: Extent, by: number): Extent => ({
  left: left - by,
  top: top - by,
  right: right + by,
  bottom: bottom + by,
});

export const endsOf = (shape: Extract<Shape, { x0: number }>): [Point, Point] => [
  { x: shape.x0, y: shape.y0 },
  { x: shape.x1, y: shape.y1 },
];

function ellipsePath({ cx, cy, rx, ry }: Ellipse): Shape {
  const quarter = (x: number, y: number): string => `A${rx} ${ry} 0 0 1 ${cx + x} ${cy + y}`;
  const d = `M${cx + rx} ${cy}${quarter(0, ry)}${quarter(-rx, 0)}${quarter(0, -ry)}${quarter(rx, 0)}Z`;
  return { kind: 'path', d };
}

/** Any shape as straight segments. */
export function outlineOf(shape: Shape): Path[] {
  if (isCurve(shape)) return flatten(shape);
  return shape.kind === 'line'
    ? [{ points: endsOf(shape), smooth: false }]
    : outlineOf(ellipsePath(asEllipse(shape)));
}

export function geometryExtent(shape: Shape): Extent {
  if (shape.kind !== 'circle' && shape.kind !== 'ellipse')
    return extentOf(outlineOf(shape).flatMap(({ points }) => points));
  const { cx, cy, rx, ry } = asEllipse(shape);
  return { left: cx - rx, top: cy - ry, right: cx + rx, bottom: cy + ry };
}

/** Whether it has an inside. */
export const canBeFilled = ({ kind }: Shape): boolean =>
  ['circle', 'ellipse', 'rectangle', 'polygon', 'path'].includes(kind);

/** The image of a shape. It is of another kind if its own cannot lie that way. */
export function mapGeometry(shape: Shape, matrix: Matrix): Shape {
  const move = (point: Point): Point => ({ ...point, ...mapPoint(matrix, point) });
  const [a, b, c, d] = matrix;
  switch (shape.kind) {
    case 'line':
    case 'rectangle': {
      if (shape.kind === 'rectangle' && !keepsAxes(matrix))
        return { kind: 'polygon', points: flatten(shape)[0].points.slice(0, 4).map(move) };
      const [from, to] = endsOf(shape).map(move);
      return { ...shape, x0: from.x, y0: from.y, x1: to.x, y1: to.y };
    }
    case 'circle':
    case 'ellipse': {
      const { rx, ry } = asEllipse(shape);
      const { x: cx, y: cy } = move({ x: shape.cx, y: shape.cy });
      if (shape.kind === 'circle' && keepsCircles(matrix))
        return { ...shape, cx, cy, r: tidy(shape.r * Math.hypot(a, b)) };
      if (!keepsAxes(matrix)) return mapGeometry(ellipsePath(asEllipse(shape)), matrix);
      return {
        kind: 'ellipse',
        cx,
        cy,
        rx: tidy(Math.abs(a * rx + c * ry)),
        ry: tidy(Math.abs(b * rx + d * ry)),
      };
    }
    case 'path':
      return { ...shape, d: writePath(mapSegments(parsePath(shape.d), move)) };
    case 'samples':
      return { ...shape, runs: shape.runs.map((run) => run.map(move)) };
    default:
      if (shape.kind === 'fit' && (b !== 0 || c !== 0))
        return { kind: 'samples', runs: flatten(shape).map(({ points }) => points.map(move)) };
      return { ...shape, points: shape.points.map(move) };
  }
}

/** Rounds whatever coordinate a point shares with a neighbour, so both of an upright corner. */
function fittedPoints(points: readonly Point[], closed: boolean): Point[] {
  return points.map((point, index) => {
    const neighbours = [index - 1, index + 1].map((at) =>
      closed ? points.at(at % points.length) : points[at],
    );
    const fitted = (axis: 'x' | 'y'): number =>
      neighbours.some((other) => other?.[axis] === point[axis]) ? round(point[axis]) : point[axis];
    return { x: fitted('x'), y: fitted('y') };
  });
}

/** Halves go towards the middle, so that what was symmetrical stays so. */
const fittedEnds = (a: number, b: number): [number, number] =>
  a === b
    ? [round(a), round(a)]
    : a < b
      ? [round(a), Math.max(round(a), 0 - round(-b))]
      : (fittedEnds(b, a).reverse() as [number, number]);

/** With its level and upright edges moved onto the nearest pixels. */
export function fittedToGrid(shape: Shape): Shape {
  switch (shape.kind) {
    case 'line':
    case 'rectangle': {
      if (shape.kind === 'line' && shape.x0 !== shape.x1 && shape.y0 !== shape.y1) return shape;
      const [[x0, x1], [y0, y1]] = [fittedEnds(shape.x0, shape.x1), fittedEnds(shape.y0, shape.y1)];
      return { ...shape, x0, y0, x1, y1 };
    }
    case 'circle':
    case 'ellipse': {
      const { left, top, right, bottom } = geometryExtent(shape);
      const [[x0, x1], [y0, y1]] = [fittedEnds(left, right), fittedEnds(top, bottom)];
      const [rx, ry] = [(x1 - x0) / 2, (y1 - y0) / 2];
      return shape.kind === 'circle'
        ? { ...shape, cx: x0 + rx, cy: y0 + rx, r: rx }
        : { ...shape, cx: x0 + rx, cy: y0 + ry, rx, ry };
    }
    case 'polyline':
    case 'polygon':
      return { ...shape, points: fittedPoints(shape.points, shape.kind === 'polygon') };
    default:
      return shape;
  }
}
