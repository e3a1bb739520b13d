import type { Editor } from '../../src/editor/editor.js';
import { messageOf } from '../../src/editor/notices.js';
import { checkBytes } from '../../src/formats/project/archive.js';
import { readProject } from '../../src/formats/project/read.js';
import { writeProject } from '../../src/formats/project/write.js';
import { wholeHistory, withoutHistory } from '../../src/history/whole-history.js';

/** Opens a project as a new picture, or restores a backup. What it throws names the file. */
export async function openProjectFile(editor: Editor, file: File): Promise<void> {
  try {
    checkBytes('The file', file.size);
    await editor.library.add(readProject(new Uint8Array(await file.arrayBuffer())));
  } catch (cause) {
    throw new Error(`Could not open “${file.name}”. ${messageOf(cause)}.`, { cause });
  }
}

/** The open picture as a `.jaggies` file. */
export async function projectBytes(editor: Editor, { history }: { history: boolean }): Promise<Uint8Array> {
  const { head, journal } = editor.document.value;
  return writeProject(history ? await wholeHistory(journal, head.value) : withoutHistory(head.value));
}
