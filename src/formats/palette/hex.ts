import { parseColor, type Color } from '../../pixels/color.js';
import { badLine, type Line } from './lines.js';

const MOST_TITLE_LINES = 3;
/** Short forms need their `#`: a bare `255` or `bad` is something else. */
const COLOR = /^(#[\da-f]{3,4}|(#|0x)?([\da-f]{6}|[\da-f]{8}))$/i;
/** A word that was surely meant for a colour. It must not pass for a title or a name. */
const MISTYPED = /^(#(?=\w{3})\w*\d\w*|#[\da-f]{5,}|(?=(\D*\d){2})[\da-f]{5,9}|(?=(\D*\d){4})\w{6})$/i;
const COMMENT = /^(;|\/\/|#(\s|#|$))/;

const wordsOf = ({ text }: Line): string[] => text.split(/[\s,;"'[\]]+/).filter(Boolean);

/** A line's colours, which a name may follow or, if they are marked with `#`, come before. */
function colorWords(line: Line): string[] {
  const words = wordsOf(line);
  const isMarked = words.some((word) => word.startsWith('#') && COLOR.test(word));
  const nameAt = words.findIndex((word) => !COLOR.test(word));
  if (nameAt < 0) return words;
  const colors = isMarked
    ? words.filter((word) => word.startsWith('#') && COLOR.test(word))
    : words.slice(0, nameAt);
  const others = colors.length > 0 ? words.filter((word) => !COLOR.test(word)) : words.slice(0, 1);
  if (others.some((word) => word.length < 12 && MISTYPED.test(word)))
    throw badLine(line, 'a colour such as #rrggbb');
  return colors;
}

/** Eight bare digits are Paint.NET's AARRGGBB, unless the list shows that alpha comes last. */
function alphaComesFirst(words: readonly string[], lines: readonly Line[]): boolean {
  if (lines.some(({ text }) => /^;.*(paint\.net|aarrggbb)/i.test(text))) return true;
  const long = words.map((word) => word.replace(/^0x/i, '')).filter((word) => /^\w{8}$/.test(word));
  if (long.every((word) => /^ff/i.test(word))) return true;
  return long.length === words.length && !long.every((word) => /ff$/i.test(word));
}

/** A list of hex colours, as Lospec and Paint.NET write it or as people type it. Nothing if the text is no such list. */
export function tryReadHex(lines: readonly Line[]): Color[] | undefined {
  const content = lines.filter(({ text }) => !COMMENT.test(text));
  // A title can be a hex word, such as Facade. It stands out where the colours have their `#`.
  if (/^[A-F][a-f]+$/.test(content[0]?.text) && content[1]?.text.startsWith('#')) content.shift();
  const first = content.slice(0, MOST_TITLE_LINES + 1).findIndex((line) => colorWords(line).length > 0);
  if (first < 0) return undefined;
  const words = content.slice(first).flatMap((line) => {
    const colors = colorWords(line);
    if (colors.length === 0) throw badLine(line, 'a colour such as #rrggbb');
    return colors;
  });
  const isArgb = alphaComesFirst(words, lines);
  return words.map((word) => {
    const digits = word.replace(/^0x/i, '');
    return parseColor(isArgb && /^\w{8}$/.test(digits) ? digits.slice(2) + digits.slice(0, 2) : digits);
  });
}
