import { effect, signal } from '@preact/signals-core';
import { headOf } from '../../src/editor/core/actions.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { notify } from '../../src/editor/core/notices.js';
import { ReadOnly } from '../../src/editor/core/open-document.js';
import { finishOpenShape } from '../../src/editor/drawing/pointing.js';

/** Whether the browser has promised not to evict our storage when the disk runs low. */
export const persistent = signal(false);

export async function askToPersist(): Promise<void> {
  persistent.value = (await navigator.storage?.persist?.().catch(() => false)) ?? false;
}

/** Warns before unsaved work is left, and asks for persistent storage once there is work to keep. */
export function guardWork(editor: Editor, target: Window): void {
  // An unfinished shape is not saved, and a tab that is out of sight may be discarded or lose its turn to edit.
  target.addEventListener('visibilitychange', () => target.document.hidden && finishOpenShape(editor));
  target.addEventListener('beforeunload', (event) => {
    finishOpenShape(editor);
    if (editor.shelf.saveState.value !== 'saved' || editor.queue.busy.value) event.preventDefault();
  });

  // A change made outside the editor's queue has nobody to catch its refusal.
  const explain = (event: Event, error: unknown): void => {
    if (!(error instanceof ReadOnly)) return;
    event.preventDefault();
    notify(editor, error.message);
  };
  target.addEventListener('error', (event) => explain(event, event.error));
  target.addEventListener('unhandledrejection', (event) => explain(event, event.reason));

  navigator.storage?.persisted?.().then(
    (granted) => (persistent.value ||= granted),
    () => undefined,
  );
  // Firefox puts the question to the user, so it waits for the first stroke.
  let asked = false;
  effect(() => {
    if (asked || editor.shelf.saveState.value === 'saved' || headOf(editor).stepCount === 1) return;
    asked = true;
    void askToPersist();
  });
}
