import { computed } from '@preact/signals-core';
import { headOf, perform } from '../core/actions.js';
import { field, type Editor } from '../core/editor.js';
import type { SaveState } from '../core/shelf.js';
import { endStroke, shownPicture, toolInUse } from './gesture.js';
import { openShape } from './pointing.js';

/** `saved` only if all that is on screen, and all that was asked for, is on disk. */
export const workState = field((editor) =>
  computed((): SaveState | 'unfinished' => {
    const stored = editor.shelf.saveState.value;
    if (stored === 'failed') return stored;
    const isAhead = toolInUse(editor)?.tool.paints || shownPicture(editor) !== headOf(editor).picture;
    if (isAhead || openShape(editor)) return 'unfinished';
    // A command that is still running may yet change the picture.
    return editor.queue.busy.value ? 'saving' : stored;
  }),
);

/** Makes the stroke or shape in hand part of the picture, and waits for every edit in the queue. */
export async function finishWork(editor: Editor): Promise<void> {
  do {
    endStroke(editor);
    await perform(editor, () => undefined);
  } while (editor.queue.busy.value);
}
