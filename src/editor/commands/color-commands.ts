import { batch } from '@preact/signals-core';
import { toRgba } from '../../document/color/color-mode.js';
import { sortedEntries } from '../../document/color/palette.js';
import { formatColor } from '../../pixels/color.js';
import { transact } from '../core/transact.js';
import { firstColor, holdSwatch, swatchInHand } from '../drawing/colors.js';
import type { Command, Editor } from '../core/editor.js';
import {
  addSwatches,
  currentSwatch,
  isIndexed,
  paletteOf,
  placeSwatch,
  reorderPalette,
  stepSwatch,
} from '../edits/palette-actions.js';
import { markUsedSwatches, selectColor } from '../edits/used-swatches.js';
import { afterOpenShape } from './open-shape-commands.js';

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
  run: (editor) =>
    reorderPalette(editor, `Sort palette by ${by}`, (_, palette) => sortedEntries(palette, by)),
});

export const colorCommands: readonly Command[] = [
  {
    id: 'swap-colors',
    label: 'Swap colours',
    keys: ['X'],
    run(editor) {
      const held = [swatchInHand(editor), swatchInHand(editor, true)];
      batch(() => held.forEach((swatch, button) => holdSwatch(editor, swatch, button === 0)));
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
      return addSwatches(editor, `Add ${formatColor(color)} to the palette`, [color]);
    },
  },
  {
    id: 'remove-swatch',
    label: 'Remove colour from palette',
    enabled: inPalette,
    run(editor) {
      const [palette, index] = [paletteOf(editor), currentSwatch(editor)];
      const label = `Remove ${formatColor(palette[index])} from the palette`;
      return reorderPalette(
        editor,
        label,
        (entries) => entries.toSpliced(index, 1),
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
    run: (editor) => reorderPalette(editor, 'Reverse palette', (entries) => entries.toReversed()),
  },
  {
    id: 'mark-used-swatches',
    label: 'Mark the colours in use',
    checked: (editor) => markUsedSwatches(editor).value,
    run: (editor) => void (markUsedSwatches(editor).value = !markUsedSwatches(editor).value),
  },
  afterOpenShape({
    id: 'select-color',
    label: 'Select the first colour’s pixels',
    menu: ['Select', 'select'],
    run: selectColor,
  }),
  afterOpenShape({
    id: 'convert-to-rgba',
    label: 'Convert to RGBA',
    menu: ['Image', 'mode'],
    enabled: isIndexed,
    run: (editor) => transact(editor, 'Convert to RGBA', ({ picture }) => toRgba(picture)),
  }),
];
