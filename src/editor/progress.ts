import { signal } from '@preact/signals-core';
import { field, type Editor } from './editor.js';

export interface Progress {
  readonly label: string;
  /** From 0 to 1. */
  readonly done: number;
  cancel(): void;
}

/** The long task under way, once it has outlasted its first slice. */
export const progress = field(() => signal<Progress | undefined>(undefined));

/** How long the page is kept waiting at a time, in milliseconds. */
const SLICE = 40;

/**
 * Maps `items` through `work`, pausing between items so that the page stays responsive, and showing progress.
 * Run it through the editor's queue, so that the picture stays as it is meanwhile. It throws if the user cancels.
 */
export async function inSlices<T, R>(
  editor: Editor,
  label: string,
  items: readonly T[],
  work: (item: T, index: number) => R,
): Promise<R[]> {
  const results: R[] = [];
  let cancelled = false;
  const cancel = (): void => void (cancelled = true);
  let pauseAt = performance.now() + SLICE;
  try {
    for (const item of items) {
      if (performance.now() > pauseAt) {
        progress(editor).value = { label, done: results.length / items.length, cancel };
        await new Promise((resume) => setTimeout(resume));
        if (cancelled) throw new Error(`${label} was cancelled. Nothing has changed.`);
        pauseAt = performance.now() + SLICE;
      }
      results.push(work(item, results.length));
    }
    return results;
  } finally {
    progress(editor).value = undefined;
  }
}
