import type { Editor } from '../../src/editor/editor.js';
import { beginStroke, cancelStroke, endStroke, extendStroke } from '../../src/editor/gesture.js';
import { currentTool } from '../../src/editor/tool-settings.js';
import { cursor, panBy, viewOf, zoomTo } from '../../src/editor/viewport.js';
import type { Point } from '../../src/pixels/rect.js';
import { nextScale, pixelAt } from '../../src/render/view.js';
import { picker } from '../../src/tools/picker.js';
import type { Modifiers } from '../../src/tools/tool.js';
import { belongsToControl } from '../shell/shortcuts.js';

const MIDDLE_BUTTON = 1;
const RIGHT_BUTTON = 2;
/** How far a wheel or touchpad scrolls for one step of zoom. */
const WHEEL_STEP = 50;

const modifiersOf = (event: MouseEvent | KeyboardEvent): Modifiers => ({
  shift: event.shiftKey,
  mod: event.ctrlKey || event.metaKey,
  alt: event.altKey,
});

/** Turns the pointer on `area` into strokes, panning and zooming, until `signal` aborts. */
export function listenToPointer(editor: Editor, area: HTMLElement, signal: AbortSignal): void {
  let drag: { readonly pointerId: number; readonly pans: boolean; last: Point } | undefined;
  let spaceHeld = false;
  let scrolled = 0;

  function devicePoint({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = area.getBoundingClientRect();
    return { x: (clientX - left) * devicePixelRatio, y: (clientY - top) * devicePixelRatio };
  }

  const pixelOf = (event: MouseEvent): Point => pixelAt(viewOf(editor), devicePoint(event));

  function press(event: PointerEvent): void {
    if (drag || event.button > RIGHT_BUTTON) return;
    drag = {
      pointerId: event.pointerId,
      pans: spaceHeld || event.button === MIDDLE_BUTTON,
      last: devicePoint(event),
    };
    area.setPointerCapture(event.pointerId);
    if (drag.pans) return;
    const grip = {
      tool: event.altKey && !currentTool(editor).usesAlt ? picker : currentTool(editor),
      secondary: event.button === RIGHT_BUTTON,
    };
    beginStroke(editor, grip, pixelOf(event), modifiersOf(event));
  }

  function move(event: PointerEvent): void {
    if (drag && drag.pointerId !== event.pointerId) return;
    if (drag?.pans) {
      const at = devicePoint(event);
      panBy(editor, Math.round(at.x) - Math.round(drag.last.x), Math.round(at.y) - Math.round(drag.last.y));
      drag.last = at;
    } else if (drag) {
      extendStroke(editor, [...(event.getCoalescedEvents?.() ?? []), event].map(pixelOf), modifiersOf(event));
    }
    cursor(editor).value = pixelOf(event);
  }

  function release(event: PointerEvent): void {
    if (drag?.pointerId !== event.pointerId) return;
    move(event);
    drag = undefined;
    endStroke(editor);
  }

  function lose(): void {
    if (drag) cancelStroke(editor);
    drag = undefined;
  }

  function wheel(event: WheelEvent): void {
    event.preventDefault();
    scrolled += event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * WHEEL_STEP;
    if (Math.abs(scrolled) < WHEEL_STEP) return;
    zoomTo(editor, nextScale(viewOf(editor).scale, scrolled < 0 ? 1 : -1), devicePoint(event));
    cursor(editor).value = pixelOf(event);
    scrolled = 0;
  }

  function key(event: KeyboardEvent): void {
    if (event.code === 'Space')
      spaceHeld = event.type === 'keydown' && (area.matches(':hover') || !belongsToControl(event));
    area.classList.toggle('panning', spaceHeld);
    if (drag) extendStroke(editor, [], modifiersOf(event));
  }

  area.addEventListener('pointerdown', press, { signal });
  area.addEventListener('pointermove', move, { signal });
  area.addEventListener('pointerup', release, { signal });
  area.addEventListener('lostpointercapture', lose, { signal });
  area.addEventListener('pointercancel', lose, { signal });
  area.addEventListener('pointerleave', () => (cursor(editor).value = undefined), { signal });
  area.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
  area.addEventListener('wheel', wheel, { signal, passive: false });
  window.addEventListener('keydown', key, { signal });
  window.addEventListener('keyup', key, { signal });
  window.addEventListener('blur', lose, { signal });
}
