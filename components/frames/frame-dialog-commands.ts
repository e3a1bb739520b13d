import type { Command } from '../../src/editor/core/editor.js';

export const frameDialogCommands: readonly Command[] = [
  {
    id: 'frame-duration',
    label: 'Frame duration…',
    keys: ['Alt+P'],
    menu: ['Frame', 'frames'],
    run: async (editor) => (await import('./frame-forms.js')).askDuration(editor),
  },
  {
    id: 'onion-settings',
    label: 'Onion skin settings…',
    menu: ['Frame', 'show'],
    run: async (editor) => (await import('./frame-forms.js')).askOnionSettings(editor),
  },
];
