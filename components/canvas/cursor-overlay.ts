import { svg } from 'lit';
import { keyboardCursor } from '../../src/editor/view/keyboard-cursor.js';
import { cursor } from '../../src/editor/view/viewport.js';
import type { Overlay } from './overlay.js';

/** A crosshair around the pixel that the keyboard's cursor is on. */
export const cursorOverlay: Overlay = (editor, unit) => {
  const at = keyboardCursor(editor).value ? cursor(editor).value : undefined;
  if (!at) return undefined;
  const [gap, arm] = [0.5 + 3 * unit, 9 * unit];
  const d = `M${-gap} 0h${-arm}M${gap} 0h${arm}M0 ${-gap}v${-arm}M0 ${gap}v${arm}M-.5 -.5h1v1h-1z`;
  return svg`<g transform="translate(${at.x + 0.5} ${at.y + 0.5})">
    <path d=${d} stroke="#fff" stroke-width="4" /><path d=${d} stroke="#2f6bff" stroke-width="2" />
  </g>`;
};
