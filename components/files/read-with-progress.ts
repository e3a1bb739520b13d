import type { Editor } from '../../src/editor/core/editor.js';
import { messageOf } from '../../src/editor/core/notices.js';
import { progress } from '../../src/editor/core/progress.js';
import { PATIENCE_MS, runFileJob, type Outcome } from './run-file-job.js';

export class Cancelled extends Error {}

export const couldNotOpen = (file: File, cause: unknown): Error =>
  new Error(`Could not open “${file.name}”. ${messageOf(cause).replace(/\.?$/, '.')}`, { cause });

/** Reads a file with the editor's progress bar and its Cancel. What it throws names the file. */
export async function readWithProgress<Name extends 'open' | 'image' | 'palette'>(
  editor: Editor,
  name: Name,
  file: File,
): Promise<Outcome<Name>> {
  const stop = new AbortController();
  const task = { label: `Opening “${file.name}”`, done: 0, cancel: () => stop.abort() };
  let isSlow = false;
  const show = (done: number): void => {
    task.done = done;
    if (isSlow) progress(editor).value = { ...task };
  };
  const timer = setTimeout(() => {
    isSlow = true;
    show(task.done);
  }, PATIENCE_MS);
  try {
    return await runFileJob(name, file, { signal: stop.signal, onProgress: show });
  } catch (error) {
    throw stop.signal.aborted ? new Cancelled(`${task.label} was cancelled.`) : couldNotOpen(file, error);
  } finally {
    clearTimeout(timer);
    progress(editor).value = undefined;
  }
}
