import type { Point } from '../../pixels/rect.js';
import { flattenSubpaths } from '../path/subpaths.js';
import { COORDINATE_LIMIT } from '../shape.js';
import { flattenBezier, type Fineness } from './bezier.js';
import type { Curve } from './curve.js';
import { fitPolynomial } from './least-squares.js';
import type { Path } from './path.js';
import { sampleCurve } from './sampling.js';
import { splineSpans } from './spline.js';

/** How far a flattened curve may lie from the true one, in pixels. */
export const FLATNESS = 0.05;

const cornered = (points: readonly Point[]): Path => ({ points, smooth: false });
const looped = (points: readonly Point[]): Path => ({ points, smooth: false, closed: true });
const smooth = (points: readonly Point[]): Path => ({ points, smooth: true });

function sampleFit(points: readonly Point[], degree: number, tolerance: number): Point[][] {
  const { from, to, at } = fitPolynomial(points, degree);
  return sampleCurve((x) => ({ x, y: at(x) }), {
    from,
    to,
    steps: 64,
    halvings: 12,
    least: { x: -COORDINATE_LIMIT, y: -COORDINATE_LIMIT },
    greatest: { x: COORDINATE_LIMIT, y: COORDINATE_LIMIT },
    tolerance,
  });
}

/** The curve as straight segments. */
export function flatten(curve: Curve, fineness: Fineness = { tolerance: FLATNESS }): Path[] {
  switch (curve.kind) {
    case 'rectangle': {
      const { x0, y0, x1, y1 } = curve;
      const xs = [x0, x1, x1, x0, x0];
      return [looped([y0, y0, y1, y1, y0].map((y, corner) => ({ x: xs[corner], y })))];
    }
    case 'polyline':
      return [cornered(curve.points)];
    case 'polygon':
      return [looped([...curve.points, curve.points[0]])];
    case 'path':
      return flattenSubpaths(curve.d, fineness);
    case 'bezier':
      return [smooth(flattenBezier(curve.points, fineness))];
    case 'spline': {
      const rest = splineSpans(curve.points).flatMap((span) => flattenBezier(span, fineness).slice(1));
      return [{ ...smooth([curve.points[0], ...rest]), knots: curve.points }];
    }
    case 'fit':
      return sampleFit(curve.points, curve.degree, fineness.tolerance).map(smooth);
    case 'samples':
      return curve.runs.map(smooth);
  }
}
