import { nothing, svg } from 'lit';
import type { LiveShape } from '../../src/document/live-shape.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { headOf } from '../../src/editor/core/actions.js';
import { liveResult, shownPicture, toolInUse } from '../../src/editor/drawing/gesture.js';
import { shapeChoice } from '../../src/editor/drawing/shape-choice.js';
import { cursor } from '../../src/editor/view/viewport.js';
import { extentOfAll } from '../../src/paint/shapes/arrange.js';
import { grownBy, outlineOf } from '../../src/paint/shapes/geometry.js';
import { trueGeometry, widthOf } from '../../src/paint/shapes/placement.js';
import { armsOf, editableGeometry } from '../../src/paint/shapes/points.js';
import { remembered } from '../../src/paint/shapes/remembered.js';
import { samePoint, type Point, type Rect } from '../../src/pixels/rect.js';
import { chosenIn, handlesOf } from '../../src/tools/shapes/choice.js';
import { scaleShapes, turnShapes } from '../../src/tools/shapes/dragging-shapes.js';
import { editShapes, hitAt } from '../../src/tools/shapes/edit-shapes-tool.js';
import type { Follower, Stroke, StrokeResult, Tool, ToolContext } from '../../src/tools/tool.js';
import type { Work } from '../../src/pixels/work.js';
import type { Overlay } from '../canvas/overlay.js';
import { boxHandles } from '../selection/box-handles.js';

const ACCENT = '#2f6bff';
/** Between the ink and its box, in CSS pixels, so that a corner's point and the box's handle do not meet. */
const GAP = matchMedia('(pointer: coarse)').matches ? 18 : 9;
/** More shapes than this show their box alone. */
const MOST_TRACED = 200;
const MOST_HANDLES = 2000;

const polyline = (points: readonly Point[]): string => `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}`;

const traceOf = remembered((shape: LiveShape) =>
  outlineOf(trueGeometry(shape))
    .map(({ points }) => polyline(points))
    .join(''),
);

function handleBox(shapes: readonly LiveShape[], unit: number): Rect {
  const widest = shapes.reduce(
    (most, shape) => Math.max(most, shape.stroke === undefined ? 0 : widthOf(shape)),
    0,
  );
  const { left, top, right, bottom } = grownBy(
    extentOfAll(shapes),
    Math.max(widest / 2 + 3 * unit, GAP * unit),
  );
  return { x: left + 0.5, y: top + 0.5, width: right - left, height: bottom - top };
}

/** A handle may lie over another shape, so a click on it goes through. */
const byHandle =
  (
    drag: (context: ToolContext, shapes: readonly LiveShape[], stroke: Stroke) => Work<StrokeResult>,
  ): Tool['start'] =>
  (context): Follower =>
  (stroke) => {
    const [from, to] = stroke.points;
    if (!samePoint(from, to)) return drag(context, chosenIn(context, context.choice), stroke);
    const at = { x: Math.round(from.x), y: Math.round(from.y) };
    const isOnOther = hitAt(context, at) !== undefined;
    return isOnOther
      ? editShapes.start(context)({ ...stroke, points: [at, at] })
      : { picture: context.picture };
  };

const drags = {
  tool: editShapes,
  scale: (side: Point) => byHandle((context, shapes, stroke) => scaleShapes(context, shapes, side, stroke)),
  turn: byHandle(turnShapes),
};

/** What a click would select. */
function hovered(editor: Editor, chosen: readonly LiveShape[]): unknown {
  const at = toolInUse(editor) ? undefined : cursor(editor).value;
  const shape = at && hitAt({ ...headOf(editor), drawing: { tiled: false } }, at)?.shape;
  return shape && !chosen.includes(shape)
    ? svg`<path d=${traceOf(shape)} stroke-width="2" stroke-opacity="0.6" />`
    : nothing;
}

const frame = ({ x, y, width, height }: Rect, fill = 'none'): unknown =>
  svg`<rect x=${x} y=${y} width=${width} height=${height} stroke="#fff" stroke-opacity="0.7" />
    <rect x=${x} y=${y} width=${width} height=${height} stroke=${ACCENT} stroke-dasharray="4 3" fill=${fill} fill-opacity="0.08" />`;

/** The selected shapes' centre lines, points and box. While they are dragged their pixels show bare. */
export const selectedShapesOverlay: Overlay = (editor, unit) => {
  const result = liveResult(editor);
  const choice = result?.choice ?? shapeChoice(editor);
  const { focus } = headOf(editor);
  const shapes = chosenIn(
    { picture: shownPicture(editor), focus: { ...focus, layerId: result?.choice?.layerId ?? focus.layerId } },
    choice,
  );
  const isMoving = shownPicture(editor) !== headOf(editor).picture;
  const handles = handlesOf(shapes, choice).slice(0, MOST_HANDLES);
  const arms = handles.length > 0 ? armsOf(editableGeometry(shapes[0])) : [];
  const box = shapes.length > 0 && !result?.box ? handleBox(shapes, unit) : undefined;
  const traced = isMoving || shapes.length > MOST_TRACED ? [] : shapes;
  const knob = ({ x, y }: Point, index: number): unknown =>
    svg`<circle class="shape-point" cx=${x} cy=${y} r=${4.5 * unit} fill=${index === choice?.point ? ACCENT : '#fff'} stroke-width="2" />`;
  return svg`<g transform="translate(0.5 0.5)" stroke=${ACCENT}>
      ${hovered(editor, shapes)}
      <path class="selected-shapes" d=${traced.map(traceOf).join('')} />
      <path d=${arms.map(polyline).join('')} stroke-opacity="0.7" />
      ${handles.map(knob)}
    </g>
    ${result?.box ? frame(result.box, ACCENT) : nothing}
    ${box && Number.isFinite(box.width) ? [frame(box), boxHandles(editor, unit, box, drags)] : nothing}`;
};
