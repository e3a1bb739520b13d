import { isEnabled, runCommand } from '../../src/editor/core/actions.js';
import { chordOf } from '../../src/editor/commands/chords.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { belongsToControl, isStrayInNumber } from '../base/belongs-to-control.js';
import { labShown } from '../base/lab-place.js';

/** These have their keys in a dialog and in the Lab too, where the browser would save or open a page. */
const FILE_COMMANDS = new Map<string, 'saves' | 'opens'>([
  ['save', 'saves'],
  ['save-project', 'saves'],
  ['open', 'opens'],
  ['gallery', 'opens'],
]);

/** What was typed in a field takes effect first. A dialog or the Lab gives way to another picture. */
function leaveControls(event: Event, opens: boolean): void {
  const path = event.composedPath().filter((target) => target instanceof HTMLElement);
  const dialog = path.find((element) => element instanceof HTMLDialogElement);
  if (!dialog && path[0]?.matches('input[type=number], input[type=text], input:not([type])')) path[0].blur();
  if (!opens) return;
  dialog?.close();
  labShown.value = false;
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
    const chord = chordOf(event);
    const bound = editor.commands.filter(({ keys }) => keys?.includes(chord));
    const command = bound.find((each) => isEnabled(editor, each)) ?? bound.at(0);
    const everywhere = chord.startsWith('Mod+') && !event.altKey && !event.defaultPrevented;
    const runs = command && (!belongsToControl(event) || (everywhere && FILE_COMMANDS.has(command.id)));
    if (runs || isStrayInNumber(event)) event.preventDefault();
    if (!runs) return;
    leaveControls(event, FILE_COMMANDS.get(command.id) === 'opens');
    void runCommand(editor, command.id);
  });
}
