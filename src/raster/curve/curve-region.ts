import type { Point } from '../../pixels/rect.js';
import type { Job, Region, Spine } from '../algorithm.js';
import { FINE, type Outline } from '../outline/outline.js';
import { strokeOutline } from '../outline/stroke-outline.js';
import { FILL_TURN, STROKE_TURN } from '../outline/winding.js';
import { DEFAULT_MITER_LIMIT, type Pen } from '../pen.js';
import type { Fineness } from './bezier.js';
import type { Curve, FillRule } from './curve.js';
import { FLATNESS, flatten } from './flatten.js';
import { closedPath, type Path } from './path.js';
import { rectangleDistance, strokeDistance, type Distance } from './stroke-distance.js';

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

const penOf = (curve: Curve, { width, cap, join, miterLimit }: Style): Pen => ({
  width,
  cap: cap ?? 'round',
  join: join ?? (curve.kind === 'rectangle' ? 'miter' : 'round'),
  miterLimit: miterLimit ?? DEFAULT_MITER_LIMIT,
});

/** A pen that is not round shows which way a curve faces at its ends. */
const finenessFor = ({ cap, join }: Pen, tolerance: number): Fineness => ({
  tolerance,
  halvings: cap === 'round' && join === 'round' ? 0 : 7,
});

function contoursOf(paths: readonly Path[], pen: Pen): Path[] {
  const contours: Path[] = [];
  let points: Point[] = [];
  strokeOutline(paths, pen, ROUNDNESS, {
    add: (x, y) => points.push({ x, y }),
    close() {
      contours.push(closedPath({ points, smooth: false }));
      points = [];
    },
  });
  return contours;
}

const strandsOf = (paths: readonly Path[], turn: number): Spine['strands'] =>
  paths.map(({ points }) => ({ points, turn }));

/** Only a trace asks for distances far from the edge, so what answers them is built when first asked. */
function lazily(build: () => Distance): Distance {
  let distance: Distance | undefined;
  return (x, y) => (distance ??= build())(x, y);
}

/** Whether the stroke is all that lies within half its width of the paths, and all round whatever is filled. */
export function isPlain(curve: Curve, paths: readonly Path[], style: Style): boolean {
  const { cap, join, miterLimit } = penOf(curve, style);
  if (style.stroke === false) return false;
  if (curve.kind === 'rectangle' && join === 'miter') return miterLimit >= Math.SQRT2;
  const needsNoCaps = paths.every(({ closed }) => closed);
  return join === 'round' && (needsNoCaps || (cap === 'round' && !fillRuleOf(curve, style)));
}

type Sampled = Required<Pick<Region, 'distance' | 'spine'>>;

function plainStroke(curve: Curve, paths: readonly Path[], { width, join }: Pen, rule?: FillRule): Sampled {
  const isSquare = curve.kind === 'rectangle' && join === 'miter';
  return {
    distance: isSquare
      ? rectangleDistance(curve, width, rule !== undefined)
      : lazily(() => strokeDistance(paths, width, rule)),
    spine: () => ({
      strands: strandsOf(paths, rule ? FILL_TURN : 0),
      radius: isSquare ? width * Math.SQRT1_2 : width / 2,
      rule: rule ?? 'nonzero',
      isExact: !isSquare,
    }),
  };
}

/** Any other is what the outlines of its stroke and its fill enclose. */
function enclosed(curve: Curve, pen: Pen | undefined, rule?: FillRule): Sampled {
  const parts = (): Path[][] => {
    const paths = flatten(curve, pen && finenessFor(pen, FLATNESS));
    return [pen ? contoursOf(paths, pen) : [], rule ? paths.map(closedPath) : []];
  };
  return {
    distance: lazily(() => {
      const [stroke, fill] = parts();
      const [toStroke, toFill] = [strokeDistance(stroke, 0, 'nonzero'), strokeDistance(fill, 0, rule)];
      return (x, y) => Math.min(toStroke(x, y), toFill(x, y));
    }),
    spine() {
      const [stroke, fill] = parts();
      const strands = [...strandsOf(stroke, STROKE_TURN), ...strandsOf(fill, FILL_TURN)];
      return { strands, radius: 0, rule: rule ?? 'nonzero', isExact: true };
    },
  };
}

/** A rectangle's stroke. Its corners stay square even if it has no height or no width. */
function addFrame(
  outline: Outline,
  { x0, y0, x1, y1 }: Curve & { kind: 'rectangle' },
  width: number,
  fill: boolean,
): void {
  const isSolid = fill || Math.min(Math.abs(x1 - x0), Math.abs(y1 - y0)) <= width;
  for (const by of isSolid ? [width / 2] : [width / 2, -width / 2]) {
    const xs = [Math.min(x0, x1) - by, Math.max(x0, x1) + by];
    const ys = [Math.min(y0, y1) - by, Math.max(y0, y1) + by];
    outline.addFill(
      [0, 1, 1, 0].map((side, corner) => ({ x: xs[side], y: ys[corner >> 1] })),
      'even-odd',
    );
  }
}

/** The part of the plane that a curve, flattened to `paths`, would ink if there were no pixels. */
export function curveRegion(curve: Curve, paths: readonly Path[], style: Style): Region {
  const rule = fillRuleOf(curve, style);
  const pen = style.stroke === false ? undefined : penOf(curve, style);
  const { distance, spine } =
    pen && isPlain(curve, paths, style) ? plainStroke(curve, paths, pen, rule) : enclosed(curve, pen, rule);
  return {
    distance,
    spine,
    outline(outline) {
      if (pen?.join === 'miter' && curve.kind === 'rectangle' && isPlain(curve, paths, style))
        return addFrame(outline, curve, pen.width, style.fill);
      const isCurved = paths.some(({ smooth }) => smooth);
      const fine = isCurved
        ? flatten(curve, { tolerance: FINE, ...(pen && finenessFor(pen, FINE)), straddles: true })
        : paths;
      if (pen) strokeOutline(fine, pen, FINE, outline);
      if (rule) for (const { points } of fine) outline.addFill(points, rule);
    },
  };
}
