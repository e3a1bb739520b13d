import { field } from '../../src/editor/core/editor.js';
import { keepStyle, linkColors } from '../../src/editor/shapes/restyling.js';

/** Links the colours to the selected shapes, once. A drag in the colour picker is one undo step, made when it ends. */
export const followColors = field((editor) => {
  let isDown = false;
  const note = (down: boolean) => (): void => {
    isDown = down;
    keepStyle(editor);
  };
  addEventListener('pointerdown', note(true), true);
  for (const type of ['pointerup', 'pointercancel']) addEventListener(type, note(false), true);
  // A native pop-up swallows the end of the press that opened it.
  addEventListener('keydown', () => (isDown = false), true);
  // An effect of its own, not a part of the render that asked for it.
  queueMicrotask(() => linkColors(editor, () => isDown));
});
