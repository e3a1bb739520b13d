import type { Editor } from './core/editor.js';
import { progress } from './core/progress.js';

export interface LongTask {
  /** Aborts when the user cancels. */
  readonly signal: AbortSignal;
  /** From 0 to 1. It throws once the user has cancelled. */
  report(done: number): void;
}

export class Cancelled extends Error {}

const QUIET_MS = 200;

/** Runs work that waits on storage or a worker, and shows its progress if it lasts. */
export async function withProgress<T>(
  editor: Editor,
  label: string,
  work: (task: LongTask) => Promise<T>,
): Promise<T> {
  const cancellation = new AbortController();
  const { signal } = cancellation;
  const cancel = (): void => cancellation.abort(new Cancelled(`${label} was cancelled.`));
  let done = 0;
  const timer = setInterval(() => (progress(editor).value = { label, done, cancel }), QUIET_MS);
  const report = (fraction: number): void => {
    signal.throwIfAborted();
    done = fraction;
  };
  try {
    return await work({ signal, report });
  } finally {
    clearInterval(timer);
    progress(editor).value = undefined;
  }
}
