import type { Command } from '../../src/editor/core/editor.js';
import { currentSwatch, isIndexed, paletteOf } from '../../src/editor/edits/palette-actions.js';
import { openDialog } from '../base/dialogs/open-dialog.js';

const adjusting = (
  id: string,
  label: string,
  dialog: keyof typeof import('./adjust-dialogs.js'),
): Command => ({
  id,
  label,
  menu: ['Image', 'adjust'],
  run: openDialog(async () => ({ default: (await import('./adjust-dialogs.js'))[dialog] })),
});

export const paletteDialogCommands: readonly Command[] = [
  {
    id: 'edit-swatch',
    label: 'Edit palette colour…',
    keys: ['F4'],
    enabled: (editor) => currentSwatch(editor) >= 0,
    run: openDialog(() => import('./swatch-dialog.js')),
  },
  {
    id: 'add-ramp',
    label: 'Add a ramp to the palette…',
    run: async (editor) => (await import('./palette-forms.js')).askRamp(editor),
  },
  {
    id: 'built-in-palettes',
    label: 'Built-in palettes…',
    menu: ['Image', 'palette'],
    run: openDialog(() => import('./palettes-dialog.js')),
  },
  {
    id: 'palette-from-picture',
    label: 'Take palette from picture…',
    menu: ['Image', 'palette'],
    run: async (editor) => (await import('./palette-forms.js')).askPaletteSize(editor),
  },
  {
    id: 'map-to-palette',
    label: 'Map picture to palette…',
    menu: ['Image', 'palette'],
    enabled: (editor) => paletteOf(editor).length > 0 && !isIndexed(editor),
    run: openDialog(() => import('./mapping-dialog.js')),
  },
  {
    id: 'swap-palette',
    label: 'Swap palette…',
    menu: ['Image', 'palette'],
    enabled: (editor) => paletteOf(editor).length > 0,
    run: openDialog(() => import('./swap-dialog.js')),
  },
  {
    id: 'convert-to-indexed',
    label: 'Convert to indexed…',
    menu: ['Image', 'mode'],
    enabled: (editor) => !isIndexed(editor),
    run: openDialog(() => import('./indexed-dialog.js')),
  },
  { ...adjusting('hue-saturation', 'Hue and saturation…', 'HueDialog'), keys: ['Mod+U'] },
  adjusting('brightness-contrast', 'Brightness and contrast…', 'BrightnessDialog'),
  adjusting('invert-colors', 'Invert colours…', 'InvertDialog'),
];
