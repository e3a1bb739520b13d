import type { Command } from '../../src/editor/core/editor.js';
import { currentTag } from '../../src/editor/view/current-tag.js';
import { openDialog } from '../base/dialogs/open-dialog.js';

export const frameDialogCommands: readonly Command[] = [
  {
    id: 'frame-duration',
    label: 'Frame duration…',
    keys: ['Alt+P'],
    menu: ['Frame', 'frames'],
    run: async (editor) => (await import('./frame-forms.js')).askDuration(editor),
  },
  {
    id: 'cel-properties',
    label: 'Cel opacity and z-index…',
    menu: ['Layer', 'cels'],
    run: async (editor) => (await import('./frame-forms.js')).askCelSettings(editor),
  },
  {
    id: 'tag-properties',
    label: 'Tag properties…',
    menu: ['Frame', 'tags'],
    enabled: (editor) => currentTag(editor) !== undefined,
    run: openDialog(() => import('./tag-dialog.js')),
  },
  {
    id: 'onion-settings',
    label: 'Onion skin settings…',
    menu: ['Frame', 'show'],
    run: async (editor) => (await import('./frame-forms.js')).askOnionSettings(editor),
  },
];
