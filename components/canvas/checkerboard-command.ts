import type { Command } from '../../src/editor/core/editor.js';
import { openDialog } from '../base/dialogs/open-dialog.js';

export const checkerboardCommand: Command = {
  id: 'checkerboard',
  label: 'Checkerboard…',
  menu: ['View', 'panels'],
  run: openDialog(() => import('./checkerboard-dialog.js')),
};
