import { Cancelled } from '../../src/editor/core/progress.js';
import type { FileHandle } from '../../src/editor/files/disk.js';

// The File System Access API, which only some browsers have.

const pickers = globalThis as {
  showOpenFilePicker?(options: { multiple: boolean }): Promise<FileHandle[]>;
  showSaveFilePicker?(options: { suggestedName: string }): Promise<FileHandle>;
};

/** Those of the files that the user picked or dropped. */
export const handles = new WeakMap<File, FileHandle>();

/** A browser that is driven by a program aborts the picker too, and says so. It still serves a file input. */
const wasDeclined = (error: unknown): boolean =>
  error instanceof DOMException && error.name === 'AbortError' && !/intercepted/i.test(error.message);

export const canChoosePlace = (): boolean => pickers.showSaveFilePicker !== undefined;

export async function choosePlace(suggestedName: string): Promise<FileHandle | undefined> {
  try {
    return await pickers.showSaveFilePicker?.({ suggestedName });
  } catch (error) {
    if (wasDeclined(error)) throw new Cancelled('Nothing was saved.');
    return undefined;
  }
}

/** Files with handles, or none if the user declines. Undefined where the browser will not ask this way. */
export async function pickWithHandles(): Promise<File[] | undefined> {
  try {
    const picked = await pickers.showOpenFilePicker?.({ multiple: true });
    const fileOf = async (handle: FileHandle): Promise<File> => {
      const file = await handle.getFile();
      handles.set(file, handle);
      return file;
    };
    return picked && (await Promise.all(picked.map(fileOf)));
  } catch (error) {
    return wasDeclined(error) ? [] : undefined;
  }
}

/** It must be called during the drop. */
export function droppedFiles({ dataTransfer, isTrusted }: DragEvent): Promise<File[]> {
  const items = [...(dataTransfer?.items ?? [])].filter(({ kind }) => kind === 'file') as {
    getAsFileSystemHandle?(): Promise<(FileHandle & { kind: string }) | null>;
  }[];
  const withHandle = async (file: File, index: number): Promise<File> => {
    const handle =
      isTrusted && isSecureContext && (await items[index]?.getAsFileSystemHandle?.().catch(() => null));
    if (handle && handle.kind === 'file') handles.set(file, handle);
    return file;
  };
  return Promise.all([...(dataTransfer?.files ?? [])].map(withHandle));
}
