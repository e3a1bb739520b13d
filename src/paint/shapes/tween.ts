import type { LiveShape, Matrix } from '../../document/live-shape.js';
import { mix } from '../../pixels/blend.js';
import { alpha, withAlpha, type Color } from '../../pixels/color.js';
import type { Shape } from '../../raster/curve/curve.js';
import { between } from '../../raster/curve/path.js';
import { round } from '../../raster/shape.js';
import { fittedToGrid, geometryExtent, middleOf } from './geometry.js';
import { determinant, IDENTITY, inTurn, keepsPixels, mapPoint, rotation, translation } from './matrix.js';
import { lerp, morphed, sameData } from './morph.js';
import { alteredShape, placedGeometry, withGeometry } from './placement.js';
import { editableGeometry } from './points.js';

// The shapes part of the way from one cel's to another's.

/** Each turns a share of the time into a share of the way. */
export const easings = {
  linear: { label: 'Even', ease: (t: number) => t },
  'ease-in': { label: 'Ease in: slow, then fast', ease: (t: number) => t * t },
  'ease-out': { label: 'Ease out: fast, then slow', ease: (t: number) => t * (2 - t) },
  'ease-in-out': { label: 'Ease in and out', ease: (t: number) => t * t * (3 - 2 * t) },
};

export type Easing = keyof typeof easings;

const angleOf = ([a, b]: Matrix): number => (Math.atan2(b, a) * 180) / Math.PI;
const linearPart = ([a, b, c, d]: Matrix): Matrix => [a, b, c, d, 0, 0];

/** A turn stays a turn, the shorter way round, so nothing shrinks as it goes. A flip passes through flat. */
function linearBetween(from: Matrix, to: Matrix, t: number): Matrix {
  const turns = determinant(from) * determinant(to) > 0;
  const [start, end] = [from, to].map((matrix) => (turns ? angleOf(matrix) : 0));
  const [a, b] = [inTurn(linearPart(from), rotation(-start)), inTurn(linearPart(to), rotation(-end))];
  const stretch = a.map((value, index) => lerp(value, b[index], t)) as unknown as Matrix;
  return inTurn(stretch, rotation(start + t * (180 - ((540 - end + start) % 360))));
}

/** Its middle goes in a straight line. A hard shape that only moves does so by whole pixels, and keeps its own. */
function matrixBetween(a: LiveShape, b: LiveShape, t: number, isHard: boolean): Matrix {
  const [from, to] = [a.matrix ?? IDENTITY, b.matrix ?? IDENTITY];
  const middle = middleOf(geometryExtent(a.geometry));
  const { x, y } = between(mapPoint(from, middle), mapPoint(to, middle), t);
  const matrix = inTurn(
    translation(-middle.x || 0, -middle.y || 0),
    linearBetween(from, to, t),
    translation(x || 0, y || 0),
  );
  const whole = matrix.map((value, index) => (index < 4 ? value : round(value))) as unknown as Matrix;
  return isHard && keepsPixels(whole) ? whole : matrix;
}

/** A hard outline runs from pixel to pixel. */
function onPixels(geometry: Shape): Shape {
  if (geometry.kind === 'line')
    return {
      ...geometry,
      x0: round(geometry.x0),
      y0: round(geometry.y0),
      x1: round(geometry.x1),
      y1: round(geometry.y1),
    };
  if (geometry.kind !== 'polyline' && geometry.kind !== 'polygon') return geometry;
  return {
    ...geometry,
    points: geometry.points.map((point) => ({ ...point, x: round(point.x), y: round(point.y) })),
  };
}

/** No paint at all would erase, so a colour fades to the faintest instead. */
const faded = (color: Color, share: number): Color =>
  alpha(color) === 0 ? color : withAlpha(color, Math.max(1, Math.round(alpha(color) * share)));

function colorBetween(from: Color | undefined, to: Color | undefined, t: number): Color | undefined {
  if (from === to) return from;
  if (from === undefined || to === undefined) return faded(from ?? to ?? 0, from === undefined ? t : 1 - t);
  return mix(from, to, t);
}

/** What cannot be mixed, such as an algorithm or an ink, changes at half way. */
function shapeBetween(a: LiveShape, b: LiveShape, t: number): LiveShape {
  if (sameData(a, b)) return a;
  const near = t <= 0.5 ? a : b;
  const isHard = near.edges === 'hard';
  let placed: LiveShape;
  if (sameData(a.geometry, b.geometry)) placed = { ...near, matrix: matrixBetween(a, b, t, isHard) };
  else {
    const [from, to] = [a, b].map(a.freehand && b.freehand ? editableGeometry : placedGeometry);
    const geometry = near.crisp ? fittedToGrid(morphed(from, to, t)) : morphed(from, to, t);
    placed = withGeometry(near, near.crisp && isHard ? onPixels(geometry) : geometry);
  }
  return alteredShape(placed, {
    options: {
      ...placed.options,
      width: lerp(Number(a.options.width ?? 1), Number(b.options.width ?? 1), t),
    },
    stroke: colorBetween(a.stroke, b.stroke, t),
    fill: colorBetween(a.fill, b.fill, t),
  });
}

/** Shapes are paired by id. One that has no partner fades out or in. */
export function shapesBetween(from: readonly LiveShape[], to: readonly LiveShape[], t: number): LiveShape[] {
  const [starts, ends] = [from, to].map((shapes) => new Map(shapes.map((shape) => [shape.id, shape])));
  const [near, far, nearIds] = t <= 0.5 ? [from, to, starts] : [to, from, ends];
  // Those that the nearer cel lacks go above the shape that they are above in the other.
  const above = new Map<number | undefined, LiveShape[]>();
  let below: number | undefined;
  for (const shape of far) {
    if (nearIds.has(shape.id)) below = shape.id;
    else if (above.has(below)) above.get(below)?.push(shape);
    else above.set(below, [shape]);
  }
  const ordered = [
    ...(above.get(undefined) ?? []),
    ...near.flatMap((shape) => [shape, ...(above.get(shape.id) ?? [])]),
  ];
  return ordered.map((shape) => {
    const [a, b] = [starts.get(shape.id), ends.get(shape.id)];
    if (a && b) return shapeBetween(a, b, t);
    return alteredShape(shape, {
      stroke: colorBetween(a?.stroke, b?.stroke, t),
      fill: colorBetween(a?.fill, b?.fill, t),
    });
  });
}
