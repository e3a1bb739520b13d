/** The parts of a KeyboardEvent that name a chord. */
export interface KeyPress {
  readonly key: string;
  readonly code: string;
  readonly ctrlKey: boolean;
  readonly metaKey: boolean;
  readonly altKey: boolean;
  readonly shiftKey: boolean;
}

const PUNCTUATION: Readonly<Record<string, string>> = {
  BracketLeft: '[',
  BracketRight: ']',
  Quote: "'",
  Comma: ',',
  Period: '.',
  Minus: '-',
  Equal: '=',
};

const SHIFTED_PUNCTUATION: Readonly<Record<string, string>> = {
  BracketLeft: '{',
  BracketRight: '}',
  Comma: '<',
  Period: '>',
  Slash: '?',
};

/** The character typed if it is ASCII. Otherwise, as on a Cyrillic layout, what a US keyboard has in that place. */
function keyName({ key, code, shiftKey }: KeyPress): string {
  if (key === ' ') return 'Space';
  if (/^[!-~]$/.test(key)) return key.toUpperCase();
  if (/^\w{2,}$/.test(key) && key !== 'Dead') return key;
  if (shiftKey && code in SHIFTED_PUNCTUATION) return SHIFTED_PUNCTUATION[code];
  return PUNCTUATION[code] ?? code.replace(/^(Key|Digit)/, '');
}

/** Names a key press as the command table does. Shift is left out where it only serves to type a symbol or digit. */
export function chordOf(press: KeyPress): string {
  const key = keyName(press);
  // Many layouts type symbols with AltGr, which may be reported as Ctrl and Alt together, and brackets with Option.
  const typedWithAlt = press.ctrlKey ? /^[!-/:-@[-`{-~]$/ : /^[[\]{}]$/;
  if (press.altKey && !press.metaKey && typedWithAlt.test(press.key)) return key;
  return [
    (press.ctrlKey || press.metaKey) && 'Mod',
    press.altKey && 'Alt',
    press.shiftKey && /^[A-Z]/.test(key) && 'Shift',
    key,
  ]
    .filter(Boolean)
    .join('+');
}
