import type { Editor } from '../../src/editor/editor.js';

export const listenToClipboard: (editor: Editor, target: Window) => void = () => undefined;
