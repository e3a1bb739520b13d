import { batch, signal } from '@preact/signals-core';
import { moved } from '../../document/lists.js';
import { formatColor, type Color } from '../../pixels/color.js';
import { headOf } from '../core/actions.js';
import { transact } from '../core/transact.js';
import { firstColor } from '../drawing/colors.js';
import { field, type Editor } from '../core/editor.js';

export const paletteOf = (editor: Editor): readonly Color[] => headOf(editor).picture.palette;

/** Tells apart entries of one colour, and is where stepping goes on from once the colour has been altered. */
const lastChosen = field(() => signal(-1));

/** The palette's entry that is the first colour, or −1. */
export function currentSwatch(editor: Editor): number {
  const [palette, color, last] = [paletteOf(editor), firstColor(editor).value, lastChosen(editor).value];
  return palette[last] === color ? last : palette.indexOf(color);
}

export function chooseSwatch(editor: Editor, index: number): void {
  const color = paletteOf(editor).at(index);
  if (color === undefined) return;
  batch(() => {
    lastChosen(editor).value = index;
    firstColor(editor).value = color;
  });
}

/** Goes round at the ends. */
export function stepSwatch(editor: Editor, by: 1 | -1): void {
  const { length } = paletteOf(editor);
  const current = currentSwatch(editor);
  const from = current >= 0 ? current : lastChosen(editor).value;
  chooseSwatch(editor, from < 0 && by < 0 ? length - 1 : (from + by + length) % length);
}

/** Afterwards the entry at `chosen`, if that is given, becomes the first colour. */
export const editPalette = (
  editor: Editor,
  label: string,
  edit: (palette: readonly Color[]) => readonly Color[],
  chosen?: number,
): Promise<void> =>
  transact(editor, label, ({ picture }) => ({
    picture: { ...picture, palette: edit(picture.palette) },
    after: () => chosen !== undefined && chooseSwatch(editor, chosen),
  }));

export const setPalette = (editor: Editor, label: string, palette: readonly Color[]): Promise<void> =>
  editPalette(editor, label, () => palette);

/** The entry becomes the first colour. */
export function placeSwatch(editor: Editor, from: number, to: number): void | Promise<void> {
  const color = paletteOf(editor).at(from);
  if (color === undefined) return; // An undo that was still loading has taken it away.
  return editPalette(
    editor,
    `Move ${formatColor(color)} in the palette`,
    (palette) => moved(palette, from, to),
    to,
  );
}
