import { nothing, svg } from 'lit';
import { selectionBounds } from '../../src/document/selection-shape.js';
import type { Editor } from '../../src/editor/core/editor.js';
import {
  toolInUse,
  beginStroke,
  cancelStroke,
  endStroke,
  extendStroke,
  shownPicture,
} from '../../src/editor/drawing/gesture.js';
import { currentTool, optionsOf } from '../../src/editor/drawing/tool-settings.js';
import { viewOf } from '../../src/editor/view/viewport.js';
import type { Point } from '../../src/pixels/rect.js';
import { dragToScale, dragToTurn } from '../../src/tools/selection/dragging.js';
import { moveTool, selectionTools } from '../../src/tools/selection-tools.js';
import type { Tool } from '../../src/tools/tool.js';
import { devicePoint, modifiersOf } from '../canvas/input-events.js';

// In CSS pixels. A handle lies wholly outside the selection, so that even one selected pixel can be dragged.
const REACH = matchMedia('(pointer: coarse)').matches ? 28 : 16;
const KNOB = 8;
const TURN_OFFSET = 2 * REACH;

interface Handle {
  /** Which side of the box it is on: −1, 0 or 1 on each axis. */
  readonly side: Point;
  readonly tool: Tool;
  readonly cursor: string;
}

const CURSORS = ['nwse', 'ns', 'nesw', 'ew', '', 'ew', 'nesw', 'ns', 'nwse'];

const scaleHandles = CURSORS.flatMap((cursor, index): Handle[] => {
  const side = { x: (index % 3) - 1, y: Math.floor(index / 3) - 1 };
  const tool: Tool = { ...moveTool, start: (context) => dragToScale(context, side) };
  return cursor ? [{ side, tool, cursor: `${cursor}-resize` }] : [];
});

const turnHandle: Handle = {
  side: { x: 0, y: -1 },
  tool: { ...moveTool, start: dragToTurn },
  cursor: 'grab',
};

const handles = [...scaleHandles, turnHandle];

/** Follows the pointer from a press on a handle until it lets go. */
function grab(editor: Editor, { tool }: Handle, press: PointerEvent): void {
  const adding = currentTool(editor) !== moveTool && (press.shiftKey || press.altKey);
  if (press.button !== 0 || adding || toolInUse(editor)) return;
  press.stopPropagation();
  const target = press.currentTarget as SVGElement;
  const area = target.ownerSVGElement as SVGSVGElement;
  const pointOf = (event: MouseEvent): Point => {
    const [at, view] = [devicePoint(area, event), viewOf(editor)];
    return { x: (at.x - view.x) / view.scale, y: (at.y - view.y) / view.scale };
  };
  const start = pointOf(press);
  // Whole pixels are counted from the press, so that a handle gives as soon one way as the other.
  const pixelOf = (event: MouseEvent): Point => {
    const { x, y } = pointOf(event);
    return {
      x: Math.floor(start.x) + Math.round(x - start.x),
      y: Math.floor(start.y) + Math.round(y - start.y),
    };
  };
  const drag = new AbortController();
  const on = (
    type: 'pointermove' | 'pointerup' | 'pointercancel',
    act: (event: PointerEvent) => void,
  ): void =>
    window.addEventListener(type, (event) => event.pointerId === press.pointerId && act(event), {
      signal: drag.signal,
    });
  const stop = (end: (editor: Editor) => void) => (): void => {
    drag.abort();
    end(editor);
  };
  on('pointermove', (event) => extendStroke(editor, [pixelOf(event)], modifiersOf(event)));
  on('pointerup', stop(endStroke));
  on('pointercancel', stop(cancelStroke));
  target.setPointerCapture(press.pointerId);
  beginStroke(editor, { tool, secondary: false }, pixelOf(press), modifiersOf(press));
}

/** Shown while a selection tool is in hand, and not marking. */
export function selectionHandles(editor: Editor, unit: number): unknown {
  const tool = currentTool(editor);
  const held = toolInUse(editor)?.tool;
  const offered = selectionTools.includes(tool) && (optionsOf(editor, tool).mode ?? 'replace') === 'replace';
  const busy = held && !handles.some((handle) => handle.tool === held);
  const box = offered && !busy ? selectionBounds(shownPicture(editor)) : undefined;
  if (!box) return nothing;
  return handles.map((handle) => {
    const { side } = handle;
    const turns = handle === turnHandle;
    const cramped = (!side.x && box.width < REACH * unit) || (!side.y && box.height < REACH * unit);
    if (cramped && !turns) return nothing;
    const x = box.x + (box.width * (side.x + 1)) / 2;
    const y = box.y + (box.height * (side.y + 1)) / 2 - (turns ? TURN_OFFSET * unit : 0);
    const [outX, outY] = turns ? [0, 0] : [side.x, side.y];
    const square = (size: number, axis: number): number => ((axis - 1) * size) / 2;
    return svg`<g
      class=${turns ? 'turn-handle' : 'scale-handle'}
      transform="translate(${x} ${y}) scale(${unit})"
      cursor=${handle.cursor}
      pointer-events="all"
      @pointerdown=${(event: PointerEvent) => grab(editor, handle, event)}
    >
      <title>${turns ? 'Drag to rotate · Shift: steps of 15°' : 'Drag to scale · Shift: keep proportions'}</title>
      <rect x=${square(REACH, outX)} y=${square(REACH, outY)} width=${REACH} height=${REACH} />
      <rect x=${square(KNOB, outX)} y=${square(KNOB, outY)} width=${KNOB} height=${KNOB} rx=${turns ? KNOB : 0} fill="#fff" stroke="#000" />
    </g>`;
  });
}
