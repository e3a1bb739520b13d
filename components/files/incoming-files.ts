import type { Editor } from '../../src/editor/editor.js';

export const listenForFiles: (editor: Editor, target: Window) => void = () => undefined;
