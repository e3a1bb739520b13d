import { batch } from '@preact/signals-core';
import { runCommand } from '../../src/editor/core/actions.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { keyboardCursor } from '../../src/editor/view/keyboard-cursor.js';
import { toolInUse } from '../../src/editor/drawing/gesture.js';
import { abandonPress, dragThrough, press, release } from '../../src/editor/drawing/pointing.js';
import type { HeldTool } from '../../src/editor/drawing/tool-context.js';
import { currentTool } from '../../src/editor/drawing/tool-settings.js';
import { cursor, panBy, viewOf } from '../../src/editor/view/viewport.js';
import type { StrokePoint } from '../../src/paint/freehand/nib.js';
import type { Point } from '../../src/pixels/rect.js';
import { pixelAt } from '../../src/render/view.js';
import { eraser } from '../../src/tools/freehand-tools.js';
import { picker } from '../../src/tools/picker.js';
import { belongsToControl } from '../base/belongs-to-control.js';
import { devicePoint, heldToolFor, modifiersOf } from './input-events.js';
import { strokePoints } from './stroke-points.js';
import { Fingers, hasStrayed, isPalm } from './touch-input.js';

const MIDDLE_BUTTON = 1;
const RIGHT_BUTTON = 2;
const PEN_ERASER = 5;
/** How near a handle must be to be taken hold of, in CSS pixels. */
const HANDLE_REACH = { touch: 18, other: 7 };
/** For this long after a pen was near, in milliseconds, a touch is the hand that holds it. */
const PEN_MEMORY = 3000;
/** A second finger later than this, in milliseconds, does not take back the first one's stroke. */
const PINCH_DELAY = 500;
/** A finger that rests this long, in milliseconds, picks a colour. */
const LONG_PRESS = 600;

interface Drag {
  readonly first: PointerEvent;
  /** Absent if the drag pans. */
  pointOf?: (event: PointerEvent) => StrokePoint;
  /** Where it began, or where it last panned to. */
  last: Point;
  moves: number;
}

/** Turns mouse, pen and fingers on `area` into strokes, panning and zooming, until `signal` aborts. */
export function listenToPointer(editor: Editor, area: HTMLElement, signal: AbortSignal): void {
  const fingers = new Fingers(editor);
  let drag: Drag | undefined;
  let spaceHeld = false;
  let penSeen = -Infinity;
  let longPress: number | undefined;

  const isDragging = (event: PointerEvent): boolean => drag?.first.pointerId === event.pointerId;

  /** Ends the drag: `release` keeps what it drew, and `abandonPress` takes it back. */
  function end(how: (editor: Editor) => void): void {
    const draws = drag?.pointOf !== undefined;
    drag = undefined;
    clearTimeout(longPress);
    if (draws) how(editor);
  }

  function take(held: Drag, heldTool: HeldTool): void {
    const { first } = held;
    const reach = HANDLE_REACH[first.pointerType === 'touch' ? 'touch' : 'other'] * devicePixelRatio;
    held.pointOf = strokePoints(editor, area, heldTool.tool);
    keyboardCursor(editor).value = false;
    press(editor, heldTool, held.pointOf(first), modifiersOf(first), reach / viewOf(editor).scale);
  }

  /** The dot that the finger made gives way to the picker. */
  function pickInstead(): void {
    abandonPress(editor);
    if (drag && !toolInUse(editor)) take(drag, { tool: picker, secondary: false });
  }

  /** Whether this finger is one that draws. */
  function touchDown(event: PointerEvent): boolean {
    if (isPalm(event) || (drag && drag.first.pointerType !== 'touch')) return false;
    if (drag && drag.moves > 4 && event.timeStamp - drag.first.timeStamp > PINCH_DELAY) return false;
    fingers.add(event, devicePoint(area, event));
    end(abandonPress);
    return fingers.count === 1 && event.timeStamp - penSeen > PEN_MEMORY;
  }

  function down(event: PointerEvent): void {
    const { pointerType, button } = event;
    if (pointerType === 'touch' && !touchDown(event)) return;
    if (pointerType === 'pen') {
      penSeen = event.timeStamp;
      fingers.clear();
      if (drag?.first.pointerType === 'touch') end(abandonPress);
    }
    if (drag || (button > RIGHT_BUTTON && button !== PEN_ERASER)) return;
    const pans = spaceHeld || button === MIDDLE_BUTTON || currentTool(editor).gesture === 'pan';
    drag = { first: event, last: devicePoint(area, event), moves: 0 };
    if (event.isTrusted) area.setPointerCapture(event.pointerId);
    if (pans) return;
    const heldTool =
      button === PEN_ERASER
        ? { tool: eraser, secondary: false }
        : heldToolFor(editor, modifiersOf(event), button === RIGHT_BUTTON);
    take(drag, heldTool);
    const { paints, gesture } = heldTool.tool;
    if (pointerType === 'touch' && paints && gesture !== 'many-points')
      longPress = window.setTimeout(pickInstead, LONG_PRESS);
  }

  function move(event: PointerEvent): void {
    if (event.pointerType === 'pen') penSeen = event.timeStamp;
    const at = devicePoint(area, event);
    fingers.move(event.pointerId, at);
    if (!isDragging(event) && (drag || event.pointerType === 'touch')) return;
    batch(() => {
      if (drag?.pointOf) {
        drag.moves++;
        if (hasStrayed(drag.last, at)) clearTimeout(longPress);
        const passed = [...(event.getCoalescedEvents?.() ?? []), event];
        dragThrough(editor, passed.map(drag.pointOf), modifiersOf(event));
      } else if (drag) {
        panBy(editor, Math.round(at.x) - Math.round(drag.last.x), Math.round(at.y) - Math.round(drag.last.y));
        drag.last = at;
      }
      keyboardCursor(editor).value = false;
      cursor(editor).value = pixelAt(viewOf(editor), at);
    });
  }

  function up(event: PointerEvent): void {
    if (isDragging(event)) move(event);
    lose(event);
  }

  /** However the pointer is lost, what it drew is kept. */
  function lose(event: PointerEvent): void {
    if (isDragging(event)) end(release);
    fingers.remove(event);
  }

  function leave(): void {
    if (!keyboardCursor(editor).value) cursor(editor).value = undefined;
  }

  function holdSpace(held: boolean): void {
    spaceHeld = held;
    area.toggleAttribute('data-panning', held);
  }

  function key(event: KeyboardEvent): void {
    if (event.code === 'Space')
      holdSpace(event.type === 'keydown' && (area.matches(':hover') || !belongsToControl(event)));
    if (drag?.pointOf) dragThrough(editor, [], modifiersOf(event));
  }

  function blur(): void {
    end(release);
    fingers.clear();
    holdSpace(false);
  }

  area.addEventListener('pointerdown', down, { signal });
  area.addEventListener('pointermove', move, { signal });
  area.addEventListener('pointerup', up, { signal });
  area.addEventListener('lostpointercapture', lose, { signal });
  area.addEventListener('pointercancel', lose, { signal });
  area.addEventListener('pointerleave', leave, { signal });
  area.addEventListener('dblclick', () => void runCommand(editor, 'edit-text'), { signal });
  area.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
  // Or the browser takes a quick stroke for a fling, and the next tap for the one that stops it.
  area.addEventListener('touchmove', (event) => event.cancelable && event.preventDefault(), {
    signal,
    passive: false,
  });
  window.addEventListener('keydown', key, { signal });
  window.addEventListener('keyup', key, { signal });
  window.addEventListener('blur', blur, { signal });
}
