import type { Command } from '../../src/editor/core/editor.js';
import { openDialog } from '../base/dialogs/open-dialog.js';

export const exampleCommands: readonly Command[] = [
  {
    id: 'examples',
    label: 'Example pictures…',
    menu: ['File', 'pictures'],
    run: openDialog(() => import('./examples-dialog.js')),
  },
];
