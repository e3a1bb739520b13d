import { replacePalette } from '../../document/color/color-mode.js';
import { moved } from '../../document/lists.js';
import { rearrangePalette, withEntries } from '../../document/color/palette-entries.js';
import { formatColor, type Color } from '../../pixels/color.js';
import { headOf } from '../core/actions.js';
import type { Editor } from '../core/editor.js';
import { transact } from '../core/transact.js';
import { entryInHand, followEntries, lastEntries, takeSwatch } from '../drawing/colors.js';

export const paletteOf = (editor: Editor): readonly Color[] => headOf(editor).picture.palette;

export const isIndexed = (editor: Editor): boolean => headOf(editor).picture.indexed !== undefined;

/** The palette's entry that is the first colour, or −1. */
export const currentSwatch = (editor: Editor): number => entryInHand(editor);

export function chooseSwatch(editor: Editor, entry: number, secondary = false): void {
  const color = paletteOf(editor)[entry];
  if (color !== undefined) takeSwatch(editor, { color, entry }, secondary);
}

/** Goes round at the ends. Once the colour has been altered, it goes on from the entry last chosen. */
export function stepSwatch(editor: Editor, by: 1 | -1): void {
  const { length } = paletteOf(editor);
  const current = currentSwatch(editor);
  const from = current >= 0 ? current : lastEntries[0](editor).value;
  chooseSwatch(editor, from < 0 && by < 0 ? length - 1 : (from + by + length) % length);
}

export const addSwatches = (editor: Editor, label: string, colors: readonly Color[]): Promise<void> =>
  transact(editor, label, ({ picture }) => withEntries(picture, [...picture.palette, ...colors]));

/**
 * `reorder` gives the entries that stay, in their new order. Afterwards the entry at `chosen`, if that is given,
 * becomes the first colour; otherwise both colours keep their entries.
 */
export const reorderPalette = (
  editor: Editor,
  label: string,
  reorder: (entries: readonly number[], palette: readonly Color[]) => readonly number[],
  chosen?: number,
): Promise<void> =>
  transact(editor, label, function* ({ picture }) {
    const order = reorder([...picture.palette.keys()], picture.palette);
    const held = [false, true].map((secondary) => order.indexOf(entryInHand(editor, secondary)));
    return {
      picture: yield* rearrangePalette(picture, order),
      after: () => followEntries(editor, [chosen ?? held[0], held[1]]),
    };
  });

export const setPalette = (editor: Editor, label: string, palette: readonly Color[]): Promise<void> =>
  transact(editor, label, ({ picture }) => replacePalette(picture, palette));

/** The entry becomes the first colour. */
export function placeSwatch(editor: Editor, from: number, to: number): void | Promise<void> {
  const color = paletteOf(editor).at(from);
  if (color === undefined) return; // An undo that was still loading has taken it away.
  return reorderPalette(
    editor,
    `Move ${formatColor(color)} in the palette`,
    (entries) => moved(entries, from, to),
    to,
  );
}
