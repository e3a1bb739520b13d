import { FormatError } from '../format-error.js';
import { quoted } from '../text.js';

export interface Line {
  /** Counted from 1. */
  readonly number: number;
  readonly text: string;
}

/** The lines that hold more than spaces and empty cells, trimmed. Any line end will do. */
export const linesOf = (text: string): Line[] =>
  text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .split(/\r\r?\n|[\r\n\u2028\u2029]/)
    .map((line, index) => ({ number: index + 1, text: line.trim() }))
    .filter((line) => /[^\s,;"]/.test(line.text));

export const badLine = ({ number, text }: Line, expected: string): FormatError =>
  new FormatError(`Line ${number} of the palette, ${quoted(text)}, is not ${expected}`);
