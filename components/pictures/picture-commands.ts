import type { Command } from '../../src/editor/editor.js';
import { openDialog } from '../base/open-dialog.js';

export const pictureCommands: readonly Command[] = [
  {
    id: 'new',
    label: 'New picture…',
    keys: ['Mod+Alt+N'],
    menu: ['File', 'pictures'],
    run: openDialog(() => import('./new-dialog.js')),
  },
  {
    id: 'gallery',
    label: 'My pictures…',
    keys: ['Mod+Shift+O'],
    menu: ['File', 'pictures'],
    run: openDialog(() => import('./gallery-dialog.js')),
  },
  {
    id: 'rename',
    label: 'Rename picture…',
    keys: ['F2'],
    menu: ['File', 'pictures'],
    run: openDialog(() => import('./rename-dialog.js')),
  },
];
