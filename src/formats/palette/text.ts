import type { Color } from '../../pixels/color.js';
import { linesOf } from '../text.js';
import { readGimp, readJasc } from './decimal.js';
import { tryReadHex } from './hex.js';

/** No palette is longer, so longer text is not split into lines to find out. */
const LONGEST_TEXT = 4 * 2 ** 20;

/** A GIMP, JASC, Paint.NET or hex palette. Nothing if the text is none of them. */
export function tryReadTextPalette(text: string): Color[] | undefined {
  if (text.length > LONGEST_TEXT) return undefined;
  // A spreadsheet quotes cells, and fills short rows with empty ones.
  const lines = linesOf(text).map(({ number, text }) => ({
    number,
    text: text.replaceAll('"', '').replace(/(?<![,;\s])[,;\s]+$/, ''),
  }));
  const gimp = lines.findIndex((line) => /^GIMP\s+Palette$/i.test(line.text));
  if (gimp >= 0) return readGimp(lines.slice(gimp + 1));
  const jasc = lines.findIndex((line) => /^JASC-PAL$/i.test(line.text));
  return jasc >= 0 ? readJasc(lines.slice(jasc + 1)) : tryReadHex(lines);
}
