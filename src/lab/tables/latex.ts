import { cellText, plainSubscript, SUBSCRIPT_RUN, type Cell, type Table } from './table.js';

/** What is set in maths mode. */
const SIGNS: Readonly<Record<string, string>> = {
  '−': '-',
  '·': '\\cdot',
  '×': '\\times',
  '≥': '\\ge',
  '≤': '\\le',
  '√': '\\surd',
  '½': '\\frac12',
  '²': '^2',
  '°': '^\\circ',
  '′': "'",
  '<': '<',
  '>': '>',
  '|': '|',
  '\\': '\\backslash',
  '~': '\\sim',
  '^': '\\wedge',
  Δ: '\\Delta',
  θ: '\\theta',
};

const escaped = (text: string): string =>
  text.replace(new RegExp(`${SUBSCRIPT_RUN}|.`, 'gu'), (sign) => {
    if (plainSubscript(sign)) return `$_{${plainSubscript(sign).replaceAll('−', '-')}}$`;
    if (sign in SIGNS) return `$${SIGNS[sign]}$`;
    // A row that began with a bare bracket would be read as the line break's argument.
    return '&%$#_{}'.includes(sign) ? `\\${sign}` : sign === '[' ? '{[}' : sign;
  });

const latexCell = (cell: Cell): string =>
  cell === undefined || typeof cell === 'string' ? escaped(cell ?? '') : `$${cellText(cell)}$`;

/** A `tabular` that needs no package. */
export function toLatex({ columns, rows }: Table): string {
  const line = (cells: readonly Cell[]): string => `${cells.map(latexCell).join(' & ')} \\\\`;
  const heading = line(columns.map(({ label }) => label));
  return [
    `\\begin{tabular}{${'r'.repeat(columns.length)}}`,
    heading,
    '\\hline',
    ...rows.map(line),
    '\\end{tabular}\n',
  ].join('\n');
}
