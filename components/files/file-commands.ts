import type { Command } from '../../src/editor/editor.js';
import { openDialog } from '../base/open-dialog.js';

export const fileCommands: readonly Command[] = [
  {
    id: 'export',
    label: 'Export…',
    keys: ['Mod+E'],
    menu: ['File', 'export'],
    run: openDialog(() => import('./export-dialog.js')),
  },
];
