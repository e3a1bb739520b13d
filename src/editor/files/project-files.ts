import { safeStem } from '../../formats/file-name.js';
import { checkBytes } from '../../formats/project/archive.js';
import { readBackup, readBackupKeys } from '../../formats/project/backup.js';
import { renamed } from '../../history/journal.js';
import { wholeHistory, withoutHistory } from '../../history/whole-history.js';
import type { Editor } from '../core/editor.js';
import { notify, type Notice } from '../core/notices.js';
import { Cancelled, withProgress } from '../core/progress.js';
import { restore } from './backups.js';
import type { FileHost } from './file-host.js';
import { couldNotOpen } from './read-with-progress.js';

/** Opens a project as a new picture, or restores a backup and reports on it. What it throws names the file. */
export async function takeInZip(editor: Editor, host: FileHost, file: File): Promise<Notice | undefined> {
  try {
    checkBytes('The file', file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const backup = readBackup(bytes);
    if (backup) return await restore(editor, host, backup, () => readBackupKeys(bytes));
    const { result } = await withProgress(editor, 'Opening', (task) =>
      host.runJob('readProject', bytes, task),
    );
    await editor.shelf.add(result.entry);
    return undefined;
  } catch (cause) {
    throw couldNotOpen(file, cause);
  }
}

export async function openProjectFile(editor: Editor, host: FileHost, file: File): Promise<void> {
  const restored = await takeInZip(editor, host, file);
  if (restored) notify(editor, restored.text, restored.tone);
}

/** The open picture as a `.jaggies` file. Without history it needs nothing from storage. */
function projectBytes(
  editor: Editor,
  host: FileHost,
  { history }: { history: boolean },
): Promise<Uint8Array> {
  const { head, journal } = editor.document.value;
  return withProgress(editor, 'Writing the project', async (task) => {
    const entry = history ? await wholeHistory(journal, head.value) : withoutHistory(head.value);
    return (await host.runJob('writeProject', { entry }, task)).result.bytes;
  });
}

/** Gets the open picture out whatever the state of storage: with its history if that can be had. */
export async function downloadProject(editor: Editor, host: FileHost): Promise<void> {
  const { name } = editor.document.value.head.value;
  const bytes = await projectBytes(editor, host, { history: true }).catch(async (error: unknown) => {
    if (error instanceof Cancelled) throw error;
    const bare = await projectBytes(editor, host, { history: false });
    notify(editor, 'The project file holds the whole picture, but not its undo history.');
    return bare;
  });
  host.download(`${safeStem(name)}.jaggies`, bytes, 'application/zip');
}

export async function openCopy(editor: Editor): Promise<void> {
  const { head, journal } = editor.document.value;
  const entry = await wholeHistory(journal, head.value);
  await editor.shelf.add(renamed(entry, `${entry.head.name} (copy)`));
}
