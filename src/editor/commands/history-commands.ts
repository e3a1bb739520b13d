import { headOf } from '../core/actions.js';
import type { Command } from '../core/editor.js';
import { toolInUse, cancelStroke } from '../drawing/gesture.js';
import { withProgress } from '../long-task.js';

export const historyCommands: readonly Command[] = [
  {
    id: 'undo',
    label: 'Undo',
    keys: ['Mod+Z'],
    menu: ['Edit', 'history'],
    enabled: (editor) => toolInUse(editor) !== undefined || headOf(editor).step.parent !== undefined,
    run: (editor) =>
      toolInUse(editor)
        ? cancelStroke(editor)
        : withProgress(editor, 'Undo', ({ report }) => editor.document.value.undo(report)),
  },
  {
    id: 'redo',
    label: 'Redo',
    keys: ['Mod+Y', 'Mod+Shift+Z'],
    menu: ['Edit', 'history'],
    enabled: (editor) => headOf(editor).step.next !== undefined,
    run: (editor) => withProgress(editor, 'Redo', ({ report }) => editor.document.value.redo(report)),
  },
];
