import type { Picture } from '../document/picture.js';
import type { JournalEntry } from '../history/journal.js';
import type { Color } from '../pixels/color.js';
import type { FrameBuffer } from '../pixels/frame-buffer.js';

/** One image, with the palette of an indexed file. */
export interface Still {
  readonly image: FrameBuffer;
  readonly palette?: readonly Color[];
  /** Each pixel's place in the palette, which its colour does not tell if two entries are equal. */
  readonly indices?: Uint8Array;
}

/** Layers and frames. The palette is empty if the file has none. */
export interface Layered {
  readonly picture: Picture;
  /** The name that the file itself gives. */
  readonly name?: string;
  /** All of a `.jaggies` file, with its history. */
  readonly project?: JournalEntry;
}

export interface PaletteOnly {
  readonly colors: readonly Color[];
}

/** What a file holds. */
export type Contents = Still | Layered | PaletteOnly;
