import { toLatex } from '../lab/tables/latex.js';
import { cellText, toCsv, toMarkdown, type Table } from '../lab/tables/table.js';

/** Columns lined up for a terminal: words on the left, numbers on the right. */
function toText({ columns, rows }: Table): string {
  const lines = [columns.map(({ label }) => label), ...rows.map((row) => row.map(cellText))];
  const pads = columns.map((_, index) => {
    const width = lines.reduce((widest, line) => Math.max(widest, line[index].length), 0);
    const words = rows.some((row) => typeof row[index] === 'string');
    return (text: string) => (words ? text.padEnd(width) : text.padStart(width));
  });
  return lines
    .map(
      (line) =>
        `${line
          .map((text, index) => pads[index](text))
          .join('  ')
          .trimEnd()}\n`,
    )
    .join('');
}

const tableFormats = new Map([
  ['table', toText],
  ['csv', toCsv],
  ['markdown', toMarkdown],
  ['latex', toLatex],
]);

/** Throws on an unknown format. */
export function tableWriter(format: string): (table: Table) => string {
  const write = tableFormats.get(format);
  if (!write)
    throw new Error(`unknown format "${format}". Known: ${[...tableFormats.keys(), 'json'].join(', ')}`);
  return write;
}

/** A result both as a table and as the records of `--format json`. Only the one that is needed is made. */
export interface Printout {
  table(): Table;
  records(): readonly unknown[];
}

/** Throws on an unknown format, so that it is found before any work is done. */
export function reportWriter(format = 'table'): (report: Printout) => string {
  if (format === 'json')
    return (report) =>
      `[\n${report
        .records()
        .map((record) => `  ${JSON.stringify(record)}`)
        .join(',\n')}\n]\n`;
  const write = tableWriter(format);
  return (report) => write(report.table());
}
