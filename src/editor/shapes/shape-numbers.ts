import type { LiveShape, Matrix } from '../../document/live-shape.js';
import { extentOfAll, stretching } from '../../paint/shapes/arrange.js';
import { translation } from '../../paint/shapes/matrix.js';
import { nudgeOf, placedGeometry, transformShape, withGeometry } from '../../paint/shapes/placement.js';
import { editableGeometry, pointsOf, withMovedPoint } from '../../paint/shapes/points.js';
import { checkShape, type Shape } from '../../raster/curve/curve.js';

// The numbers that can be typed for shapes.

export interface ShapeNumber {
  readonly label: string;
  readonly value: number;
  /** The shapes with this number changed. Throws a RangeError if it cannot be. */
  set(value: number): LiveShape[];
}

/** Of their box, counted in pixels as a selection's is. */
export function boxNumbers(shapes: readonly LiveShape[]): ShapeNumber[] {
  const from = extentOfAll(shapes);
  const nudge = shapes.length === 1 ? nudgeOf(shapes[0]) : 0;
  const moved = (matrix: Matrix): LiveShape[] => shapes.map((shape) => transformShape(shape, matrix));
  const side = (label: string, start: 'left' | 'top', end: 'right' | 'bottom'): ShapeNumber => ({
    label,
    value: from[end] - from[start] + 1,
    set(length) {
      if (length <= 1 && from[end] > from[start]) throw new RangeError(`${label} must be more than 1.`);
      return moved(stretching(from, { ...from, [end]: from[start] + length - 1 }));
    },
  });
  return [
    { label: 'Left', value: from.left - nudge, set: (x) => moved(translation(x + nudge - from.left, 0)) },
    { label: 'Top', value: from.top - nudge, set: (y) => moved(translation(0, y + nudge - from.top)) },
    side('Box width', 'left', 'right'),
    side('Box height', 'top', 'bottom'),
  ];
}

const ROUND_LABELS = { cx: 'Centre x', cy: 'Centre y', r: 'Radius', rx: 'Radius x', ry: 'Radius y' };

/** A shape of more points than this has numbers for one of them at a time. */
const MOST_POINTS = 8;

/** A lone shape's own: its centre and radii, or its points. A rectangle has only its box. */
export function ownNumbers(shape: LiveShape, chosenPoint?: number): ShapeNumber[] {
  const reshaped = (geometry: Shape): LiveShape[] => {
    checkShape(geometry);
    return [withGeometry(shape, geometry)];
  };
  const placed = placedGeometry(shape);
  if (placed.kind === 'rectangle') return [];
  if (placed.kind === 'circle' || placed.kind === 'ellipse')
    return Object.entries(ROUND_LABELS)
      .filter(([field]) => field in placed)
      .map(([field, label]) => ({
        label,
        value: Number(placed[field as 'cx']),
        set: (value) => reshaped({ ...placed, [field]: value }),
      }));
  const geometry = editableGeometry(shape);
  return pointsOf(geometry).flatMap((point, index, { length }) =>
    length > MOST_POINTS && index !== chosenPoint
      ? []
      : (['x', 'y'] as const).map((axis) => ({
          label: `Point ${index + 1} ${axis}`,
          value: point[axis],
          set: (value: number) =>
            reshaped(withMovedPoint(geometry, index, { ...point, [axis]: value }).geometry),
        })),
  );
}
