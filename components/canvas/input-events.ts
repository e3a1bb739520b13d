import type { Editor } from '../../src/editor/core/editor.js';
import type { HeldTool } from '../../src/editor/drawing/tool-context.js';
import { currentTool } from '../../src/editor/drawing/tool-settings.js';
import type { Point } from '../../src/pixels/rect.js';
import { picker } from '../../src/tools/picker.js';
import { borrowedMoveTool } from '../../src/tools/selection-tools.js';
import type { Modifiers } from '../../src/tools/tool.js';

export const modifiersOf = (event: MouseEvent | KeyboardEvent): Modifiers => ({
  shift: event.shiftKey,
  mod: event.ctrlKey || event.metaKey,
  alt: event.altKey,
});

/** Where the event is in `area`, in device pixels. */
export function devicePoint(area: Element, { clientX, clientY }: MouseEvent): Point {
  const { left, top } = area.getBoundingClientRect();
  return { x: (clientX - left) * devicePixelRatio, y: (clientY - top) * devicePixelRatio };
}

/** Alt gives the picker. Ctrl moves pixels, with the tools that have no use for it. */
export function heldToolFor(editor: Editor, { alt, mod }: Modifiers, secondary = false): HeldTool {
  const tool = currentTool(editor);
  if (alt && !tool.usesAlt) return { tool: picker, secondary };
  const moves = mod && tool.paints && (tool.gesture === 'freehand' || tool.gesture === 'click');
  return { tool: moves ? borrowedMoveTool : tool, secondary };
}
