import type { ReadonlySignal, Signal } from '@preact/signals-core';
import type { JournalEntry } from '../../history/journal.js';
import type { ImageDataLike } from '../../pixels/frame-buffer.js';
import type { Size } from '../../pixels/rect.js';
import type { OpenDocument } from './open-document.js';

export type SaveState = 'saved' | 'saving' | 'failed';

/** About how many bytes a picture takes in storage. */
export interface Usage {
  readonly pixels: number;
  readonly history: number;
}

/** Something that befell a picture without the user's asking. */
export interface Incident {
  /** `cleared`: storage was emptied. `copied`: two tabs changed one picture. `damaged`: it would not open. */
  readonly kind: 'cleared' | 'copied' | 'damaged';
  readonly id: string;
}

/** Thrown for a stored picture of which only a part can be read. `Gallery.recover` makes what it can of it. */
export class DamagedPicture extends Error {
  constructor() {
    super('That picture is damaged in storage.');
  }
}

export class StorageFull extends Error {}

/** The user's pictures, one of which is open. */
export interface PictureShelf {
  readonly document: ReadonlySignal<OpenDocument>;
  /** `saved` only once every change to every picture of this tab is on disk. */
  readonly saveState: ReadonlySignal<SaveState>;
  /** Why saving fails, while it does. It is tried again and again meanwhile. */
  readonly trouble: ReadonlySignal<string | undefined>;
  /** The latest, until the user dismisses it. */
  readonly incident: Signal<Incident | undefined>;
  /** Whether the open picture is in the bin. Changing it brings it back. */
  readonly binned: ReadonlySignal<boolean>;
  /** Of the open picture. */
  readonly usage: ReadonlySignal<Usage | undefined>;
  open(id: string): Promise<void>;
  /** Adds a picture, with whatever history the entry holds, and opens it. */
  add(entry: JournalEntry): Promise<void>;
  /** Makes this tab the one that edits the open picture. */
  takeOver(): Promise<void>;
  /** `finishWork` is awaited before this tab gives up editing the open picture. */
  beforeHandingOver(finishWork: () => Promise<void>): void;
  /** Keeps what it can of the unsaved work at once, for a page that may be gone before it is saved. */
  prepareToLeave(): void;
  /** Loaded on first use. */
  gallery(): Promise<Gallery>;
}

export interface PictureSummary extends Size {
  readonly id: string;
  readonly name: string;
  /** When it last changed, in milliseconds since 1970. */
  readonly modified: number;
  readonly bytes: number;
  readonly binned: boolean;
  /** Why it will not open, where that is known without trying. */
  readonly fault?: 'damaged' | 'newer';
}

/** What became of a picture from a backup: `copied` is added beside one that differs from it. */
export type Restored = 'added' | 'copied' | 'present';

/** All the pictures, open or not. */
export interface Gallery {
  /** Most recently changed first. */
  list(): Promise<PictureSummary[]>;
  thumbnail(id: string): Promise<ImageDataLike>;
  /** The picture with all of its history that can be read. */
  read(id: string): Promise<JournalEntry>;
  rename(id: string, name: string): Promise<void>;
  duplicate(id: string): Promise<void>;
  /** If it is the open picture, another opens. */
  bin(id: string): Promise<void>;
  unbin(id: string): Promise<void>;
  /** Deletes for good. */
  erase(id: string): Promise<void>;
  /** Opens a new picture made of what is left of a damaged one, which stays as it is. */
  recover(id: string): Promise<void>;
  /** Never overwrites a picture. */
  restore(from: Pick<PictureSummary, 'id' | 'modified' | 'binned'>, entry: JournalEntry): Promise<Restored>;
}
