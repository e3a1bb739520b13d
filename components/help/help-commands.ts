import type { Command } from '../../src/editor/core/editor.js';
import { openDialog } from '../base/dialogs/open-dialog.js';

export const helpCommands: readonly Command[] = [
  {
    id: 'getting-started',
    label: 'Getting started…',
    menu: ['Help', 'help'],
    run: openDialog(() => import('./getting-started-dialog.js')),
  },
  {
    id: 'keys',
    label: 'All keys…',
    keys: ['?'],
    menu: ['Help', 'help'],
    run: openDialog(() => import('./keys-dialog.js')),
  },
  {
    id: 'find-command',
    label: 'Find a command…',
    keys: ['Mod+K'],
    menu: ['Help', 'help'],
    run: openDialog(() => import('./command-palette.js')),
  },
  {
    id: 'third-party-notices',
    label: 'Third-party notices…',
    menu: ['Help', 'about'],
    run: openDialog(() => import('./notices-dialog.js')),
  },
];
