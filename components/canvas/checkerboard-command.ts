import type { Command } from '../../src/editor/core/editor.js';
import { openDialog } from '../base/open-dialog.js';

export const checkerboardCommand: Command = {
  id: 'checkerboard',
  label: 'Checkerboard…',
  menu: ['View', 'panels'],
  run: openDialog(() => import('./checkerboard-dialog.js')),
};
