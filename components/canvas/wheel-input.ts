import type { Editor } from '../../src/editor/core/editor.js';
import { cursor, panBy, viewOf, zoomTo } from '../../src/editor/view/viewport.js';
import { nextScale, pixelAt } from '../../src/render/view.js';
import { devicePoint } from './input-events.js';

/** How far a wheel or touchpad scrolls for one step of zoom. */
const WHEEL_STEP = 50;
/** A touchpad's pinch arrives as a slow wheel with Ctrl held. */
const PINCH_GAIN = 4;

/** The wheel zooms at the cursor; scrolling sideways pans. */
export function listenToWheel(editor: Editor, area: HTMLElement, signal: AbortSignal): void {
  let scrolled = 0;
  function wheel(event: WheelEvent): void {
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_STEP;
    const at = devicePoint(area, event);
    if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
      panBy(editor, -Math.round(event.deltaX * unit * devicePixelRatio), 0);
    } else {
      scrolled += event.deltaY * unit * (event.ctrlKey ? PINCH_GAIN : 1);
      if (Math.abs(scrolled) < WHEEL_STEP) return;
      zoomTo(editor, nextScale(viewOf(editor).scale, scrolled < 0 ? 1 : -1), at);
      scrolled = 0;
    }
    cursor(editor).value = pixelAt(viewOf(editor), at);
  }
  area.addEventListener('wheel', wheel, { signal, passive: false });
}
