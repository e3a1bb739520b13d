import { quoted } from '../../formats/text.js';

// Numbers as spreadsheets show them in any locale.

const DIGITS = /^(\d+[.,]?\d*|[.,]\d+|[1-9]\d{0,2}([ '.,])\d{3}(\2\d{3})*((?!\2)[.,]\d+)?)(e[+-]?\d+)?$/i;
/** The mark may be what parts thousands. */
const GROUPED = { ',': /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/, '.': /^[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/ };

type Mark = keyof typeof GROUPED;

export interface Cell {
  readonly line: number;
  readonly text: string;
}

/** A minus may come first or last, and accountants write brackets instead. */
function signed(text: string): { sign: number; digits: string } {
  const negative = /^- ?(.*)$|^(.*)-$|^\((.*)\)$/.exec(text);
  if (!negative) return { sign: 1, digits: text.replace(/^\+/, '') };
  return { sign: -1, digits: negative[1] ?? negative[2] ?? negative[3] };
}

export const isNumeral = (text: string): boolean => DIGITS.test(signed(text).digits);

/** `commaIsLikely` where semicolons part the columns. Throws if the numbers leave it in doubt. */
function decimalMark(cells: readonly Cell[], commaIsLikely: boolean): Mark {
  const having = (mark: Mark): Cell[] => cells.filter(({ text }) => text.includes(mark));
  const proof = (mark: Mark): Cell | undefined =>
    having(mark).find(({ text }) => !GROUPED[mark].test(signed(text).digits));
  const [comma, point] = [proof(','), proof('.')];
  if (comma && point)
    throw new RangeError(
      `Line ${comma.line} has a comma in a number and line ${point.line} a point. Use one decimal mark.`,
    );
  if (comma ?? point) return comma ? ',' : '.';
  const repeats = (mark: Mark): boolean => having(mark).some(({ text }) => text.split(mark).length > 2);
  if (repeats(',') !== repeats('.')) return repeats(',') ? '.' : ',';
  const [doubtful] = having(',');
  if (!doubtful) return '.';
  if (commaIsLikely && having('.').length === 0) return ',';
  const { line, text } = doubtful;
  throw new RangeError(
    `Line ${line}: ${quoted(text)} could be ${text.replace(',', '')} or ${text.replace(',', '.')}. Write the one you mean.`,
  );
}

/** The values of cells that are all numerals, and what the user should know of how they were read. */
export function readNumerals(
  cells: readonly Cell[],
  commaIsLikely: boolean,
): { values: number[]; notes: string[] } {
  const mark = decimalMark(cells, commaIsLikely);
  const grouping = mark === ',' ? /[ '.]/g : /[ ',]/g;
  const values = cells.map(({ line, text }) => {
    const { sign, digits } = signed(text);
    const value = Number(digits.replace(grouping, '').replace(',', '.'));
    if (Number.isNaN(value)) throw new RangeError(`Line ${line}: ${quoted(text)} is not a number.`);
    if (value >= 1e300) throw new RangeError(`Line ${line} has a number that is too large.`);
    return sign * value;
  });
  const notes = cells.some(({ text }) => text.startsWith('(')) ? ['A number in brackets is negative.'] : [];
  const grouped = cells.findIndex(({ text }) => text.search(grouping) >= 0);
  if (grouped >= 0) notes.push(`${quoted(cells[grouped].text)} is read as ${values[grouped]}.`);
  return { values, notes };
}
