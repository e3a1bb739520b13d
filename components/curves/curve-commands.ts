import type { Command } from '../../src/editor/core/editor.js';
import { openDialog } from '../base/dialogs/open-dialog.js';

export const curveCommands: readonly Command[] = [
  {
    id: 'plot',
    label: 'Plot a function…',
    menu: ['Image', 'curves'],
    run: openDialog(() => import('./plot-dialog.js')),
  },
  {
    id: 'curve-from-data',
    label: 'Curve from data…',
    menu: ['Image', 'curves'],
    run: openDialog(() => import('./data-dialog.js')),
  },
];
