import type { Command } from '../../src/editor/core/editor.js';
import { openDialog } from '../base/dialogs/open-dialog.js';

export const tileDialogCommands: readonly Command[] = [
  {
    id: 'add-tilemap-layer',
    label: 'Add tilemap layer…',
    menu: ['Layer', 'tiles'],
    run: openDialog(() => import('./add-tilemap-dialog.js')),
  },
  {
    id: 'layer-to-tiles',
    label: 'Turn layer into tiles…',
    menu: ['Layer', 'tiles'],
    run: openDialog(() => import('./cut-layer-dialog.js')),
  },
];
