import { signal } from '@preact/signals-core';
import type { Work } from '../pixels/work.js';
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
 * Runs `work` in slices, so that the page stays responsive, and shows progress. For work that does not say how far
 * it is, `pauses` is a guess at how often it will pause. Run it through the editor's queue, so that the picture stays
 * as it is meanwhile. It throws if the user cancels.
 */
export async function runWork<T>(editor: Editor, label: string, work: Work<T>, pauses = 1000): Promise<T> {
  let cancelled = false;
  const cancel = (): void => void (cancelled = true);
  let restAt = performance.now() + SLICE;
  try {
    for (let paused = 0; ; paused++) {
      const { done, value } = work.next();
      if (done) return value;
      if (performance.now() < restAt) continue;
      progress(editor).value = { label, done: value ?? Math.min(0.95, paused / pauses), cancel };
      await new Promise((resume) => setTimeout(resume));
      if (cancelled) throw new Error(`${label} was cancelled. Nothing has changed.`);
      restAt = performance.now() + SLICE;
    }
  } finally {
    progress(editor).value = undefined;
  }
}
