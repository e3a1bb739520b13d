import { batch, signal } from '@preact/signals-core';
import type { Swatch } from '../../document/indexed.js';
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

/** Counts the times that a colour was taken in hand, even if it was there already. */
export const swatchesTaken = field(() => signal(0));

export function takeSwatch(editor: Editor, { color, entry }: Swatch, secondary = false): void {
  batch(() => {
    swatchesTaken(editor).value = swatchesTaken(editor).peek() + 1;
    colorOfButton(secondary)(editor).value = color;
    if (entry !== undefined) lastEntries[Number(secondary)](editor).value = entry;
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
