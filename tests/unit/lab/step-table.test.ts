import { describe, expect, it } from 'vitest';
import { parseShape } from '../../../src/lab/state/shape-text.js';
import { stepTable, tabulate } from '../../../src/lab/steps/step-table.js';
import { toCsv, toMarkdown } from '../../../src/lab/tables/table.js';
import { Walk } from '../../../src/lab/steps/walk.js';

function column(shape: string, id: string, name: string, options = {}) {
  const { columns, rows } = stepTable(parseShape(shape), id, options);
  return rows.slice(1).map((row) => row[columns.findIndex((candidate) => candidate.id === name)]);
}

describe('the textbook table', () => {
  it.each([
    ['line:9,18,14,22', 'bresenham', [3, 1, -1, 7, 5]],
    ['line:20,10,30,18', 'midpoint', [6, 2, -2, 14, 10, 6, 2, -2, 14, 10]],
    ['circle:0,0,10', 'midpoint', [-9, -6, -1, 6, -3, 8, 5]],
    ['circle:0,0,10', 'bresenham', [-17, -11, -1, 13, -5, 17, 11]],
    ['circle:0,0,8', 'bresenham-updated', [-13, -3, 11, 5, 7]],
    ['circle:7.5,7.5,7.5', 'midpoint', [-5, -1, 5, 0, -1]],
    ['ellipse:0,0,8,6', 'midpoint', [-332, -224, -44, 208, -108, 288, 244, -23, 361, 297]],
  ])('has the worked values of p for %s by %s', (shape, id, p) => {
    expect(column(shape, id, 'p')).toEqual(p);
  });

  it('has the circle’s own columns, and counts k afresh in an ellipse’s second region', () => {
    expect(column('circle:0,0,10', 'midpoint', '2x')).toEqual([2, 4, 6, 8, 10, 12, 14]);
    expect(column('circle:0,0,10', 'midpoint', '2y')).toEqual([20, 20, 20, 18, 18, 16, 14]);
    expect(column('ellipse:0,0,8,6', 'midpoint', 'k')).toEqual([0, 1, 2, 3, 4, 5, 6, 0, 1, 2]);
  });

  it('lists a circle about the origin, beside where it is plotted', () => {
    expect(column('circle:4,-4,10', 'midpoint', 'offset').at(-1)).toEqual({ x: 7, y: 7 });
    expect(column('circle:4,-4,10', 'midpoint', 'pixel').at(-1)).toEqual({ x: 11, y: 3 });
  });

  it('is written as CSV with a column for each coordinate, and as Markdown', () => {
    const table = stepTable(parseShape('line:9,18,11,19'), 'bresenham');
    expect(toCsv(table)).toBe('k,p,x,y,next_p\n,,9,18,0\n0,0,10,19,-2\n1,-2,11,19,0\n');
    expect(toMarkdown(table).split('\n')[3]).toBe('| 0 | 0 | (10, 19) | -2 |');
  });

  it('gives the points of all eight octants', () => {
    const { mirrorColumns, steps } = new Walk(parseShape('circle:100,200,10'), 'midpoint');
    expect(toCsv(tabulate(mirrorColumns, steps.length)).split('\n')[5]).toBe(
      '3,104,209,109,204,109,196,104,191,96,191,91,196,91,204,96,209',
    );
  });
});
