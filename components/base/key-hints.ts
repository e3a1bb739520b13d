import type { Editor } from '../../src/editor/core/editor.js';
import { chordText } from './command-button.js';

/** The keys that hints name, each known by the words after it, and their commands. */
const NAMED_KEYS: readonly (readonly [key: RegExp, commandId: string])[] = [
  [/\bA(?=: next algorithm)/, 'next-algorithm'],
  [/Shift\+I(?=: next ink)/, 'next-ink'],
  [/Ctrl\+B(?=: stamp)/, 'make-stamp'],
  [/Esc(?=: cancel)/, 'cancel'],
  [/Enter(?= or double-click)/, 'finish-shape'],
];

/** A hint, with the keys that it names as the user has changed them. */
export const withCurrentKeys = (editor: Editor, hint: string): string =>
  NAMED_KEYS.reduce(
    (text, [key, commandId]) =>
      text.replace(key, () =>
        chordText(editor.commands.find(({ id }) => id === commandId)?.keys?.[0] ?? 'No key'),
      ),
    hint,
  );
