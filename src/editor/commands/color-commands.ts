import { batch } from '@preact/signals-core';
import { firstColor, secondColor } from '../colors.js';
import type { Command } from '../editor.js';

export const colorCommands: readonly Command[] = [
  {
    id: 'swap-colors',
    label: 'Swap colours',
    keys: ['X'],
    run(editor) {
      const [first, second] = [firstColor(editor), secondColor(editor)];
      batch(() => ([first.value, second.value] = [second.value, first.value]));
    },
  },
];
