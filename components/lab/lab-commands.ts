import { batch } from '@preact/signals-core';
import type { Command } from '../../src/editor/core/editor.js';
import { lastShape } from '../../src/editor/drawing/finished-stroke.js';
import { hasSelectedShapes } from '../../src/editor/shapes/selected-shapes.js';
import { labQuery, labShown } from '../base/lab-place.js';

export const labCommands: readonly Command[] = [
  { id: 'lab', label: 'Go to the Lab', menu: ['View', 'lab'], run: () => void (labShown.value = true) },
  {
    id: 'shape-to-lab',
    label: 'Study the last shape in the Lab',
    menu: ['View', 'lab'],
    enabled: (editor) => hasSelectedShapes(editor) || lastShape(editor).value !== undefined,
    async run(editor) {
      const query = (await import('./picture-exchange.js')).lastShapeQuery(editor);
      batch(() => {
        labQuery.value = query;
        labShown.value = true;
      });
    },
  },
];
