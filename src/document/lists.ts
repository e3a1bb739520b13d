import { clamp } from '../pixels/rect.js';
import type { Structure } from './structure.js';

interface Identified {
  readonly id: number;
}

export const indexOfId = (items: readonly Identified[], id: number): number =>
  items.findIndex((item) => item.id === id);

/** The id for whatever is added next. Layers, groups, frames, tags, slices, tilesets and links all draw on it. */
export function nextId(structure: Structure): number {
  const { layers, groups, frames, tags, slices, tilesets } = structure;
  let next = structure.nextId ?? 1;
  for (const items of [layers, groups, frames, tags, slices, tilesets])
    for (const { id } of items ?? []) next = Math.max(next, id + 1);
  return next;
}

/** `after`, made to remember the ids that `before` had used, so that none is used twice. */
export function keepingIds<T extends Structure>(before: Structure, after: T): T {
  const next = nextId(before);
  return nextId(after) < next ? { ...after, nextId: next } : after;
}

/** The list with the item at `from` moved to `to`, or as near as the list reaches. */
export const moved = <T>(items: readonly T[], from: number, to: number): T[] =>
  items.toSpliced(from, 1).toSpliced(clamp(to, 0, items.length - 1), 0, items[from]);

/** The item at `index`, going round at the ends. */
export const itemAround = <T>(items: readonly T[], index: number): T =>
  items[((index % items.length) + items.length) % items.length];
