import { LIMITS } from '../../document/checks/limits.js';
import { safeStem } from '../../formats/file-name.js';
import type { ListedPicture, PackedPicture } from '../../formats/project/backup.js';
import type { ChangedKeys } from '../../formats/project/changed-keys.js';
import { withoutHistory } from '../../history/whole-history.js';
import { changedKeys, type Editor } from '../core/editor.js';
import { messageOf, type Notice } from '../core/notices.js';
import { withProgress } from '../core/progress.js';
import type { Gallery, PictureSummary, Restored } from '../core/shelf.js';
import type { FileHost } from './file-host.js';
import { restoreKeys } from './restore-keys.js';

/** A backup that could not be opened in one piece is split into parts, each a backup by itself. */
const PART = { bytes: 0.98 * LIMITS.fileBytes, pictures: 10_000 };
const PROBLEMS_SHOWN = 5;

export const countOf = (count: number, noun = 'picture'): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

function noticeOf(summary: string, problems: readonly string[]): Notice {
  const more = problems.length - PROBLEMS_SHOWN;
  const lines = [summary, ...problems.slice(0, PROBLEMS_SHOWN), ...(more > 0 ? [`And ${more} more.`] : [])];
  return { text: lines.join('\n'), tone: problems.length > 0 ? 'warning' : 'info' };
}

async function pack(
  gallery: Gallery,
  { runJob }: FileHost,
  signal: AbortSignal,
  { id, name, modified, binned }: PictureSummary,
  problems: string[],
): Promise<PackedPicture[]> {
  try {
    const entry = await gallery.read(id);
    const { result } = await runJob('writeProject', { entry }, { signal }).catch(async (error: unknown) => {
      const bare = await runJob('writeProject', { entry: withoutHistory(entry.head) }, { signal });
      problems.push(`“${name}” is without its history: ${messageOf(error)}`);
      return bare;
    });
    return [
      { id, modified, binned, project: result.bytes, file: `pictures/${safeStem(name)}.${id}.jaggies` },
    ];
  } catch (error) {
    signal.throwIfAborted();
    problems.push(`“${name}” is left out: ${messageOf(error)}`);
    return [];
  }
}

/** Downloads every picture, those in the bin too, with its history. One that cannot be read stops no other. */
export function backUp(editor: Editor, host: FileHost): Promise<Notice> {
  return withProgress(editor, 'Backing up', async ({ signal, report }) => {
    const gallery = await editor.shelf.gallery();
    const pictures = await gallery.list();
    const stem = `jaggies-backup-${new Date().toISOString().slice(0, 10)}`;
    const problems: string[] = [];
    let part: PackedPicture[] = [];
    let [partBytes, files, packed] = [0, 0, 0];
    const finishPart = async (): Promise<void> => {
      const name = ++files === 1 ? `${stem}.zip` : `${stem}-part-${files}.zip`;
      const { result } = await host.runJob(
        'writeBackup',
        { pictures: part, keys: changedKeys(editor).value },
        { signal },
      );
      host.download(name, result.bytes, 'application/zip');
      packed += part.length;
      [part, partBytes] = [[], 0];
    };
    for (const [index, summary] of pictures.entries()) {
      report(index / pictures.length);
      for (const picture of await pack(gallery, host, signal, summary, problems)) {
        const full = partBytes + picture.project.length > PART.bytes || part.length === PART.pictures;
        if (full && part.length > 0) await finishPart();
        part.push(picture);
        partBytes += picture.project.length;
      }
    }
    if (part.length > 0) await finishPart();
    return noticeOf(`Backed up ${countOf(packed)}${files > 1 ? ` in ${files} files` : ''}.`, problems);
  });
}

export function restore(
  editor: Editor,
  host: FileHost,
  pictures: readonly ListedPicture[],
  readKeys = (): ChangedKeys => ({}),
): Promise<Notice> {
  return withProgress(editor, 'Restoring', async ({ signal, report }) => {
    const gallery = await editor.shelf.gallery();
    const counts: Record<Restored, number> = { added: 0, copied: 0, present: 0 };
    const problems: string[] = [];
    for (const [index, picture] of pictures.entries()) {
      report(index / pictures.length);
      try {
        // A view would take the whole backup with it to the worker.
        const { result } = await host.runJob('readProject', picture.read().slice(), { signal });
        counts[await gallery.restore(picture, result.entry)]++;
      } catch (error) {
        problems.push(`${picture.file} is not restored: ${messageOf(error)}`);
      }
    }
    let keyed = 0;
    try {
      keyed = restoreKeys(editor, readKeys());
    } catch (error) {
      problems.push(`The changed keys are not restored: ${messageOf(error)}`);
    }
    const { added, copied, present } = counts;
    const sentences = [
      `Restored ${countOf(added + copied)}.`,
      copied > 0 &&
        `${copied} differed from yours and ${copied === 1 ? 'is' : 'are'} marked “(from backup)”.`,
      present > 0 && `${present} ${present === 1 ? 'was' : 'were'} here already.`,
      keyed > 0 && `Restored the keys of ${countOf(keyed, 'command')}.`,
    ];
    return noticeOf(sentences.filter(Boolean).join(' '), problems);
  });
}
