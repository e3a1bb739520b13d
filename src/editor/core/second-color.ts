import type { Swatch } from '../../document/color/indexed.js';
import { WHITE, type Color } from '../../pixels/color.js';
import { preference, type Editor } from './editor.js';

/** Painted by the right button, and left wherever the background layer is erased. */
export const secondColor = preference<Color>('second-color', WHITE);

/** The palette's entry that was last chosen for it. */
export const secondEntry = preference('second-entry', -1);

export const groundSwatch = (editor: Editor): Swatch => ({
  color: secondColor(editor).value,
  entry: secondEntry(editor).value,
});
