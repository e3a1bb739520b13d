import type { Command } from '../../src/editor/core/editor.js';
import { hasSelection } from '../../src/editor/edits/selection-edits.js';
import { openDialog } from '../base/dialogs/open-dialog.js';

export const selectionDialogCommands: readonly Command[] = [
  {
    id: 'transform-selection',
    label: 'Scale or rotate selection…',
    keys: ['T'],
    menu: ['Select', 'transform'],
    enabled: hasSelection,
    run: openDialog(() => import('./transform-dialog.js')),
  },
];
