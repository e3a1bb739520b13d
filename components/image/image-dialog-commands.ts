import type { Command } from '../../src/editor/core/editor.js';
import { openDialog } from '../base/dialogs/open-dialog.js';

export const imageDialogCommands: readonly Command[] = [
  {
    id: 'resize-canvas',
    label: 'Resize canvas…',
    keys: ['Mod+Alt+C'],
    menu: ['Image', 'size'],
    run: openDialog(() => import('./resize-dialog.js')),
  },
  {
    id: 'scale-picture',
    label: 'Scale picture…',
    keys: ['Mod+Alt+I'],
    menu: ['Image', 'size'],
    run: openDialog(() => import('./scale-dialog.js')),
  },
  {
    id: 'outline',
    label: 'Outline…',
    keys: ['Shift+O'],
    menu: ['Image', 'retouch'],
    run: openDialog(() => import('./outline-dialog.js')),
  },
  {
    id: 'replace-color',
    label: 'Replace colour…',
    keys: ['Shift+R'],
    menu: ['Image', 'retouch'],
    run: openDialog(() => import('./replace-color-dialog.js')),
  },
];
