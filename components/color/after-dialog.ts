import { perform } from '../../src/editor/actions.js';
import type { Editor } from '../../src/editor/editor.js';

/** For a dialog's action: queues long work behind the dialog's closing, so that its progress can be seen and cancelled. */
export function afterDialog(editor: Editor, work: () => Promise<void>): void {
  // The action is itself a task of the queue, and must be on it before the next is added.
  queueMicrotask(() => void perform(editor, work));
}
