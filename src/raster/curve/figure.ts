import { union, type Point } from '../../pixels/rect.js';
import type { Job, Region } from '../algorithm.js';
import { strokeOutline } from '../outline/stroke-outline.js';
import { DEFAULT_MITER_LIMIT, type Pen } from '../pen.js';
import type { Curve, FillRule } from './curve.js';
import { closedPath, type Path } from './path.js';
import { rectangleRegion, strokeRegion } from './stroke-region.js';

/** How far the chords of a round cap or join may lie from it. */
const ROUNDNESS = 0.005;

export type Style = Pick<Job, 'width' | 'fill' | 'stroke' | 'cap' | 'join' | 'miterLimit'>;

/** The rule by which the curve is filled, if it is. */
export function fillRuleOf(curve: Curve, { fill }: Style): FillRule | undefined {
  if (!fill) return undefined;
  if (curve.kind === 'path') return curve.rule ?? 'nonzero';
  if (curve.kind === 'polygon') return curve.rule ?? 'even-odd';
  return curve.kind === 'rectangle' ? 'even-odd' : undefined;
}

export const penOf = (curve: Curve, { width, cap, join, miterLimit }: Style): Pen => ({
  width,
  cap: cap ?? 'round',
  join: join ?? (curve.kind === 'rectangle' ? 'miter' : 'round'),
  miterLimit: miterLimit ?? DEFAULT_MITER_LIMIT,
});

function outlineRegion(paths: readonly Path[], pen: Pen): Region {
  const contours: Path[] = [];
  let points: Point[] = [];
  strokeOutline(paths, pen, ROUNDNESS, {
    add: (x, y) => points.push({ x, y }),
    close() {
      contours.push(closedPath({ points, smooth: false }));
      points = [];
    },
  });
  return strokeRegion(contours, 0, 'nonzero');
}

function unionOf(a: Region, b: Region): Region {
  return {
    bounds: union(a.bounds, b.bounds),
    distance: (x, y) => Math.min(a.distance(x, y), b.distance(x, y)),
  };
}

/** Whether the stroke is all that lies within half its width of the paths, and all round whatever is filled. */
export function isPlain(curve: Curve, paths: readonly Path[], style: Style): boolean {
  const { cap, join, miterLimit } = penOf(curve, style);
  if (style.stroke === false) return false;
  if (curve.kind === 'rectangle' && join === 'miter') return miterLimit >= Math.SQRT2;
  const needsNoCaps = paths.every(({ closed }) => closed);
  return join === 'round' && (needsNoCaps || (cap === 'round' && !fillRuleOf(curve, style)));
}

/** The part of the plane that a curve, flattened to `paths`, would ink if there were no pixels. */
export function curveRegion(curve: Curve, paths: readonly Path[], style: Style): Region {
  const rule = fillRuleOf(curve, style);
  const pen = penOf(curve, style);
  if (isPlain(curve, paths, style)) {
    return curve.kind === 'rectangle' && pen.join === 'miter'
      ? rectangleRegion(curve, pen.width, style.fill)
      : strokeRegion(paths, pen.width, rule);
  }
  const inside = strokeRegion(rule ? paths.map(closedPath) : [], 0, rule);
  if (style.stroke === false) return inside;
  const isRound = pen.cap === 'round' && pen.join === 'round';
  const stroke = isRound ? strokeRegion(paths, pen.width) : outlineRegion(paths, pen);
  return rule ? unionOf(inside, stroke) : stroke;
}
