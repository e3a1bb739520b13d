import type { Editor } from '../../src/editor/editor.js';

/** Buttons for the options bar, while a selection tool is in hand. */
export const selectionActions: (editor: Editor) => unknown = () => undefined;
