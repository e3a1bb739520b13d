import { batch } from '@preact/signals-core';
import type { Editor } from '../../src/editor/core/editor.js';
import { keyboardCursor } from '../../src/editor/view/keyboard-cursor.js';
import { abandonPress, dragThrough, press, release } from '../../src/editor/drawing/pointing.js';
import { currentTool } from '../../src/editor/drawing/tool-settings.js';
import { cursor, panBy, viewOf } from '../../src/editor/view/viewport.js';
import type { Point } from '../../src/pixels/rect.js';
import { pixelAt } from '../../src/render/view.js';
import { eraser } from '../../src/tools/freehand-tools.js';
import { belongsToControl } from '../base/belongs-to-control.js';
import { devicePoint, heldToolFor, modifiersOf } from './input-events.js';
import { Fingers, isPalm } from './touch-input.js';

const MIDDLE_BUTTON = 1;
const RIGHT_BUTTON = 2;
const PEN_ERASER = 5;
/** How near a handle must be to be taken hold of, in CSS pixels. */
const HANDLE_REACH = { touch: 18, other: 7 };
/** For this long after a pen was near, in milliseconds, a touch is the hand that holds it. */
const PEN_MEMORY = 3000;
/** A second finger later than this, in milliseconds, does not take back the first one's stroke. */
const PINCH_DELAY = 500;

interface Drag {
  readonly first: PointerEvent;
  readonly pans: boolean;
  last: Point;
  moves: number;
}

/** Turns mouse, pen and fingers on `area` into strokes, panning and zooming, until `signal` aborts. */
export function listenToPointer(editor: Editor, area: HTMLElement, signal: AbortSignal): void {
  const fingers = new Fingers(editor);
  let drag: Drag | undefined;
  let spaceHeld = false;
  let penSeen = -Infinity;

  const pixelOf = (event: MouseEvent): Point => pixelAt(viewOf(editor), devicePoint(area, event));
  const isDragging = (event: PointerEvent): boolean => drag?.first.pointerId === event.pointerId;

  function abandon(): void {
    if (drag && !drag.pans) abandonPress(editor);
    drag = undefined;
  }

  /** Whether this finger is one that draws. */
  function touchDown(event: PointerEvent): boolean {
    if (isPalm(event) || (drag && drag.first.pointerType !== 'touch')) return false;
    if (drag && drag.moves > 4 && event.timeStamp - drag.first.timeStamp > PINCH_DELAY) return false;
    fingers.add(event.pointerId, devicePoint(area, event));
    abandon();
    return fingers.count === 1 && event.timeStamp - penSeen > PEN_MEMORY;
  }

  function down(event: PointerEvent): void {
    const { pointerType, button } = event;
    if (pointerType === 'touch' && !touchDown(event)) return;
    if (pointerType === 'pen') {
      penSeen = event.timeStamp;
      fingers.clear();
      if (drag?.first.pointerType === 'touch') abandon();
    }
    if (drag || (button > RIGHT_BUTTON && button !== PEN_ERASER)) return;
    const pans = spaceHeld || button === MIDDLE_BUTTON || currentTool(editor).gesture === 'pan';
    drag = { first: event, pans, last: devicePoint(area, event), moves: 0 };
    if (event.isTrusted) area.setPointerCapture(event.pointerId);
    if (pans) return;
    const modifiers = modifiersOf(event);
    const heldTool =
      button === PEN_ERASER
        ? { tool: eraser, secondary: false }
        : heldToolFor(editor, modifiers, button === RIGHT_BUTTON);
    const reach = HANDLE_REACH[pointerType === 'touch' ? 'touch' : 'other'] * devicePixelRatio;
    keyboardCursor(editor).value = false;
    press(editor, heldTool, pixelOf(event), modifiers, reach / viewOf(editor).scale);
  }

  function move(event: PointerEvent): void {
    if (event.pointerType === 'pen') penSeen = event.timeStamp;
    if (isPalm(event)) return lose(event);
    const at = devicePoint(area, event);
    fingers.move(event.pointerId, at);
    if (!isDragging(event) && (drag || event.pointerType === 'touch')) return;
    batch(() => {
      if (drag?.pans) {
        panBy(editor, Math.round(at.x) - Math.round(drag.last.x), Math.round(at.y) - Math.round(drag.last.y));
        drag.last = at;
      } else if (drag) {
        drag.moves++;
        dragThrough(
          editor,
          [...(event.getCoalescedEvents?.() ?? []), event].map(pixelOf),
          modifiersOf(event),
        );
      }
      keyboardCursor(editor).value = false;
      cursor(editor).value = pixelOf(event);
    });
  }

  function up(event: PointerEvent): void {
    if (isDragging(event)) move(event);
    if (isDragging(event) && !drag?.pans) release(editor);
    if (isDragging(event)) drag = undefined;
    fingers.remove(event.pointerId);
  }

  function lose(event: PointerEvent): void {
    if (isDragging(event)) abandon();
    fingers.remove(event.pointerId);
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
    if (drag && !drag.pans) dragThrough(editor, [], modifiersOf(event));
  }

  function blur(): void {
    abandon();
    fingers.clear();
    holdSpace(false);
  }

  area.addEventListener('pointerdown', down, { signal });
  area.addEventListener('pointermove', move, { signal });
  area.addEventListener('pointerup', up, { signal });
  area.addEventListener('lostpointercapture', lose, { signal });
  area.addEventListener('pointercancel', lose, { signal });
  area.addEventListener('pointerleave', leave, { signal });
  area.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
  window.addEventListener('keydown', key, { signal });
  window.addEventListener('keyup', key, { signal });
  window.addEventListener('blur', blur, { signal });
}
