import { expect, test } from 'vitest';
import { chordOf } from '../../../src/editor/commands/chords.js';

test.each([
  [{ key: 'и', code: 'KeyB' }, 'B'],
  [{ key: 'я', code: 'KeyZ', ctrlKey: true }, 'Mod+Z'],
  [{ key: 'z', code: 'KeyW', metaKey: true }, 'Mod+Z'],
  [{ key: 'U', code: 'KeyU', shiftKey: true }, 'Shift+U'],
  [{ key: '?', code: 'Slash', shiftKey: true }, '?'],
  [{ key: 'х', code: 'BracketLeft' }, '['],
  [{ key: 'Ю', code: 'Period', shiftKey: true }, '>'],
  [{ key: '[', code: 'Digit8', ctrlKey: true, altKey: true }, '['],
  [{ key: '[', code: 'BracketLeft', altKey: true }, '['],
  [{ key: ']', code: 'BracketRight', ctrlKey: true, altKey: true }, ']'],
  [{ key: '{', code: 'BracketLeft', ctrlKey: true, altKey: true, shiftKey: true }, '{'],
  [{ key: '<', code: 'IntlBackslash', ctrlKey: true, altKey: true }, '<'],
  [{ key: 'c', code: 'KeyC', ctrlKey: true, altKey: true }, 'Mod+Alt+C'],
  [{ key: 'Dead', code: 'KeyN', metaKey: true, altKey: true }, 'Mod+Alt+N'],
])('%j is the chord %s', (press, chord) => {
  expect(chordOf(press)).toBe(chord);
});
