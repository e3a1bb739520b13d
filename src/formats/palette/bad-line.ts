import { FormatError } from '../format-error.js';
import { quoted, type Line } from '../text.js';

export const badLine = ({ number, text }: Line, expected: string): FormatError =>
  new FormatError(`Line ${number} of the palette, ${quoted(text)}, is not ${expected}`);
