import { trace } from '../raster/results.js';
import type { Options } from '../raster/scan-convert.js';
import type { Shape } from '../raster/shape.js';
import type { Table } from './table.js';

export { cellText, toCsv, toMarkdown } from './table.js';

/** The algorithm's walk as a textbook tabulates it, a row for each step of its trace. */
export function stepTable(shape: Shape, id: string, options: Options = {}): Table {
  const steps = trace(shape, id, options);
  const names = [...new Set(steps.flatMap(({ values }) => Object.keys(values)))];
  return {
    columns: [
      { id: 'k', label: 'k' },
      { id: 'pixel', label: 'pixel', axes: ['x', 'y'] },
      ...names.map((name) => ({ id: name, label: name })),
    ],
    rows: steps.map(({ x, y, values }, k) => [k, { x, y }, ...names.map((name) => values[name])]),
  };
}
