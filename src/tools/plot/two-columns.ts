import type { Point } from '../../pixels/rect.js';

const MAX_POINTS = 10_000;
const NUMBER = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
/** Reads as a decimal or as thousands, depending on who wrote it. */
const MAYBE_THOUSANDS = /^[+-]?[1-9]\d{0,2},\d{3}$/;

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
  /** A semicolon between the columns says that a comma is a decimal mark. */
  readonly semicolons: boolean;
}

const quoted = (text: string): string => `“${text.length > 24 ? `${text.slice(0, 24)}…` : text}”`;

function cellsOf(text: string): string[] {
  const row = text.replace(/^\((.*)\),?$/, '$1').replaceAll('−', '-');
  const split = (separator: RegExp): string[] =>
    row
      .split(separator)
      .map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'))
      .join('\n')
      .trimEnd()
      .split('\n');
  if (/[\t;]/.test(row)) return split(row.includes(';') ? /;/ : /\t+/);
  if (row.includes('"')) return split(/,(?!\d+")/);
  return /,\s|\s,/.test(row) ? split(/,\s+|\s+,/) : split(/\s/.test(row) ? /\s+/ : /,/);
}

function checkRow({ line, cells }: Row): void {
  const word = cells.find((cell) => !NUMBER.test(cell));
  if (word === '') throw new RangeError(`Line ${line} has an empty cell.`);
  if (word !== undefined) throw new RangeError(`Line ${line}: ${quoted(word)} is not a number.`);
  if (cells.length === 1) throw new RangeError(`Line ${line} has one number, and needs two: x and y.`);
  if (cells.length > 2)
    throw new RangeError(
      `Line ${line} has ${cells.length} numbers, and needs two. With decimal commas, put a semicolon or a tab between x and y.`,
    );
}

/** Commas and points may each be decimal marks, but the text must leave no doubt. */
function checkDecimalMarks(rows: readonly Row[]): void {
  const having = (mark: string): Row | undefined =>
    rows.find(({ cells }) => cells.some((cell) => cell.includes(mark)));
  const [comma, point] = [having(','), having('.')];
  if (comma && point)
    throw new RangeError(
      `Line ${comma.line} has a comma in a number and line ${point.line} a point. Use one decimal mark, and no thousands separator.`,
    );
  const certain = rows.some(({ cells, semicolons }) =>
    cells.some((cell) => cell.includes(',') && (semicolons || !MAYBE_THOUSANDS.test(cell))),
  );
  if (!comma || certain) return;
  const cell = comma.cells.find((candidate) => candidate.includes(',')) as string;
  throw new RangeError(
    `Line ${comma.line}: ${quoted(cell)} could be ${cell.replace(',', '')} or ${cell.replace(',', '.')}. Write the one you mean.`,
  );
}

/** A title and a header come before the first number. A line with a number for y is a mistyped point instead. */
function headerLength(rows: readonly Row[]): number {
  const first = rows.findIndex(({ cells }) => /^[+-]?[.,]?\d/.test(cells[0]));
  const above = rows[first - 1]?.cells;
  return Math.max(0, above?.length === 2 && NUMBER.test(above[1]) ? first - 1 : first);
}

/** Reads x and y as a spreadsheet or a text file gives them. Throws a RangeError that names the line at fault. */
export function parseTwoColumns(text: string): Point[] {
  const rows = text
    .split(/\r\n|\r|\n/)
    .map((content, index) => ({ content: content.trim(), line: index + 1 }))
    .filter(({ content }) => /[^\s;,]/.test(content) && !content.startsWith('#'))
    .map(({ content, line }): Row => ({ line, cells: cellsOf(content), semicolons: content.includes(';') }));
  const data = rows.slice(headerLength(rows));
  if (data.length > MAX_POINTS)
    throw new RangeError(
      `At most 10,000 points can be drawn; there are ${data.length.toLocaleString('en')}.`,
    );
  data.forEach(checkRow);
  checkDecimalMarks(data);
  if (data.length < 2) throw new RangeError('Give at least two lines, each with an x and a y.');
  return data.map(({ line, cells }) => {
    const [x, y] = cells.map((cell) => Number(cell.replace(',', '.')));
    if (!(Math.abs(x) < 1e300 && Math.abs(y) < 1e300))
      throw new RangeError(`Line ${line} has a number that is too large.`);
    return { x, y };
  });
}
