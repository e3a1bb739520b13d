import { headOf } from '../core/actions.js';
import type { Command } from '../core/editor.js';
import { moveInHistory } from '../core/transact.js';
import { toolInUse, cancelStroke } from '../drawing/gesture.js';

export const historyCommands: readonly Command[] = [
  {
    id: 'undo',
    label: 'Undo',
    keys: ['Mod+Z'],
    menu: ['Edit', 'history'],
    enabled: (editor) => toolInUse(editor) !== undefined || headOf(editor).step.parent !== undefined,
    atOnce(editor) {
      const drawing = toolInUse(editor) !== undefined;
      cancelStroke(editor);
      return drawing;
    },
    run: (editor) => moveInHistory(editor, 'Undo', ({ step }) => step.parent),
  },
  {
    id: 'redo',
    label: 'Redo',
    keys: ['Mod+Y', 'Mod+Shift+Z'],
    menu: ['Edit', 'history'],
    enabled: (editor) => headOf(editor).step.next !== undefined,
    run: (editor) => moveInHistory(editor, 'Redo', ({ step }) => step.next),
  },
];
