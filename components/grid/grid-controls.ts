import { Magnet } from 'lucide';
import type { Command } from '../../src/editor/core/editor.js';
import { snapsToGrid } from '../../src/editor/drawing/drawing-settings.js';
import { showCells } from '../../src/editor/edits/grid-actions.js';
import type { BarControl } from '../base/bar-control.js';
import { commandButton } from '../base/command-button.js';
import { openDialog } from '../base/dialogs/open-dialog.js';

export const gridDialogCommands: readonly Command[] = [
  {
    id: 'grid-settings',
    label: 'Grid size…',
    menu: ['View', 'grid'],
    run: openDialog(() => import('./grid-dialog.js')),
  },
];

export const snapControl: BarControl = {
  place: 'modes',
  shown: (editor) => showCells(editor).value || snapsToGrid(editor).value,
  content: (editor) => commandButton(editor, 'snap', Magnet),
};
