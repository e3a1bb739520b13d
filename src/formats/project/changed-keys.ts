/** By command id, the chords that the user has put in the place of its own. */
export type ChangedKeys = Readonly<Record<string, readonly string[] | undefined>>;

export const isChord = (chord: unknown): boolean =>
  typeof chord === 'string' && /^(Mod\+)?(Alt\+)?(Shift\+)?([!-~]|\w{2,24})$/.test(chord);

export const isChangedKeys = (value: unknown): value is ChangedKeys =>
  typeof value === 'object' &&
  value !== null &&
  !Array.isArray(value) &&
  Object.values(value).every((chords) => Array.isArray(chords) && chords.every(isChord));
