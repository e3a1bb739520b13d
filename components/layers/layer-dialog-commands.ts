import type { Command } from '../../src/editor/core/editor.js';
import { openDialog } from '../base/dialogs/open-dialog.js';

export const layerDialogCommands: readonly Command[] = [
  {
    id: 'rename-layer',
    label: 'Rename layer…',
    keys: ['Shift+F2'],
    menu: ['Layer', 'layers'],
    run: openDialog(() => import('./rename-layer-dialog.js')),
  },
];
