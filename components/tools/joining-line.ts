import { signal } from '@preact/signals-core';
import { toolInUse, contextFor } from '../../src/editor/drawing/gesture.js';
import { currentTool } from '../../src/editor/drawing/tool-settings.js';
import { cursor } from '../../src/editor/view/viewport.js';
import { freehandTools } from '../../src/tools/freehand-tools.js';
import type { Overlay } from '../canvas/overlay.js';
import { guidePath } from './guide-path.js';

const shiftHeld = signal(false);
for (const type of ['keydown', 'keyup', 'pointermove'] as const)
  window.addEventListener(type, ({ shiftKey }) => (shiftHeld.value = shiftKey), { passive: true });

/** While Shift is held, the line that a click would draw from the last point. */
export const joiningLine: Overlay = (editor) => {
  const tool = currentTool(editor);
  if (!shiftHeld.value || !freehandTools.includes(tool) || toolInUse(editor)) return undefined;
  const from = contextFor(editor, { tool, secondary: false }).lastPoint;
  const to = cursor(editor).value;
  return from && to && guidePath(`M${from.x + 0.5} ${from.y + 0.5}L${to.x + 0.5} ${to.y + 0.5}`);
};
