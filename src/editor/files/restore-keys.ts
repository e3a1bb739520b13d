import type { ChangedKeys } from '../../formats/project/changed-keys.js';
import type { Editor } from '../core/editor.js';
import { clashesOf, hasChangedKeys, setKeys } from '../core/key-changes.js';

/**
 * Takes in a backup's keys, and says for how many commands. Nothing is overwritten: a command whose keys were changed
 * here keeps them, and no other takes one of them.
 */
export function restoreKeys(editor: Editor, backedUp: ChangedKeys): number {
  const own = editor.commands.filter((command) => hasChangedKeys(editor, command));
  const restored = editor.commands.filter((command) => {
    const clashes = backedUp[command.id]?.flatMap((chord) => clashesOf(editor, command, chord));
    return clashes && ![command, ...clashes].some((each) => own.includes(each));
  });
  for (const command of restored) setKeys(editor, command, backedUp[command.id] ?? []);
  return restored.length;
}
