import { isEnabled, runCommand } from '../../src/editor/core/actions.js';
import { chordOf } from '../../src/editor/commands/chords.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { labShown } from '../lab/lab-place.js';

const CONTROL_KEYS = /^(Shift\+)?(Enter|Space|Tab|Home|End|Arrow\w+|Page\w+)$/;
const TEXT_FIELDS = 'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=color])';

/** Whether a key press belongs to what has the focus: the Lab, a dialog, a text field, or a control that uses that key. */
export function belongsToControl(event: KeyboardEvent): boolean {
  const path = event.composedPath().filter((target) => target instanceof Element);
  if (labShown.peek() || event.defaultPrevented || event.isComposing) return true;
  if (path.some((element) => element.matches(`dialog, [popover], ${TEXT_FIELDS}`))) return true;
  return (
    CONTROL_KEYS.test(chordOf(event)) &&
    path.some((element) => element.matches('button, select, input, a, [role=slider]'))
  );
}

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
