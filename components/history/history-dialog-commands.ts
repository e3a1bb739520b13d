import { headOf } from '../../src/editor/core/actions.js';
import type { Command } from '../../src/editor/core/editor.js';
import { openDialog } from '../base/dialogs/open-dialog.js';

export const historyDialogCommands: readonly Command[] = [
  {
    id: 'clear-history',
    label: 'Clear history…',
    menu: ['Edit', 'history'],
    enabled: (editor) => headOf(editor).stepCount - headOf(editor).rootId > 1,
    run: openDialog(() => import('./clear-dialog.js')),
  },
];
