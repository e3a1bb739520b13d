import { batch } from '@preact/signals-core';
import { sortedColors } from '../../document/palette.js';
import { formatColor } from '../../pixels/color.js';
import { firstColor, secondColor } from '../drawing/colors.js';
import type { Command, Editor } from '../core/editor.js';
import { currentSwatch, editPalette, paletteOf, placeSwatch, stepSwatch } from '../edits/palette-actions.js';

const inPalette = (editor: Editor): boolean => currentSwatch(editor) >= 0;

const step = (id: string, label: string, key: string, by: 1 | -1): Command => ({
  id,
  label,
  keys: [key],
  enabled: (editor) => paletteOf(editor).length > 0,
  run: (editor) => stepSwatch(editor, by),
});

const move = (id: string, label: string, key: string, by: number): Command => ({
  id,
  label,
  keys: [key],
  enabled: (editor) => inPalette(editor) && currentSwatch(editor) + by in paletteOf(editor),
  run: (editor) => placeSwatch(editor, currentSwatch(editor), currentSwatch(editor) + by),
});

const sort = (by: 'hue' | 'lightness'): Command => ({
  id: `sort-palette-by-${by}`,
  label: `Sort palette by ${by}`,
  enabled: (editor) => paletteOf(editor).length > 1,
  run: (editor) => editPalette(editor, `Sort palette by ${by}`, (palette) => sortedColors(palette, by)),
});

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
  step('previous-swatch', 'Previous palette colour', '[', -1),
  step('next-swatch', 'Next palette colour', ']', 1),
  {
    id: 'add-swatch',
    label: 'Add colour to palette',
    enabled: (editor) => !inPalette(editor),
    run(editor) {
      const color = firstColor(editor).value;
      return editPalette(editor, `Add ${formatColor(color)} to the palette`, (palette) => [
        ...palette,
        color,
      ]);
    },
  },
  {
    id: 'remove-swatch',
    label: 'Remove colour from palette',
    enabled: inPalette,
    run(editor) {
      const [palette, index] = [paletteOf(editor), currentSwatch(editor)];
      const label = `Remove ${formatColor(palette[index])} from the palette`;
      return editPalette(
        editor,
        label,
        (colors) => colors.toSpliced(index, 1),
        Math.min(index, palette.length - 2),
      );
    },
  },
  move('swatch-earlier', 'Move palette colour earlier', '{', -1),
  move('swatch-later', 'Move palette colour later', '}', 1),
  sort('hue'),
  sort('lightness'),
  {
    id: 'reverse-palette',
    label: 'Reverse palette',
    enabled: (editor) => paletteOf(editor).length > 1,
    run: (editor) => editPalette(editor, 'Reverse palette', (palette) => palette.toReversed()),
  },
];
