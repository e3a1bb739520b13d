import { firstCel, type Picture } from '../document/picture.js';
import type { Change, Snapshot } from './change.js';
import { rootStep, type HistoryReader, type Step } from './tree.js';

/** Where a document stands: all that is needed to open it without reading its history. */
export interface Head extends Snapshot {
  readonly name: string;
  readonly step: Step;
  /** The oldest step. It is 0 until the history is cleared: an id never names two steps of one document. */
  readonly rootId: number;
  /** How many steps there have been, which is also the next id. */
  readonly stepCount: number;
}

/** A new head, with the steps and changes that are new or altered. */
export interface JournalEntry {
  readonly head: Head;
  readonly steps: readonly Step[];
  /** By step id. */
  readonly changes: ReadonlyMap<number, Change>;
}

/** Keeps a document. What is recorded can be read back at once, whether or not it has reached a disk. */
export interface Journal extends HistoryReader {
  /** Steps older than the head's root are forgotten. */
  record(entry: JournalEntry): void;
}

/** The entry that begins a document with no history. */
export function firstEntry(name: string, picture: Picture, label = 'New picture'): JournalEntry {
  const step = rootStep(label);
  return {
    head: { name, picture, focus: firstCel(picture), step, rootId: 0, stepCount: 1 },
    steps: [step],
    changes: new Map(),
  };
}

export const renamed = (entry: JournalEntry, name: string): JournalEntry => ({
  ...entry,
  head: { ...entry.head, name },
});
