import { rectBetween, type Rect } from '../../pixels/rect.js';
import { pixelAt } from '../../render/view.js';
import type { Editor } from '../core/editor.js';
import { viewOf, viewportSize } from './viewport.js';

/** What the drawing area shows, in the picture's pixels. It may reach past the picture's edges. */
export function visibleArea(editor: Editor): Rect {
  const view = viewOf(editor);
  const { width, height } = viewportSize(editor).value;
  return rectBetween(pixelAt(view, { x: 0, y: 0 }), pixelAt(view, { x: width - 1, y: height - 1 }));
}
