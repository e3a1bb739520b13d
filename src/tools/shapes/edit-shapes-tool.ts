import { SplinePointer } from 'lucide';
import type { LiveShape } from '../../document/live-shape.js';
import type { Snapshot } from '../../history/change.js';
import { reflect, wrapPoint } from '../../paint/repeats.js';
import { middleOf, outlineOf } from '../../paint/shapes/geometry.js';
import { translation } from '../../paint/shapes/matrix.js';
import { shapeAt, shapesIn } from '../../paint/shapes/picking.js';
import { shapeExtent, transformShape, trueGeometry, withGeometry } from '../../paint/shapes/placement.js';
import { editableGeometry, withMovedPoint, withoutPoint, withPointNear } from '../../paint/shapes/points.js';
import { shapesText } from '../../paint/shapes/restyle.js';
import { shapesOf } from '../../paint/shapes/shape-cels.js';
import { rectBetween, type Point } from '../../pixels/rect.js';
import type { Work } from '../../pixels/work.js';
import { distanceBetween, segmentsOf, squaredDistanceToSegment } from '../../raster/curve/path.js';
import { snappedEnd } from '../drag-geometry.js';
import { moveOf, travelOf } from '../selection/dragging.js';
import { isClick } from '../selection/marking.js';
import { snappedCorner, snappedMove, snappedPoint } from '../snapping.js';
import type { Follower, Modifiers, Stroke, StrokeResult, Tool, ToolContext } from '../tool.js';
import { choiceOf, chosenIn, handlesOf, withAltered } from './choice.js';
import { boxAround, moveShapes, refusalOf } from './dragging-shapes.js';
import { withNewShapes } from './on-shape-layer.js';

/** A shape, with its cel in focus. */
interface Hit extends Snapshot {
  readonly shape: LiveShape;
}

/** The cels of this frame whose shapes can be edited, top first. */
export const openCels = ({ picture, focus }: Snapshot): Snapshot[] =>
  picture.layers
    .filter(({ kind }) => kind === 'shapes')
    .map(({ id }) => ({ picture, focus: { ...focus, layerId: id } }))
    .filter((cel) => !refusalOf(cel))
    .reverse();

/** The shape that a click at `point` takes: the topmost with ink there, or else one in reach. */
export function hitAt(
  context: Pick<ToolContext, 'picture' | 'focus' | 'drawing' | 'reach'>,
  point: Point,
): Hit | undefined {
  const at = wrapPoint(point, context.picture, context.drawing);
  for (const reach of new Set([0, context.reach ?? 0]))
    for (const cel of openCels(context)) {
      const shape = shapeAt(shapesOf(cel.picture, cel.focus), cel.picture, at, reach);
      if (shape) return { ...cel, shape };
    }
  return undefined;
}

/** The keys that were held at the press. Select several stands for Shift. */
function keysOf({ choice }: ToolContext, stroke: Stroke): Modifiers {
  const keys = stroke.pressed ?? stroke.modifiers;
  return choice?.several ? { ...keys, shift: true } : keys;
}

/** The index of the handle in reach of the pixel, or on it. */
function handleAt(handles: readonly Point[], at: Point, reach = 0): number | undefined {
  const distances = handles.map((handle) => distanceBetween(handle, at));
  const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
  return least <= Math.max(reach, Math.SQRT1_2 + 1e-9) ? distances.lastIndexOf(least) : undefined;
}

/** Ctrl+click takes the point away. */
function* onHandle(
  context: ToolContext,
  shape: LiveShape,
  index: number,
  stroke: Stroke,
): Work<StrokeResult> {
  const { picture, focus } = context;
  const choice = { ...context.choice, ...choiceOf(focus.layerId, [shape]), point: index };
  const [geometry, handles] = [editableGeometry(shape), handlesOf([shape], choice)];
  if (isClick(stroke) && !stroke.modifiers.mod) return { picture, choice };
  const refusal = refusalOf(context);
  if (refusal) return { picture, refusal };
  if (isClick(stroke)) {
    const rest = withoutPoint(geometry, index);
    if (!rest) return { picture, refusal: 'This shape needs all its points.' };
    const edited = yield* withAltered(context, [shape], () => withGeometry(shape, rest));
    return { picture: edited, choice: { ...choice, point: undefined }, label: 'Remove a point' };
  }
  const by = travelOf(stroke);
  const free = { x: handles[index].x + by.x, y: handles[index].y + by.y };
  const isBox = ['rectangle', 'circle', 'ellipse'].includes(geometry.kind);
  const anchor = handles[isBox ? (index + 2) % 4 : index === 0 ? 1 : index - 1];
  const { snap } = context.drawing;
  const onGrid =
    snap && isBox && anchor ? snappedCorner(anchor, free, snap) : snappedPoint(free, picture, snap);
  const to = stroke.modifiers.shift && anchor ? snappedEnd(anchor, onGrid) : onGrid;
  const moved = withMovedPoint(geometry, index, to);
  return {
    picture: yield* withAltered(context, [shape], () => withGeometry(shape, moved.geometry)),
    choice: { ...choice, point: moved.index },
    label: `Move a point of ${shapesText([shape])}`,
    status: [to.x, to.y].map((value) => Number(value.toFixed(2))).join(', '),
  };
}

function* addPoint(hit: Hit, at: Point): Work<StrokeResult> {
  const { picture, focus, shape } = hit;
  const added = withPointNear(editableGeometry(shape), at);
  if (!added) return { picture, refusal: 'A circle or an ellipse has no points to add to.' };
  return {
    picture: yield* withAltered(hit, [shape], () => withGeometry(shape, added.geometry)),
    choice: { ...choiceOf(focus.layerId, [shape]), point: added.index, allPoints: true },
    label: 'Add a point',
  };
}

/** Held by a mirror image, a shape goes the other way, so that the image follows the hand. */
function mirroredMove(shape: LiveShape, at: Point, by: Point): Point {
  const middle = middleOf(shapeExtent(shape));
  const along = (axis: 'x' | 'y', mirror?: number): number =>
    mirror !== undefined &&
    Math.abs(reflect(at[axis], mirror) - middle[axis]) < Math.abs(at[axis] - middle[axis])
      ? 0 - by[axis]
      : by[axis];
  return { x: along('x', shape.axisX), y: along('y', shape.axisY) };
}

function* onInk(context: ToolContext, hit: Hit, stroke: Stroke): Work<StrokeResult> {
  const { picture, focus, shape } = hit;
  const { shift, alt, mod } = keysOf(context, stroke);
  const chosen = chosenIn(hit, context.choice);
  const wasChosen = chosen.includes(shape);
  const moving = wasChosen ? chosen : shift ? [...chosen, shape] : [shape];
  const allPoints = wasChosen && context.choice?.allPoints;
  if (isClick(stroke)) {
    if (mod) return yield* addPoint(hit, stroke.points[0]);
    const left = !shift ? [shape] : wasChosen ? chosen.filter((other) => other !== shape) : moving;
    return { picture, choice: { ...choiceOf(focus.layerId, left), allPoints } };
  }
  const free = mirroredMove(shape, stroke.points[0], moveOf(stroke));
  const by = snappedMove(boxAround(moving), free, context.drawing.snap);
  if (!alt)
    return {
      ...(yield* moveShapes(hit, moving, by)),
      choice: { ...choiceOf(focus.layerId, moving), allPoints },
    };
  const copies = yield* withNewShapes(
    hit,
    moving.map((each) => transformShape(each, translation(by.x, by.y))),
  );
  return {
    picture: copies.picture,
    choice: choiceOf(focus.layerId, copies.shapes),
    label: `Duplicate ${shapesText(moving)}`,
  };
}

/** It takes from the current layer, or if that has nothing there, from the topmost that has. */
function boxing(context: ToolContext, stroke: Stroke): StrokeResult {
  const { picture, focus } = context;
  const box = isClick(stroke) ? undefined : rectBetween(stroke.points[0], stroke.points[1]);
  const kept = keysOf(context, stroke).shift ? chosenIn(context, context.choice) : [];
  for (const cel of box ? [context, ...(kept.length > 0 ? [] : openCels(context))] : []) {
    const found = box ? shapesIn(shapesOf(picture, cel.focus), picture, box) : [];
    if (found.length > 0)
      return { picture, box, choice: choiceOf(cel.focus.layerId, [...new Set([...kept, ...found])]) };
  }
  return { picture, box, choice: choiceOf(focus.layerId, kept) };
}

/** A selected shape's centre line shows over the shapes that hide it, and it can be dragged by that. */
const passesThrough = (shape: LiveShape, { x, y }: Point): boolean =>
  outlineOf(trueGeometry(shape)).some(({ points }) =>
    segmentsOf(points).some(([a, b]) => squaredDistanceToSegment(x, y, a, b) <= 0.5),
  );

function start(context: ToolContext): Follower {
  const chosen = chosenIn(context, context.choice);
  const handles = handlesOf(chosen, context.choice);
  let under:
    | { readonly at: Point; readonly handle?: number; readonly hit?: Hit; readonly traced?: LiveShape }
    | undefined;
  return (stroke) => {
    const [at] = stroke.points;
    const { shift, mod } = keysOf(context, stroke);
    if (under?.at !== at)
      under = {
        at,
        handle: handleAt(handles, at, context.reach),
        hit: hitAt(context, at),
        traced: chosen.findLast((shape) => passesThrough(shape, at)),
      };
    const { handle, hit, traced } = under;
    if (mod && !isClick(stroke)) return boxing(context, stroke);
    if (handle !== undefined && !(shift && isClick(stroke)))
      return onHandle(context, chosen[0], handle, stroke);
    const taken =
      traced && !isClick(stroke) ? { picture: context.picture, focus: context.focus, shape: traced } : hit;
    const startsBox =
      context.choice?.several && !isClick(stroke) && !chosen.some((shape) => shape === taken?.shape);
    return taken && !startsBox ? onInk(context, taken, stroke) : boxing(context, stroke);
  };
}

export const editShapes: Tool = {
  id: 'edit-shapes',
  name: 'Edit shapes',
  icon: SplinePointer,
  key: 'Shift+E',
  hint: 'Click a shape or drag a box · Shift: add · Alt+drag: a copy · Ctrl+click: add or remove a point · J: next shape',
  gesture: 'two-points',
  paints: false,
  usesAlt: true,
  options: [],
  start,
};
