import type { Command } from '../../src/editor/core/editor.js';
import { hasSelectedShapes } from '../../src/editor/shapes/selected-shapes.js';
import { lacksShapes } from '../../src/editor/shapes/shape-layers.js';
import { openDialog } from '../base/dialogs/open-dialog.js';

export const shapeDialogCommands: readonly Command[] = [
  {
    id: 'shape-numbers',
    label: 'Type exact numbers…',
    keys: ['T'],
    menu: ['Select', 'transform'],
    enabled: hasSelectedShapes,
    run: openDialog(() => import('./numbers-dialog.js')),
  },
  {
    id: 'in-betweens',
    label: 'Add in-betweens…',
    menu: ['Frame', 'frames'],
    async run(editor) {
      if (!lacksShapes(editor, 'In-betweens are worked out from shapes'))
        (await import('./in-betweens-form.js')).askForInBetweens(editor);
    },
  },
];
