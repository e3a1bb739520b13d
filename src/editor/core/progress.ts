import { signal } from '@preact/signals-core';
import { inSlices, type Work } from '../../pixels/work.js';
import { field, type Editor } from './editor.js';

export interface Progress {
  readonly label: string;
  /** From 0 to 1. */
  readonly done: number;
  cancel(): void;
}

/** The long task under way, once it has outlasted its first slice. */
export const progress = field(() => signal<Progress | undefined>(undefined));

/**
 * Runs `work` in slices, so that the page stays responsive, and shows progress. For work that does not say how far
 * it is, `pauses` is a guess at how often it will pause. Run it through the editor's queue, so that the picture stays
 * as it is meanwhile. It throws if the user cancels.
 */
export async function runWork<T>(editor: Editor, label: string, work: Work<T>, pauses = 1000): Promise<T> {
  let cancelled = false;
  const cancel = (): void => void (cancelled = true);
  function* counted(): Work<T> {
    for (let paused = 0; ; paused++) {
      if (cancelled) throw new Error(`${label} was cancelled. Nothing has changed.`);
      const { done, value } = work.next();
      if (done) return value;
      yield value ?? Math.min(0.95, paused / pauses);
    }
  }
  try {
    return await inSlices(counted(), (done) => (progress(editor).value = { label, done: done ?? 0, cancel }));
  } finally {
    progress(editor).value = undefined;
  }
}
