import { effect, signal } from '@preact/signals-core';
import { headOf } from '../../src/editor/core/actions.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { notify } from '../../src/editor/core/notices.js';
import { ReadOnly } from '../../src/editor/core/open-document.js';
import { endStroke } from '../../src/editor/drawing/gesture.js';
import { finishWork, workState } from '../../src/editor/drawing/work-in-hand.js';

/** Whether the browser has promised not to evict our storage when the disk runs low. */
export const persistent = signal(false);

export async function askToPersist(): Promise<void> {
  persistent.value = (await navigator.storage?.persist?.().catch(() => false)) ?? false;
}

/** Warns before unsaved work is left, and asks for persistent storage once there is work to keep. */
export function guardWork(editor: Editor, target: Window): void {
  editor.shelf.beforeHandingOver(() => finishWork(editor));
  const keep = (): void => {
    endStroke(editor);
    editor.shelf.prepareToLeave();
  };
  // A tab that is out of sight may be discarded with no further event.
  target.addEventListener('visibilitychange', () => target.document.hidden && keep());
  target.addEventListener('pagehide', keep);
  target.addEventListener('beforeunload', (event) => {
    keep();
    if (workState(editor).value !== 'saved') event.preventDefault();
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
