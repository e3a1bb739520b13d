import type { Shape } from '../../raster/curve/curve.js';
import type { Options } from '../../raster/scan-convert.js';
import type { LessonColumn } from '../lessons/lesson.js';
import type { Table } from '../tables/table.js';
import { Walk } from './walk.js';

export const tabulate = (columns: readonly LessonColumn[], rowCount: number): Table => ({
  columns,
  rows: Array.from({ length: rowCount }, (_, row) => columns.map(({ cell }) => cell(row))),
});

/** The algorithm's walk as a textbook tabulates it, a row for each step of its trace. */
export function stepTable(shape: Shape, id: string, options: Options = {}): Table {
  const { lesson, steps } = new Walk(shape, id, options);
  return tabulate(lesson.columns, steps.length);
}
