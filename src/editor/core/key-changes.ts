import { changedKeys, type Command, type Editor } from './editor.js';

/** Chords that never reach a page, or that it cannot do without. */
const KEPT: readonly (readonly [RegExp, string])[] = [
  [/^(Shift\+)?Tab$/, 'moves the focus'],
  [/^(Shift\+)?Space$/, 'pans while it is held'],
  [/^Mod\+(Shift\+)?([NTWQ]|Tab)$/, 'is kept by the browser'],
];

/** Why the command cannot have this chord, if it cannot: the rest of a sentence that begins with the chord. */
export function chordRefusal(command: Command, chord: string): string | undefined {
  if (chord === 'Mod+V' && command.id !== 'paste') return 'is how the browser pastes';
  return KEPT.find(([pattern]) => pattern.test(chord))?.[1];
}

/** The other commands that have this chord. Two that came with it take turns, and do not clash. */
export const clashesOf = (editor: Editor, command: Command, chord: string): Command[] =>
  editor.commands.filter(
    (other) =>
      other !== command &&
      other.keys?.includes(chord) &&
      !(other.defaultKeys?.includes(chord) && command.defaultKeys?.includes(chord)),
  );

export const hasChangedKeys = (editor: Editor, { id }: Command): boolean =>
  Object.hasOwn(changedKeys(editor).value, id);

/** Gives the command these chords, and takes them from any that they clash with. */
export function setKeys(editor: Editor, command: Command, keys: readonly string[]): void {
  const changed = { ...changedKeys(editor).value };
  const put = ({ id, defaultKeys = [] }: Command, chords: readonly string[]): void => {
    if (chords.join(' ') === defaultKeys.join(' ')) delete changed[id];
    else changed[id] = chords;
  };
  for (const chord of keys) {
    for (const other of clashesOf(editor, command, chord)) {
      const held = changed[other.id] ?? other.defaultKeys ?? [];
      put(
        other,
        held.filter((each) => each !== chord),
      );
    }
  }
  put(command, [...new Set(keys)]);
  changedKeys(editor).value = changed;
}

export function resetAllKeys(editor: Editor): void {
  changedKeys(editor).value = {};
}
