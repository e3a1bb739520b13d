import type { Editor } from '../core/editor.js';
import { messageOf } from '../core/notices.js';
import { Cancelled, withProgress } from '../core/progress.js';
import type { FileHost } from './file-host.js';
import type { FileJobs } from './file-jobs.js';
import type { FinishedJob } from './job-runner.js';

export const couldNotOpen = (file: File, cause: unknown): Error =>
  new Error(`Could not open “${file.name}”. ${messageOf(cause).replace(/\.?$/, '.')}`, { cause });

/** Reads a file with the editor's progress bar and its Cancel. What it throws names the file. */
export async function readWithProgress<Name extends 'open' | 'image' | 'palette' | 'svgSize' | 'openSvg'>(
  editor: Editor,
  host: FileHost,
  name: Name,
  file: File,
  input: Parameters<FileJobs[Name]>[0] = file,
): Promise<FinishedJob<Name>> {
  try {
    return await withProgress(editor, `Opening “${file.name}”`, (task) => host.runJob(name, input, task));
  } catch (error) {
    throw error instanceof Cancelled ? error : couldNotOpen(file, error);
  }
}
