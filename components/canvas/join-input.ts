import { effect, signal } from '@preact/signals-core';
import type { Editor } from '../../src/editor/core/editor.js';
import { joinTarget } from '../../src/editor/drawing/join-preview.js';
import { keyboardCursor } from '../../src/editor/view/keyboard-cursor.js';
import { cursor } from '../../src/editor/view/viewport.js';
import { modifiersOf } from './input-events.js';

/** While Shift alone is held over `area`, has the picture show the line that a click would draw. */
export function listenForJoins(editor: Editor, area: HTMLElement, abort: AbortSignal): void {
  const poised = signal(false);
  function follow(event: KeyboardEvent | PointerEvent): void {
    const { shift, mod, alt } = modifiersOf(event);
    poised.value = shift && !mod && !alt;
  }
  const options = { signal: abort, capture: true };
  window.addEventListener('keydown', follow, options);
  window.addEventListener('keyup', follow, options);
  window.addEventListener('blur', () => (poised.value = false), options);
  area.addEventListener('pointermove', follow, options);
  const stop = effect(() => {
    joinTarget(editor).value =
      poised.value && !keyboardCursor(editor).value ? cursor(editor).value : undefined;
  });
  abort.addEventListener('abort', stop);
}
