import { clamp } from '../pixels/rect.js';

interface Identified {
  readonly id: number;
}

export const indexOfId = (items: readonly Identified[], id: number): number =>
  items.findIndex((item) => item.id === id);

export const unusedId = (items: readonly Identified[]): number =>
  items.reduce((highest, { id }) => Math.max(highest, id), 0) + 1;

/** The list with the item at `from` moved to `to`, or as near as the list reaches. */
export const moved = <T>(items: readonly T[], from: number, to: number): T[] =>
  items.toSpliced(from, 1).toSpliced(clamp(to, 0, items.length - 1), 0, items[from]);

/** The item at `index`, going round at the ends. */
export const itemAround = <T>(items: readonly T[], index: number): T =>
  items[((index % items.length) + items.length) % items.length];
