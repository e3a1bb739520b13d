import { batch, signal } from '@preact/signals-core';
import type { Swatch } from '../../document/color/indexed.js';
import { layerOf } from '../../document/picture.js';
import type { InkContext } from '../../paint/paint-context.js';
import { BLACK, TRANSPARENT, type Color } from '../../pixels/color.js';
import { headOf } from '../core/actions.js';
import { field, preference, type Editor } from '../core/editor.js';
import { secondColor, secondEntry } from '../core/second-color.js';

/** Painted by the left button. */
export const firstColor = preference<Color>('first-color', BLACK);

export { secondColor };

const colorOfButton = (secondary: boolean): typeof firstColor => (secondary ? secondColor : firstColor);

/** The entry last chosen for each button. It tells apart entries of one colour. */
export const lastEntries = [preference('first-entry', -1), secondEntry] as const;

/** The palette's entry that a button's colour is, or −1. The transparent one of an indexed picture must be chosen. */
export function entryInHand(editor: Editor, secondary = false): number {
  const { palette, indexed } = headOf(editor).picture;
  const [color, last] = [
    colorOfButton(secondary)(editor).value,
    lastEntries[Number(secondary)](editor).value,
  ];
  if (palette[last] === color) return last;
  return palette.findIndex(
    (entry, at) => entry === color && (at !== indexed?.transparent || color === TRANSPARENT),
  );
}

/** Puts a colour in hand that the user did not choose. */
export function holdSwatch(editor: Editor, { color, entry }: Swatch, secondary = false): void {
  batch(() => {
    colorOfButton(secondary)(editor).value = color;
    if (entry !== undefined) lastEntries[Number(secondary)](editor).value = entry;
  });
}

/** For each button, the entry that its colour has moved to, or −1. */
export function followEntries(editor: Editor, entries: readonly number[]): void {
  const { palette } = headOf(editor).picture;
  for (const [button, entry] of entries.entries())
    if (entry in palette) holdSwatch(editor, { color: palette[entry], entry }, button > 0);
}

/** For each button, how often the user chose a colour, even the one that was in hand already. */
export const swatchesTaken = field(() => signal<readonly number[]>([0, 0]));

export function takeSwatch(editor: Editor, swatch: Swatch, secondary = false): void {
  const [taken, button] = [swatchesTaken(editor), Number(secondary)];
  batch(() => {
    taken.value = taken.peek().with(button, taken.peek()[button] + 1);
    holdSwatch(editor, swatch, secondary);
  });
}

export const swatchInHand = (editor: Editor, secondary = false): Required<Swatch> => ({
  color: colorOfButton(secondary)(editor).value,
  entry: entryInHand(editor, secondary),
});

/** What an ink needs to know of the colours, with this button down on the current layer. */
export function inkColors(editor: Editor, secondary = false): Omit<InkContext, 'picture' | 'drawing'> {
  const { picture, focus } = headOf(editor);
  const { background } = layerOf(picture, focus);
  const [own, other] = [secondary, !secondary].map((button): Swatch => {
    if (!picture.indexed) return { color: colorOfButton(button)(editor).value };
    const { color, entry } = swatchInHand(editor, button);
    if (entry < 0) return { color };
    return { color: entry === picture.indexed.transparent && !background ? TRANSPARENT : color, entry };
  });
  return { color: own.color, entry: own.entry, otherColor: other.color, otherEntry: other.entry, background };
}
