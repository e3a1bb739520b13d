import { svg, type TemplateResult } from 'lit';
import { headOf } from '../../src/editor/core/actions.js';
import { drawingSettings, moveAxes } from '../../src/editor/drawing/drawing-settings.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { cursor, viewOf } from '../../src/editor/view/viewport.js';
import type { Overlay } from '../canvas/overlay.js';

const AXIS_COLOR = '#d6249f';
/** In CSS pixels. */
const HANDLE_RADIUS = 6;
const TARGET_RADIUS = 12;

function grab(event: PointerEvent): void {
  event.stopPropagation();
  (event.currentTarget as Element).setPointerCapture(event.pointerId);
}

function dragAxis(editor: Editor, axis: 'x' | 'y', event: PointerEvent): void {
  const handle = event.currentTarget as SVGGraphicsElement;
  event.stopPropagation();
  cursor(editor).value = undefined;
  if (!handle.hasPointerCapture(event.pointerId)) return;
  const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(handle.getScreenCTM()?.inverse());
  moveAxes(editor, { [axis]: at[axis] });
}

function axisGuide(editor: Editor, axis: 'x' | 'y', position: number, unit: number): TemplateResult {
  const { width, height } = headOf(editor).picture;
  const view = viewOf(editor);
  const viewportEdge = -(axis === 'x' ? view.y : view.x) / view.scale;
  // Beside the picture, where it is in no stroke's way, unless that is out of sight.
  const along = Math.max(-TARGET_RADIUS * unit, viewportEdge + (HANDLE_RADIUS + 1) * unit);
  const isBeside = viewportEdge < -2 * HANDLE_RADIUS * unit;
  const target = isBeside ? Math.min(along, -TARGET_RADIUS * unit) : along;
  const place = (value: number): [number, number] => (axis === 'x' ? [position, value] : [value, position]);
  const line = `M${place(along)}L${place(axis === 'x' ? height : width)}`;
  return svg`<path d=${line} stroke="#fff" stroke-opacity="0.6" />
    <path d=${line} stroke=${AXIS_COLOR} stroke-dasharray="6 3" />
    <circle cx=${place(along)[0]} cy=${place(along)[1]} r=${HANDLE_RADIUS * unit} fill=${AXIS_COLOR} stroke="#fff" stroke-width="1.5" />
    <circle class="axis-${axis}" cx=${place(target)[0]} cy=${place(target)[1]} r=${TARGET_RADIUS * unit}
      pointer-events="all" cursor=${axis === 'x' ? 'ew-resize' : 'ns-resize'}
      @pointerdown=${grab}
      @pointermove=${(event: PointerEvent) => dragAxis(editor, axis, event)}
      @dblclick=${() => moveAxes(editor, { [axis]: undefined })}
    ><title>Drag to move the axis · Double-click to centre it</title></circle>`;
}

export const symmetryAxes: Overlay = (editor, unit) => {
  const { axisX, axisY } = drawingSettings(editor);
  return [
    axisX === undefined ? undefined : axisGuide(editor, 'x', axisX, unit),
    axisY === undefined ? undefined : axisGuide(editor, 'y', axisY, unit),
  ];
};
