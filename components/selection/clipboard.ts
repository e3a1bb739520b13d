import { chordOf } from '../../src/editor/commands/chords.js';
import { perform, runCommand } from '../../src/editor/core/actions.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { belongsToControl } from '../base/belongs-to-control.js';
import { pastedFiles } from './browser-clipboard.js';
import { loadClipboard } from './clipboard-commands.js';

const TYPING = 'dialog, textarea, input:not([type=checkbox], [type=radio], [type=range], [type=color])';
/** How long to wait for the paste event that a key press should bring, in milliseconds. */
const PASTE_WAIT = 250;

const MIDDLE_BUTTON = 1;

const isWithin = (event: Event, selector: string): boolean =>
  event.composedPath().some((node) => node instanceof Element && node.matches(selector));

/**
 * Leaves Ctrl+V to the browser, whose paste event gives the clipboard's files without asking for permission,
 * and Ctrl+C too while text is selected and the drawing area does not have the focus.
 */
export function listenToClipboard(editor: Editor, target: Window): void {
  let awaited: number | undefined;
  let middleClicked = false;

  /** On Linux the middle button, which pans, also sends a paste event. */
  function release({ button }: PointerEvent): void {
    middleClicked = button === MIDDLE_BUTTON;
    target.setTimeout(() => (middleClicked = false));
  }

  function key(event: KeyboardEvent): void {
    if (belongsToControl(event)) return;
    const chord = chordOf(event);
    const copiesText =
      chord === 'Mod+C' && !isWithin(event, '[role=application]') && target.getSelection()?.toString();
    if (copiesText) event.stopPropagation();
    if (chord !== 'Mod+V') return;
    event.stopPropagation();
    target.clearTimeout(awaited);
    awaited = target.setTimeout(() => void runCommand(editor, 'paste'), PASTE_WAIT);
  }

  function paste(event: ClipboardEvent): void {
    target.clearTimeout(awaited);
    if (middleClicked || isWithin(event, TYPING)) return;
    event.preventDefault();
    const files = pastedFiles(event);
    void perform(editor, async () => (await loadClipboard()).pasteFiles(editor, await files, 'selection'));
  }

  target.addEventListener('keydown', key, { capture: true });
  target.addEventListener('pointerup', release, { capture: true });
  target.addEventListener('paste', paste);
}
