import type { ReadonlySignal } from '@preact/signals-core';
import type { JournalEntry } from '../history/journal.js';
import type { Size } from '../pixels/rect.js';
import type { OpenDocument } from './open-document.js';

export interface PictureSummary extends Size {
  readonly id: string;
  readonly name: string;
  /** When it last changed, in milliseconds since 1970. */
  readonly modified: number;
}

export type SaveState = 'saved' | 'saving' | 'failed';

/** The user's pictures, one of which is open. */
export interface Library {
  readonly document: ReadonlySignal<OpenDocument>;
  /** `saved` only once every change is on disk. */
  readonly saveState: ReadonlySignal<SaveState>;
  /** Most recently changed first. */
  list(): Promise<PictureSummary[]>;
  open(id: string): Promise<void>;
  /** Adds a picture, with whatever history the entry holds, and opens it. */
  add(entry: JournalEntry): Promise<void>;
}
