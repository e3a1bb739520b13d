import { perform, runCommand } from '../../src/editor/actions.js';
import { chordOf } from '../../src/editor/chords.js';
import type { Editor } from '../../src/editor/editor.js';
import { belongsToControl } from '../shell/shortcuts.js';
import { loadClipboard } from './clipboard-commands.js';

const TYPING = 'dialog, textarea, input:not([type=checkbox], [type=radio], [type=range], [type=color])';
/** How long to wait for the paste event that a key press should bring, in milliseconds. */
const PASTE_WAIT = 250;

/**
 * Leaves Ctrl+V to the browser, whose paste event gives the clipboard's files without asking for permission,
 * and Ctrl+C too while text is selected.
 */
export function listenToClipboard(editor: Editor, target: Window): void {
  let awaited: number | undefined;

  function key(event: KeyboardEvent): void {
    if (belongsToControl(event)) return;
    const chord = chordOf(event);
    if (chord === 'Mod+C' && target.getSelection()?.toString()) event.stopPropagation();
    if (chord !== 'Mod+V') return;
    event.stopPropagation();
    target.clearTimeout(awaited);
    awaited = target.setTimeout(() => void runCommand(editor, 'paste'), PASTE_WAIT);
  }

  function paste(event: ClipboardEvent): void {
    target.clearTimeout(awaited);
    if (event.composedPath().some((node) => node instanceof Element && node.matches(TYPING))) return;
    event.preventDefault();
    const files = [...(event.clipboardData?.files ?? [])];
    void perform(editor, async () => (await loadClipboard()).pasteFiles(editor, files, 'selection'));
  }

  target.addEventListener('keydown', key, { capture: true });
  target.addEventListener('paste', paste);
}
