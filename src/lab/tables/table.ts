import type { Point } from '../../pixels/rect.js';

export interface Column {
  /** In ASCII, for CSV. */
  readonly id: string;
  /** As a textbook heads it. */
  readonly label: string;
  /** Its cells are points, which CSV writes as two columns with these ids. */
  readonly axes?: readonly [x: string, y: string];
}

export type Cell = number | string | Point | undefined;

export interface Table {
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Cell[])[];
}

/** To four decimals, without trailing zeros. */
export const numberText = (value: number): string =>
  String(Number.isInteger(value) ? value : Number(value.toFixed(4)));

export function cellText(cell: Cell): string {
  if (typeof cell === 'object') return `(${numberText(cell.x)}, ${numberText(cell.y)})`;
  return typeof cell === 'number' ? numberText(cell) : (cell ?? '');
}

export function toCsv({ columns, rows }: Table): string {
  const quoted = (text: string): string => (/[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const fields = (cell: Cell, index: number): Cell[] =>
    columns[index].axes ? [(cell as Point | undefined)?.x, (cell as Point | undefined)?.y] : [cell];
  const lines = [columns.flatMap(({ id, axes }) => axes ?? id), ...rows.map((row) => row.flatMap(fields))];
  return lines.map((line) => `${line.map(cellText).map(quoted).join(',')}\n`).join('');
}

export function toMarkdown({ columns, rows }: Table): string {
  const lines = [columns.map(({ label }) => label), columns.map(() => '--:'), ...rows];
  const escaped = (cell: Cell): string => cellText(cell).replaceAll('|', '\\|');
  return lines.map((line) => `| ${line.map(escaped).join(' | ')} |\n`).join('');
}

const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉₊₋ₖₓᵧᵢ';
const PLAIN = '0123456789+−kxyi';

/** A pattern for Unicode subscripts, in which labels and remarks are written. */
export const SUBSCRIPT_RUN = `[${SUBSCRIPTS}]+`;

/** The subscripts in a text, as ordinary characters. */
export const plainSubscript = (text: string): string =>
  [...text].map((sign) => PLAIN[SUBSCRIPTS.indexOf(sign)]).join('');
