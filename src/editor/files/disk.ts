import type { FormatId } from '../../formats/export-formats.js';
import type { ChosenPart } from '../../formats/writing/chosen-part.js';
import type { OptionValues } from '../../raster/option.js';
import type { Editor } from '../core/editor.js';

/** The part of the browser's FileSystemFileHandle that we use. */
export interface FileHandle {
  readonly name: string;
  getFile(): Promise<File>;
  isSameEntry(other: FileHandle): Promise<boolean>;
  requestPermission?(request: { mode: 'readwrite' }): Promise<string>;
  /** What is written replaces the file only on `close`. */
  createWritable(): Promise<{
    write(bytes: Uint8Array<ArrayBuffer>): Promise<void>;
    close(): Promise<void>;
    abort(): Promise<void>;
  }>;
}

/** Tells one state of a file from another. */
export type Stamp = Pick<File, 'size' | 'lastModified'>;

export const stampOf = ({ size, lastModified }: Stamp): Stamp => ({ size, lastModified });

export const sameStamp = (a?: Stamp, b?: Stamp): boolean =>
  a?.size === b?.size && a?.lastModified === b?.lastModified;

/** A file that a picture came from or was exported to, and how to write it again. */
export interface FileLink {
  readonly name: string;
  readonly format: FormatId;
  readonly options: OptionValues;
  readonly part?: ChosenPart;
  /** Without one, the file can only be downloaded. */
  readonly handle?: FileHandle;
  /** The file as we last read or wrote it. */
  readonly stamp?: Stamp;
  /** What could not be kept when it was opened, until the user agrees to write over it. */
  readonly unread?: readonly string[];
  /** The losses in writing that the user has agreed to. */
  readonly agreed?: readonly string[];
}

export interface PictureLinks {
  readonly source?: FileLink;
  readonly lastExport?: FileLink;
}

export interface Answer {
  readonly label: string;
  run(): void | Promise<void>;
}

export interface Question {
  readonly heading: string;
  readonly text: string;
  readonly details?: readonly string[];
  /** The main answer destroys something, so a stray Enter must not give it. */
  readonly isRisky?: boolean;
  readonly main: Answer;
  readonly other: Answer;
}

/** What saving in place needs from a page. Nothing here rejects because storage fails. */
export interface Disk {
  /** Of a file that the user picked or dropped, where the browser gives one. */
  handleOf(file: File): FileHandle | undefined;
  /** Asks where to write. It gives nothing where the browser cannot ask, and throws `Cancelled` if the user declines. */
  choosePlace(name: string): Promise<FileHandle | undefined>;
  /** By picture id. They outlast the visit. */
  links(): Promise<ReadonlyMap<string, PictureLinks>>;
  /** With nothing, forgets the picture. */
  setLinks(id: string, links?: PictureLinks): Promise<void>;
  /** Shows the question and does not wait. The answer runs in the editor's queue. */
  ask(editor: Editor, question: Question): Promise<void>;
}

export const linksOf = async (disk: Disk, id: string): Promise<PictureLinks> =>
  (await disk.links()).get(id) ?? {};

export const alterLinks = async (disk: Disk, id: string, altered: PictureLinks): Promise<void> =>
  disk.setLinks(id, { ...(await linksOf(disk, id)), ...altered });
