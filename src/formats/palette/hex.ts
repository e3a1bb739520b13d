import { parseColor, type Color } from '../../pixels/color.js';
import type { Line } from '../text.js';
import { hexWordsOf } from './hex-words.js';

/** Eight bare digits are Paint.NET's AARRGGBB, unless the list shows that alpha comes last. */
function alphaComesFirst(words: readonly string[], lines: readonly Line[]): boolean {
  if (lines.some(({ text }) => /^;.*(paint\.net|aarrggbb)/i.test(text))) return true;
  const long = words.map((word) => word.replace(/^0x/i, '')).filter((word) => /^\w{8}$/.test(word));
  if (long.every((word) => /^ff/i.test(word))) return true;
  return long.length === words.length && !long.every((word) => /ff$/i.test(word));
}

/** A list of hex colours, as Lospec and Paint.NET write it or as people type it. Nothing if the text is no such list. */
export function tryReadHex(lines: readonly Line[]): Color[] | undefined {
  const words = hexWordsOf(lines);
  if (!words) return undefined;
  const isArgb = alphaComesFirst(words, lines);
  return words.map((word) => {
    const digits = word.replace(/^0x/i, '');
    return parseColor(isArgb && /^\w{8}$/.test(digits) ? digits.slice(2) + digits.slice(0, 2) : digits);
  });
}
