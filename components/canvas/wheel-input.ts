import type { Editor } from '../../src/editor/core/editor.js';
import { scrollReader } from '../../src/editor/view/scrolling.js';
import { cursor, panBy, viewOf, zoomTo } from '../../src/editor/view/viewport.js';
import { nextScale, pixelAt } from '../../src/render/view.js';
import { devicePoint } from './input-events.js';

/** A wheel or a pinch zooms at the cursor; a swipe pans. */
export function listenToWheel(editor: Editor, area: HTMLElement, signal: AbortSignal): void {
  const read = scrollReader();
  /** What a slow swipe has moved beyond whole device pixels. */
  let left = { x: 0, y: 0 };
  function wheel(event: WheelEvent): void {
    event.preventDefault();
    const at = devicePoint(area, event);
    const effect = read(event);
    if ('panX' in effect) {
      const [x, y] = [left.x + effect.panX * devicePixelRatio, left.y + effect.panY * devicePixelRatio];
      left = { x: x % 1, y: y % 1 };
      panBy(editor, Math.trunc(x), Math.trunc(y));
    } else if (effect.zoom) {
      zoomTo(editor, nextScale(viewOf(editor).scale, effect.zoom), at);
    }
    cursor(editor).value = pixelAt(viewOf(editor), at);
  }
  area.addEventListener('wheel', wheel, { signal, passive: false });
}
