import type { LiveShape } from '../../document/live-shape.js';
import { mirrorImages, wrapPoint } from '../../paint/repeats.js';
import { canBeFilled, grownBy } from '../../paint/shapes/geometry.js';
import { numbered } from '../../paint/shapes/new-shapes.js';
import { shapeAt } from '../../paint/shapes/picking.js';
import {
  alteredShape,
  placedGeometry,
  repeatsOf,
  shapeExtent,
  trueGeometry,
  widthOf,
} from '../../paint/shapes/placement.js';
import { shapesText, withFill, withoutFill } from '../../paint/shapes/restyle.js';
import { shapesOf } from '../../paint/shapes/shape-cels.js';
import { alpha } from '../../pixels/color.js';
import type { Point, Size } from '../../pixels/rect.js';
import type { Work } from '../../pixels/work.js';
import { isCurve } from '../../raster/curve/curve.js';
import { flatten } from '../../raster/curve/flatten.js';
import { distanceBetween } from '../../raster/curve/path.js';
import type { StrokeResult, ToolContext } from '../tool.js';
import { withAltered } from './choice.js';

/** What fills the shape: itself, or for an open one whose ends meet, a polygon to lay under it. */
function insideOf(shape: LiveShape): LiveShape | undefined {
  if (canBeFilled(shape.geometry)) return shape;
  const geometry = trueGeometry(shape);
  const points = isCurve(geometry) ? flatten(geometry).flatMap((path) => path.points) : [];
  if (points.length < 4 || distanceBetween(points[0], points[points.length - 1]) > widthOf(shape) + 1)
    return undefined;
  const plain = {
    matrix: undefined,
    stroke: undefined,
    strokeEntry: undefined,
    crisp: undefined,
    freehand: undefined,
    name: undefined,
  };
  return alteredShape(shape, {
    ...plain,
    geometry: { kind: 'polygon', points: points.map(({ x, y }) => ({ x, y })), rule: 'nonzero' },
  });
}

function isAround(shape: LiveShape, at: Point): boolean {
  const { left, top, right, bottom } = grownBy(shapeExtent(shape), widthOf(shape));
  return (
    !!shape.tiled ||
    mirrorImages(at, repeatsOf(shape)).some(({ x, y }) => x >= left && x <= right && y >= top && y <= bottom)
  );
}

function areaOf(shape: LiveShape): number {
  const { left, top, right, bottom } = shapeExtent(shape);
  return (right - left) * (bottom - top);
}

/** The innermost closed shape around the pixel, of those that no filled one hides. */
function closedShapeAt(shapes: readonly LiveShape[], size: Size, at: Point): LiveShape | undefined {
  let best: LiveShape | undefined;
  for (const shape of shapes.toReversed()) {
    const inside = isAround(shape, at) && insideOf(shape);
    if (!inside || !shapeAt([withFill(inside, inside.fill ?? 1)], size, at)) continue;
    // The polygon under a loop is as large as the loop, and is the one to recolour.
    if (!best || areaOf(shape) <= areaOf(best)) best = shape;
    if (shape.fill !== undefined) break;
  }
  return best;
}

/** Fills the closed shape at a pixel of a shape layer, if there is one. A transparent colour takes a fill away. */
export function* fillShapeAt(context: ToolContext, point: Point): Work<StrokeResult | undefined> {
  const { picture, focus, color, entry, drawing } = context;
  const shape = closedShapeAt(shapesOf(picture, focus), picture, wrapPoint(point, picture, drawing));
  const inside = shape && insideOf(shape);
  if (!inside) return undefined;
  const label = `Fill ${shapesText([shape])}`;
  if (alpha(color) === 0) {
    const emptied = shape.stroke === undefined ? [] : withoutFill(shape);
    return { picture: yield* withAltered(context, [shape], () => emptied), label };
  }
  if (canBeFilled(placedGeometry(shape)))
    return { picture: yield* withAltered(context, [shape], () => withFill(shape, color, entry)), label };
  const under = numbered(picture, focus, [withFill(inside, color, entry)]);
  return {
    picture: yield* withAltered({ picture: under.picture, focus }, [shape], () => [...under.shapes, shape]),
    label,
  };
}
