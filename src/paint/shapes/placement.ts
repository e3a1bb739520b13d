import { LIMITS } from '../../document/checks/limits.js';
import type { LiveShape, Matrix } from '../../document/live-shape.js';
import type { Point } from '../../pixels/rect.js';
import { translateShape, type Shape } from '../../raster/curve/curve.js';
import { simplify } from '../../raster/curve/path.js';
import { round } from '../../raster/shape.js';
import type { Repeats } from '../drawing-settings.js';
import { fittedToGrid, geometryExtent, mapGeometry, type Extent } from './geometry.js';
import { IDENTITY, inTurn, isTranslation, keepsPixels, tidy, translation } from './matrix.js';
import { remembered } from './remembered.js';

// Where a live shape lies in the picture.

/** The width that it is drawn with. */
export function widthOf({ options, crisp }: LiveShape): number {
  const width = Number(options.width ?? 1);
  return crisp ? Math.max(1, round(width)) : width;
}

/** How far its centre line lies from its points, across and down alike. */
export const nudgeOf = (shape: LiveShape): number => (shape.crisp && widthOf(shape) % 2 === 0 ? -0.5 : 0);

const diagonal = (by: number): Matrix => translation(by, by);

/** What takes the pixels of its own geometry to their places, if it lies so that they need only be moved. */
export function pixelMatrixOf(shape: LiveShape): Matrix | undefined {
  if (!shape.matrix) return IDENTITY;
  const matrix = inTurn(diagonal(-nudgeOf(shape)), shape.matrix, diagonal(nudgeOf(shape)));
  return keepsPixels(matrix) ? matrix : undefined;
}

/** A pencil's points are rounded to pixels, so they stray from the hand's path by about this much. */
const PENCIL_JITTER = 0.7;

/** Without the points that only follow the pixel grid. Those that record a pen's pressure all count. */
export function simplifiedPencil(geometry: Shape): Shape {
  const simplified = (points: readonly Point[]): readonly Point[] =>
    'size' in points[0] || 'opacity' in points[0] ? points : simplify(points, PENCIL_JITTER);
  if (geometry.kind === 'samples') return { ...geometry, runs: geometry.runs.map(simplified) };
  return geometry.kind === 'polyline' ? { ...geometry, points: simplified(geometry.points) } : geometry;
}

/** Its geometry in the picture's coordinates: the points that the user sees and edits. */
export const placedGeometry = remembered((shape: LiveShape): Shape => {
  const { geometry, matrix, freehand, crisp } = shape;
  if (!matrix) return geometry;
  if (pixelMatrixOf(shape)) return mapGeometry(geometry, matrix);
  if (freehand) return mapGeometry(simplifiedPencil(geometry), matrix);
  return crisp ? fittedToGrid(mapGeometry(geometry, matrix)) : mapGeometry(geometry, matrix);
});

/** The centre line of its stroke in the picture's coordinates: what a vector format should hold. */
export function trueGeometry(shape: LiveShape): Shape {
  const nudge = nudgeOf(shape);
  return nudge === 0 ? placedGeometry(shape) : translateShape(placedGeometry(shape), nudge, nudge);
}

/** Of its centre line. */
export const shapeExtent = remembered((shape: LiveShape): Extent => geometryExtent(trueGeometry(shape)));

export function repeatsOf({ tiled = false, axisX, axisY }: LiveShape): Repeats {
  const inHalves = (axis?: number): number | undefined => axis && round(2 * axis) / 2;
  return { tiled, axisX: inHalves(axisX), axisY: inHalves(axisY) };
}

/** `shape` with these fields, and without those that are undefined, as JSON would have it. */
export const alteredShape = (shape: LiveShape, altered: Partial<LiveShape>): LiveShape =>
  Object.fromEntries(
    Object.entries({ ...shape, ...altered }).filter(([, value]) => value !== undefined),
  ) as unknown as LiveShape;

/** Moves its centre line by `matrix` and multiplies its width. Its geometry stays as drawn, so nothing is lost. */
export function transformShape(shape: LiveShape, matrix: Matrix, widthFactor = 1): LiveShape {
  const width = Math.min(LIMITS.side, tidy(Number(shape.options.width ?? 1) * widthFactor));
  const sized = widthFactor === 1 ? shape : { ...shape, options: { ...shape.options, width } };
  const placing = inTurn(
    shape.matrix ?? IDENTITY,
    diagonal(nudgeOf(shape)),
    matrix,
    diagonal(-nudgeOf(sized)),
  );
  const isShift = isTranslation(placing) && keepsPixels(placing);
  if (isShift && placing[4] === 0 && placing[5] === 0) return alteredShape(sized, { matrix: undefined });
  return alteredShape(sized, { matrix: placing });
}

/** The same shape with new points, which are in the picture's coordinates. A text becomes its outline. */
export function withGeometry(shape: LiveShape, geometry: Shape): LiveShape {
  const options =
    shape.geometry.kind === 'rectangle' && geometry.kind !== 'rectangle'
      ? { join: 'miter', ...shape.options, brush: 'square' }
      : shape.options;
  return alteredShape(shape, { geometry, options, matrix: undefined, text: undefined });
}
