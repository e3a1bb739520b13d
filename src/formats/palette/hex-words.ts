import type { Line } from '../text.js';
import { badLine } from './bad-line.js';

// Tells the colours of a typed list from its titles, names and comments. What could be either is refused.

const MOST_TITLE_LINES = 3;
/** Short forms need their `#`: a bare `255` or `bad` is something else. */
const COLOR = /^(#[\da-f]{3,4}|(#|0x)?([\da-f]{6}|[\da-f]{8}))$/i;
const MARKED = /^(#|0x)/i;
/** A word that was surely meant for a colour. It must not pass for a title or a name. */
const MISTYPED = /^(#(?=\w{3})\w*\d\w*|#[\da-f]{5,}|(?=(\D*\d){2})[\da-f]{5,9}|(?=(\D*\d){4})\w{6})$/i;
/** A short form without its `#`, or what a spreadsheet leaves of a colour that it took for a number. */
const SHORTENED = /^((?=\D*\d)[\da-f]{1,5}|([a-f])\2\2|[\d.]+e\+\d+)$/i;
const CHANNEL = /^(0|[1-9]\d?|1\d\d|2[0-4]\d|25[0-5])$/;
const ENGLISH = /^(accede|beaded|bedded|beefed|dabbed|decade|deface|efface|facade)$/i;
/** A colour in a notation that is not read, or a style sheet's variable. */
const OTHER_NOTATION = /(rgb|hsl)a?\s*\(\s*\d|^(--|[$@])[\w-]+\s*:/i;
const COMMENT_LINE = /^(;|#(\s|#|$))/;
const COMMENT = /\/\*.*?(\*\/|$)|\/\/.*|\s[;#]\s(?!\s*(#|0x)?[\da-f]{6,8}\b).*/gi;

const A_COLOR = 'a colour such as #rrggbb';
const SIX_DIGITS = `${A_COLOR}. Give all six hex digits: a spreadsheet drops leading zeros unless the column is text`;

interface Row {
  readonly line: Line;
  readonly words: readonly string[];
  readonly colors: readonly string[];
  readonly names: readonly string[];
}

function rowOf(line: Line): Row {
  const words = line.text
    .replace(COMMENT, ' ')
    .split(/[\s,;:='`|[\]{}()]+/)
    .filter((word) => /[^-*]/.test(word));
  const colors = words.filter((word) => COLOR.test(word));
  return { line, words, colors, names: words.filter((word) => !COLOR.test(word)) };
}

const isMistyped = (word: string): boolean => word.length < 12 && MISTYPED.test(word);
const nameComesFirst = ({ words }: Row): boolean => !COLOR.test(words[0]);

/** `next` is the row below, and `first` the first with a colour. */
function checkTitle({ line, words }: Row, next: Row, first: Row): void {
  const isCount = /^\d+ colou?rs\b/i.test(line.text);
  const isAboveHeader = words.length > 1 && next.colors.length === 0 && !/\d/.test(next.line.text);
  const inColorsPlace = nameComesFirst(first) ? words[words.length - 1] : words[0];
  if (SHORTENED.test(inColorsPlace) && !isCount && !isAboveHeader) throw badLine(line, SIX_DIGITS);
  if (words.length === 1 && /^[a-f]{3}$/i.test(words[0])) throw badLine(line, SIX_DIGITS);
  if (isMistyped(inColorsPlace) || OTHER_NOTATION.test(line.text)) throw badLine(line, A_COLOR);
}

function checkRow({ line, colors, names }: Row): void {
  const shortened = names.filter((word) => SHORTENED.test(word));
  if (colors.length === 0) throw badLine(line, shortened.length > 0 ? SIX_DIGITS : A_COLOR);
  // Beside one colour may stand its channels or its index, and a name may hold a number.
  const lost = shortened.some((word) => colors.length > 1 || !CHANNEL.test(word));
  if (lost && shortened.length === names.length) throw badLine(line, SIX_DIGITS);
  if (names.some(isMistyped)) throw badLine(line, A_COLOR);
}

interface Layout {
  readonly named: boolean;
  readonly severalInLine: boolean;
  readonly nameFirst: boolean;
}

function colorsOf(row: Row, { named, severalInLine, nameFirst }: Layout): string[] {
  const marked = row.colors.some((word) => MARKED.test(word));
  const doubt = (word: string): Error =>
    badLine(
      row.line,
      `clear: “${word}” may be a name or a colour. Put # before each colour, and // before a remark`,
    );
  return row.colors.filter((word) => {
    if (MARKED.test(word)) return true;
    if (ENGLISH.test(word) && row.colors.length > 1) {
      if (marked || named) return false;
      if (!severalInLine) throw doubt(word);
    }
    if (marked && row.names.length > 0) throw doubt(word);
    if (/^\d+$/.test(word) && nameComesFirst(row) && !nameFirst) throw doubt(word);
    return true;
  });
}

/** The words that are colours, in order. Nothing if the text is no list of them. */
export function hexWordsOf(lines: readonly Line[]): string[] | undefined {
  const rows = lines
    .filter(({ text }) => !COMMENT_LINE.test(text))
    .map(rowOf)
    .filter(({ words }) => words.length > 0);
  // A title can be a hex word, such as Facade. It stands out where the colours have their `#`.
  if (/^[A-F][a-f]+$/.test(rows[0]?.line.text) && rows[1]?.line.text.startsWith('#')) rows.shift();
  const first = rows
    .slice(0, MOST_TITLE_LINES + 1)
    .findIndex(({ words, colors }) => colors.length > 0 || isMistyped(words[0]));
  if (first < 0) return undefined;
  rows.slice(0, first).forEach((title, index) => checkTitle(title, rows[index + 1], rows[first]));
  const list = rows.slice(first);
  const layout = {
    named: list.some(({ names }) => names.length > 0),
    severalInLine: list.some(({ colors }) => colors.filter((word) => !ENGLISH.test(word)).length > 1),
    nameFirst: list.length > 1 && nameComesFirst(list[list.length - 1]),
  };
  return list.flatMap((row) => (checkRow(row), colorsOf(row, layout)));
}
