import { batch, signal } from '@preact/signals-core';
import { alpha, formatColor } from '../../pixels/color.js';
import { clamp, type Point } from '../../pixels/rect.js';
import { colorAt, stackOf } from '../../render/composite.js';

import { pixelAt } from '../../render/view.js';
import { headOf } from '../core/actions.js';
import { field, type Editor } from '../core/editor.js';
import { toolInUse, liveResult, shownPicture } from '../drawing/gesture.js';
import { openShape } from '../drawing/pointing.js';
import { cursor, panBy, viewOf, viewportSize } from './viewport.js';

/** Whether the keys, rather than a pointer, have the cursor. */
export const keyboardCursor = field(() => signal(false));

/** Pans just enough for the pixel to be in view. */
function reveal(editor: Editor, pixel: Point): void {
  const view = viewOf(editor);
  const { width, height } = viewportSize(editor).value;
  const shift = (at: number, room: number): number => Math.round(clamp(at, 0, room - view.scale) - at);
  const dx = shift(view.x + pixel.x * view.scale, width);
  const dy = shift(view.y + pixel.y * view.scale, height);
  if (dx !== 0 || dy !== 0) panBy(editor, dx, dy);
}

/** Gives the cursor to the keys and moves it, within the picture. With no cursor, it starts in the middle of the view. */
export function moveCursor(editor: Editor, dx: number, dy: number): Point {
  const { width, height } = headOf(editor).picture;
  const viewport = viewportSize(editor).value;
  const from =
    cursor(editor).value ?? pixelAt(viewOf(editor), { x: viewport.width / 2, y: viewport.height / 2 });
  const to = { x: clamp(from.x + dx, 0, width - 1), y: clamp(from.y + dy, 0, height - 1) };
  batch(() => {
    keyboardCursor(editor).value = true;
    cursor(editor).value = to;
    reveal(editor, to);
  });
  return to;
}

/** What a screen reader says of the keyboard's cursor: where it is, the colour there, and the stroke under way. */
export function cursorAnnouncement(editor: Editor): string {
  const at = keyboardCursor(editor).value ? cursor(editor).value : undefined;
  if (!at) return '';
  const picture = shownPicture(editor);
  if (at.x >= picture.width || at.y >= picture.height) return '';
  const stack = stackOf(picture, headOf(editor).focus.frameId);
  const color = colorAt(stack, at.x, at.y);
  return [
    `${at.x}, ${at.y}`,
    alpha(color) === 0 ? 'transparent' : formatColor(color),
    toolInUse(editor) && !openShape(editor) && 'pen down',
    liveResult(editor)?.status,
  ]
    .filter(Boolean)
    .join('; ');
}
