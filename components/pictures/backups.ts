import { LIMITS } from '../../src/document/limits.js';
import type { Editor } from '../../src/editor/core/editor.js';
import type { Gallery, PictureSummary, Restored } from '../../src/editor/core/shelf.js';
import { messageOf, type Notice } from '../../src/editor/core/notices.js';
import type { ListedPicture, PackedPicture } from '../../src/formats/project/backup.js';
import { withoutHistory } from '../../src/history/whole-history.js';
import { download, fileName } from '../base/download.js';
import { withProjectWorker, type ProjectTask } from './project-jobs.js';

export type Report = [text: string, tone: Notice['tone']];

/** A backup that could not be opened in one piece is split into parts, each a backup by itself. */
const PART = { bytes: 0.98 * LIMITS.fileBytes, pictures: 10_000 };
const PROBLEMS_SHOWN = 5;

export const countOf = (count: number, noun = 'picture'): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

function reportOf(summary: string, problems: readonly string[]): Report {
  const more = problems.length - PROBLEMS_SHOWN;
  const lines = [summary, ...problems.slice(0, PROBLEMS_SHOWN), ...(more > 0 ? [`And ${more} more.`] : [])];
  return [lines.join('\n'), problems.length > 0 ? 'warning' : 'info'];
}

async function pack(
  gallery: Gallery,
  { run, signal }: ProjectTask,
  { id, name, modified, binned }: PictureSummary,
  problems: string[],
): Promise<PackedPicture[]> {
  try {
    const entry = await gallery.read(id);
    const project = await run('writeProject', entry).catch(async (error: unknown) => {
      const bare = await run('writeProject', withoutHistory(entry.head));
      problems.push(`“${name}” is without its history: ${messageOf(error)}`);
      return bare;
    });
    return [{ id, modified, binned, project, file: `pictures/${fileName(name, `${id}.jaggies`)}` }];
  } catch (error) {
    signal.throwIfAborted();
    problems.push(`“${name}” is left out: ${messageOf(error)}`);
    return [];
  }
}

/** Downloads every picture, those in the bin too, with its history. One that cannot be read stops no other. */
export function backUp(editor: Editor): Promise<Report> {
  return withProjectWorker(editor, 'Backing up', async (task) => {
    const gallery = await editor.shelf.gallery();
    const pictures = await gallery.list();
    const stem = `jaggies-backup-${new Date().toISOString().slice(0, 10)}`;
    const problems: string[] = [];
    let part: PackedPicture[] = [];
    let [partBytes, files, packed] = [0, 0, 0];
    const finishPart = async (): Promise<void> => {
      const name = ++files === 1 ? `${stem}.zip` : `${stem}-part-${files}.zip`;
      download(name, await task.run('writeBackup', part), 'application/zip');
      packed += part.length;
      [part, partBytes] = [[], 0];
    };
    for (const [index, summary] of pictures.entries()) {
      task.report(index / pictures.length);
      for (const picture of await pack(gallery, task, summary, problems)) {
        const full = partBytes + picture.project.length > PART.bytes || part.length === PART.pictures;
        if (full && part.length > 0) await finishPart();
        part.push(picture);
        partBytes += picture.project.length;
      }
    }
    if (part.length > 0) await finishPart();
    return reportOf(`Backed up ${countOf(packed)}${files > 1 ? ` in ${files} files` : ''}.`, problems);
  });
}

export function restore(editor: Editor, pictures: readonly ListedPicture[]): Promise<Report> {
  return withProjectWorker(editor, 'Restoring', async ({ run, report }) => {
    const gallery = await editor.shelf.gallery();
    const counts: Record<Restored, number> = { added: 0, copied: 0, present: 0 };
    const problems: string[] = [];
    for (const [index, picture] of pictures.entries()) {
      report(index / pictures.length);
      try {
        // A view would take the whole backup with it to the worker.
        counts[await gallery.restore(picture, await run('readProject', picture.read().slice()))]++;
      } catch (error) {
        problems.push(`${picture.file} is not restored: ${messageOf(error)}`);
      }
    }
    const { added, copied, present } = counts;
    const sentences = [
      `Restored ${countOf(added + copied)}.`,
      copied > 0 &&
        `${copied} differed from yours and ${copied === 1 ? 'is' : 'are'} marked “(from backup)”.`,
      present > 0 && `${present} ${present === 1 ? 'was' : 'were'} here already.`,
    ];
    return reportOf(sentences.filter(Boolean).join(' '), problems);
  });
}
