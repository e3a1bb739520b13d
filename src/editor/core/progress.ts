import { signal } from '@preact/signals-core';
import { asStretch, inSlices, type Work } from '../../pixels/work.js';
import { field, type Editor } from './editor.js';

export interface Progress {
  readonly label: string;
  /** From 0 to 1. */
  readonly done: number;
  cancel(): void;
}

/** The long task under way, once it has lasted long enough to show. */
export const progress = field(() => signal<Progress | undefined>(undefined));

/** Thrown by whatever the user has cancelled. */
export class Cancelled extends Error {}

export interface LongTask {
  /** Aborts, with a `Cancelled`, when the user cancels. */
  readonly signal: AbortSignal;
  /** From 0 to 1. It throws once the user has cancelled. */
  report(done: number): void;
}

/** How long a task runs before it shows, and between one showing and the next. */
const QUIET_MS = 150;

/** Runs a task that may last, and if it does, shows its progress with a way to cancel. */
export async function withProgress<T>(
  editor: Editor,
  label: string,
  task: (task: LongTask) => Promise<T>,
  since = performance.now(),
): Promise<T> {
  const cancellation = new AbortController();
  const { signal } = cancellation;
  const cancel = (): void => cancellation.abort(new Cancelled(`${label} was cancelled.`));
  let done = 0;
  let shownAt = since;
  const show = (): void => {
    shownAt = performance.now();
    progress(editor).value = { label, done, cancel };
  };
  const timer = setInterval(show, QUIET_MS);
  const report = (fraction: number): void => {
    signal.throwIfAborted();
    done = fraction;
    if (performance.now() - shownAt >= QUIET_MS) show();
  };
  try {
    return await task({ signal, report });
  } finally {
    clearInterval(timer);
    if (progress(editor).peek()?.cancel === cancel) progress(editor).value = undefined;
  }
}

/** Runs `work` in slices, so that the page keeps answering, as a task with progress. `since` is when it was begun, if it was. */
export function runWork<T>(editor: Editor, label: string, work: Work<T>, since?: number): Promise<T> {
  async function task({ report }: LongTask): Promise<T> {
    if (since !== undefined) {
      // It has kept the page waiting already, so the page and the progress come first.
      report(0);
      await new Promise((resume) => setTimeout(resume));
    }
    return inSlices(asStretch(work, 0, 1), (done) => report(done ?? 0));
  }
  return withProgress(editor, label, task, since);
}
