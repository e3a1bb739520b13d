import { isEnabled, runCommand } from '../../src/editor/core/actions.js';
import { chordOf } from '../../src/editor/commands/chords.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { belongsToControl } from '../base/belongs-to-control.js';
import { labShown } from '../base/lab-place.js';

/** Where commands share a key, the first that is enabled runs. */
export function listenForShortcuts(editor: Editor, target: Window): void {
  // Nothing may change the picture unseen: the clipboard passes it by, and a dropped file brings it back.
  for (const type of ['cut', 'copy', 'paste']) {
    target.addEventListener(type, (event) => labShown.peek() && event.stopPropagation(), true);
  }
  target.addEventListener(
    'drop',
    ({ dataTransfer }) => dataTransfer?.files.length && (labShown.value = false),
    true,
  );
  target.addEventListener('keydown', (event) => {
    if (belongsToControl(event)) return;
    const chord = chordOf(event);
    const bound = editor.commands.filter(({ keys }) => keys?.includes(chord));
    if (bound.length === 0) return;
    event.preventDefault();
    void runCommand(editor, (bound.find((command) => isEnabled(editor, command)) ?? bound[0]).id);
  });
}
