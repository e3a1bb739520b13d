import { nothing, svg } from 'lit';
import type { Editor } from '../../src/editor/core/editor.js';
import { toolInUse, beginStroke, endStroke, extendStroke } from '../../src/editor/drawing/gesture.js';
import { viewOf, viewportSize } from '../../src/editor/view/viewport.js';
import { visibleArea } from '../../src/editor/view/visible-area.js';
import { intersect, type Point, type Rect } from '../../src/pixels/rect.js';
import { exactPointAt } from '../../src/render/view.js';
import type { Tool } from '../../src/tools/tool.js';
import { devicePoint, modifiersOf } from '../canvas/input-events.js';
import { besideBox, keptIn, onSide } from './handle-places.js';

// In CSS pixels. A handle lies wholly outside the selection, so that even one selected pixel can be dragged.
const REACH = matchMedia('(pointer: coarse)').matches ? 28 : 16;
const KNOB = 8;
const TURN_OFFSET = 2 * REACH;

interface Handle {
  readonly kind: 'scale' | 'turn' | 'pivot';
  readonly at: Point;
  /** Which side of the box it is on: −1, 0 or 1 on each axis. */
  readonly side: Point;
  readonly cursor: string;
  readonly start: Tool['start'];
}

/** What the handles of a box do. */
export interface BoxDrags {
  /** The tool whose strokes they are. */
  readonly tool: Tool;
  /** Whether a press with Shift or Alt is for marking, and so goes through. */
  readonly marks?: boolean;
  scale(side: Point, seen: Rect): Tool['start'];
  /** Whether it scales by parts of a pixel too. */
  readonly exact?: boolean;
  readonly turn?: Tool['start'];
  readonly pivot?: { readonly at: Point; readonly start: Tool['start'] };
}

const HANDLE_TOOL = 'selection-handle';
const CURSORS = ['nwse', 'ns', 'nesw', 'ew', '', 'ew', 'nesw', 'ns', 'nwse'];
const TITLES = {
  scale: 'Drag to scale · Shift: keep proportions',
  turn: 'Drag to rotate · Shift: steps of 15°',
  pivot: 'Drag to choose the point to rotate about',
};

/** What the drawing area shows, less a margin that holds a knob. */
function roomOf(editor: Editor, unit: number): Rect {
  const [{ x, y, scale }, { width, height }] = [viewOf(editor), viewportSize(editor).value];
  const margin = (KNOB + 2) * unit;
  return {
    x: margin - x / scale,
    y: margin - y / scale,
    width: width / scale - 2 * margin,
    height: height / scale - 2 * margin,
  };
}

/** One that would be out of sight stays at the edge of the view. */
function handlesOf(editor: Editor, box: Rect, unit: number, drags: BoxDrags): Handle[] {
  const [room, seen] = [roomOf(editor, unit), visibleArea(editor)];
  if (!intersect(box, seen)) return [];
  const scaling = CURSORS.flatMap((cursor, index): Handle[] => {
    const side = { x: (index % 3) - 1, y: Math.floor(index / 3) - 1 };
    const cramped = (!side.x && box.width < REACH * unit) || (!side.y && box.height < REACH * unit);
    if (!cursor || cramped) return [];
    const start = drags.scale(side, seen);
    return [{ kind: 'scale', at: onSide(box, side, room), side, cursor: `${cursor}-resize`, start }];
  });
  const round = { side: { x: 0, y: 0 }, cursor: 'grab' };
  const { turn, pivot } = drags;
  return [
    ...scaling,
    ...(turn
      ? [{ ...round, kind: 'turn', at: besideBox(box, TURN_OFFSET * unit, room), start: turn } as const]
      : []),
    ...(pivot ? [{ ...round, kind: 'pivot', at: keptIn(pivot.at, room), start: pivot.start } as const] : []),
  ];
}

/** Follows the pointer from a press on a handle until it lets go, or is lost. */
function grab(editor: Editor, { kind, start }: Handle, drags: BoxDrags, press: PointerEvent): void {
  const adding = drags.marks && kind === 'scale' && (press.shiftKey || press.altKey);
  if (press.button !== 0 || adding || toolInUse(editor)) return;
  press.stopPropagation();
  const area = (press.currentTarget as SVGElement).ownerSVGElement as SVGSVGElement;
  const exactly = (event: MouseEvent): Point => exactPointAt(viewOf(editor), devicePoint(area, event));
  const first = exactly(press);
  // Whole pixels are counted from the press, so that a handle gives as soon one way as the other.
  const inWholePixels = (event: MouseEvent): Point => {
    const { x, y } = exactly(event);
    return {
      x: Math.round(first.x) + Math.round(x - first.x),
      y: Math.round(first.y) + Math.round(y - first.y),
    };
  };
  // Round a small selection, whole pixels would skip angles.
  const pointOf = kind === 'scale' && !drags.exact ? inWholePixels : exactly;
  const drag = new AbortController();
  const on = (
    type: 'pointermove' | 'pointerup' | 'pointercancel',
    act: (event: PointerEvent) => void,
  ): void =>
    window.addEventListener(type, (event) => event.pointerId === press.pointerId && act(event), {
      signal: drag.signal,
    });
  const end = (): void => {
    drag.abort();
    endStroke(editor);
  };
  on('pointermove', (event) => extendStroke(editor, [pointOf(event)], modifiersOf(event)));
  on('pointerup', end);
  on('pointercancel', end);
  window.addEventListener('blur', end, { signal: drag.signal });
  area.setPointerCapture(press.pointerId);
  const tool = { ...drags.tool, id: HANDLE_TOOL, start, onShapes: undefined, onReference: undefined };
  beginStroke(editor, { tool, secondary: false }, pointOf(press), modifiersOf(press));
}

const CROSSHAIR = 'M-8 0H8M0 -8V8M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0 -9 0';

/** The handles that scale and turn whatever is in `box`. They hide while any other stroke is under way. */
export function boxHandles(editor: Editor, unit: number, box: Rect, drags: BoxDrags): unknown {
  if ((toolInUse(editor)?.tool.id ?? HANDLE_TOOL) !== HANDLE_TOOL) return nothing;
  return handlesOf(editor, box, unit, drags).map((handle) => {
    const { kind, at, side } = handle;
    const start = (size: number, axis: number): number => ((axis - 1) * size) / 2;
    const knob =
      kind === 'pivot'
        ? svg`<path d=${CROSSHAIR} stroke="#fff" stroke-width="3" /><path d=${CROSSHAIR} stroke="#000" />`
        : svg`<rect x=${start(KNOB, side.x)} y=${start(KNOB, side.y)} width=${KNOB} height=${KNOB} rx=${kind === 'turn' ? KNOB : 0} fill="#fff" stroke="#000" />`;
    return svg`<g
      class="${kind}-handle"
      transform="translate(${at.x} ${at.y}) scale(${unit})"
      cursor=${handle.cursor}
      pointer-events="all"
      @pointerdown=${(event: PointerEvent) => grab(editor, handle, drags, event)}
    >
      <title>${TITLES[kind]}</title>
      <rect x=${start(REACH, side.x)} y=${start(REACH, side.y)} width=${REACH} height=${REACH} />
      ${knob}
    </g>`;
  });
}
