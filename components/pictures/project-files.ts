import type { Editor } from '../../src/editor/core/editor.js';
import { Cancelled } from '../../src/editor/long-task.js';
import { messageOf, notify } from '../../src/editor/core/notices.js';
import { checkBytes } from '../../src/formats/project/archive.js';
import { readBackup } from '../../src/formats/project/backup.js';
import { renamed } from '../../src/history/journal.js';
import { wholeHistory, withoutHistory } from '../../src/history/whole-history.js';
import { download, fileName } from '../base/download.js';
import { restore, type Report } from './backups.js';
import { withProjectWorker } from './project-jobs.js';

/** Opens a project as a new picture, or restores a backup and reports on it. What it throws names the file. */
export async function takeInZip(editor: Editor, file: File): Promise<Report | undefined> {
  try {
    checkBytes('The file', file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const backup = readBackup(bytes);
    if (backup) return await restore(editor, backup);
    await editor.shelf.add(
      await withProjectWorker(editor, 'Opening', ({ run }) => run('readProject', bytes)),
    );
    return undefined;
  } catch (cause) {
    throw new Error(`Could not open “${file.name}”. ${messageOf(cause).replace(/\.?$/, '.')}`, { cause });
  }
}

export async function openProjectFile(editor: Editor, file: File): Promise<void> {
  const report = await takeInZip(editor, file);
  if (report) notify(editor, ...report);
}

/** The open picture as a `.jaggies` file. Without history it needs nothing from storage. */
function projectBytes(editor: Editor, { history }: { history: boolean }): Promise<Uint8Array> {
  const { head, journal } = editor.document.value;
  return withProjectWorker(editor, 'Writing the project', async ({ run }) =>
    run('writeProject', history ? await wholeHistory(journal, head.value) : withoutHistory(head.value)),
  );
}

/** Gets the open picture out whatever the state of storage: with its history if that can be had. */
export async function downloadProject(editor: Editor): Promise<void> {
  const { name } = editor.document.value.head.value;
  const bytes = await projectBytes(editor, { history: true }).catch(async (error: unknown) => {
    if (error instanceof Cancelled) throw error;
    const bare = await projectBytes(editor, { history: false });
    notify(editor, 'The project file holds the whole picture, but not its undo history.');
    return bare;
  });
  download(fileName(name, 'jaggies'), bytes, 'application/zip');
}

export async function openCopy(editor: Editor): Promise<void> {
  const { head, journal } = editor.document.value;
  const entry = await wholeHistory(journal, head.value);
  await editor.shelf.add(renamed(entry, `${entry.head.name} (copy)`));
}
