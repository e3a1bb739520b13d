import type { LiveShape, Matrix } from '../../document/live-shape.js';
import { layerOf, layerRefusal } from '../../document/picture.js';
import type { Snapshot } from '../../history/change.js';
import { extentOfAll, stretching, turning } from '../../paint/shapes/arrange.js';
import { middleOf } from '../../paint/shapes/geometry.js';
import { translation } from '../../paint/shapes/matrix.js';
import { transformShape } from '../../paint/shapes/placement.js';
import { shapesText } from '../../paint/shapes/restyle.js';
import type { Point, Rect } from '../../pixels/rect.js';
import type { Work } from '../../pixels/work.js';
import { signed, travelOf } from '../selection/dragging.js';
import { SNAP_DEGREES, withinHalfTurn } from '../selection/handle-drags.js';
import { snappedPull } from '../snapping.js';
import type { Stroke, StrokeResult, ToolContext } from '../tool.js';
import { withAltered } from './choice.js';

export const refusalOf = ({ picture, focus }: Snapshot): string | undefined =>
  layerRefusal(picture, layerOf(picture, focus));

function* transformed(
  snapshot: Snapshot,
  shapes: readonly LiveShape[],
  matrix: Matrix,
  label: string,
  status: string,
): Work<StrokeResult> {
  const refusal = refusalOf(snapshot);
  if (refusal) return { picture: snapshot.picture, refusal };
  return {
    picture: yield* withAltered(snapshot, shapes, (shape) => transformShape(shape, matrix)),
    label,
    status,
  };
}

/** The pixels that the shapes' geometry spans. */
export function boxAround(shapes: readonly LiveShape[]): Rect {
  const { left, top, right, bottom } = extentOfAll(shapes);
  return { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

export const moveShapes = (
  snapshot: Snapshot,
  shapes: readonly LiveShape[],
  { x, y }: Point,
): Work<StrokeResult> =>
  transformed(
    snapshot,
    shapes,
    translation(x, y),
    `Move ${shapesText(shapes)}`,
    `${signed(x)}, ${signed(y)}`,
  );

/** Pulls the sides of their box that `side` points at: −1, 0 or 1 on each axis. Shift keeps its proportions. */
export function scaleShapes(
  snapshot: Snapshot & Pick<ToolContext, 'drawing'>,
  shapes: readonly LiveShape[],
  side: Point,
  stroke: Stroke,
): Work<StrokeResult> {
  const from = extentOfAll(shapes);
  const by = snappedPull(boxAround(shapes), side, travelOf(stroke), snapshot.drawing.snap);
  const old = [from.right - from.left, from.bottom - from.top];
  let lengths = [old[0] + side.x * by.x, old[1] + side.y * by.y];
  if (stroke.modifiers.shift) {
    const factor = Math.max(
      ...[side.x, side.y].map((pulled, axis) => (pulled && old[axis] > 0 ? lengths[axis] / old[axis] : 0)),
    );
    lengths = old.map((length) => length * factor);
  }
  // Pressed flat, they could not be pulled out again.
  const [width, height] = lengths.map((length, axis) =>
    old[axis] === 0 ? 0 : Math.max(Math.min(1, old[axis]), length),
  );
  const left = from.left + ((old[0] - width) * (1 - side.x)) / 2;
  const top = from.top + ((old[1] - height) * (1 - side.y)) / 2;
  const size = `${Math.round(width + 1)} × ${Math.round(height + 1)}`;
  const matrix = stretching(from, { left, top, right: left + width, bottom: top + height });
  return transformed(snapshot, shapes, matrix, `Scale ${shapesText(shapes)} to ${size}`, size);
}

/** As far as the pointer has gone round their middle. Shift snaps the angle. */
export function turnShapes(
  snapshot: Snapshot,
  shapes: readonly LiveShape[],
  stroke: Stroke,
): Work<StrokeResult> {
  const middle = middleOf(extentOfAll(shapes));
  const [from, to] = stroke.points.map(
    ({ x, y }) => (Math.atan2(y - middle.y, x - middle.x) * 180) / Math.PI,
  );
  const step = stroke.modifiers.shift ? SNAP_DEGREES : 1;
  const degrees = Math.round(withinHalfTurn(to - from) / step) * step;
  const angle = `${signed(degrees)}°`;
  return transformed(
    snapshot,
    shapes,
    turning(shapes, degrees),
    `Rotate ${shapesText(shapes)} by ${angle}`,
    angle,
  );
}
