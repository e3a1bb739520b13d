import { expect, test } from 'vitest';
import { countOperations } from '../../../src/lab/comparison/operations.js';
import { num } from '../../../src/lab/lessons/notation.js';
import { matchNotes } from '../../../src/lab/notes/match-notes.js';
import { readNotes } from '../../../src/lab/notes/read-notes.js';
import { pages } from '../../../src/lab/pages/pages.js';
import { parseShape } from '../../../src/lab/state/shape-text.js';
import { judgeP, judgePixel } from '../../../src/lab/steps/practice.js';
import { stepTable } from '../../../src/lab/steps/step-table.js';
import { rasterize, trace } from '../../../src/raster/results.js';
import { Walk } from '../../../src/lab/steps/walk.js';

function found(shapeText, id, typed) {
  const shape = parseShape(shapeText);
  return matchNotes(typed, new Walk(shape, id));
}

const wholeText = ({ headline, why }) => [headline, ...why.flat()].join(' ');

test.each([
  [
    '(1,2), (−3, 4)',
    {
      pixels: [
        { x: 1, y: 2 },
        { x: -3, y: 4 },
      ],
    },
  ],
  [
    '1,2 -3,4',
    {
      pixels: [
        { x: 1, y: 2 },
        { x: -3, y: 4 },
      ],
    },
  ],
  [
    'x\ty\r\n1\t2\r\n-3\t4\r\n',
    {
      pixels: [
        { x: 1, y: 2 },
        { x: -3, y: 4 },
      ],
    },
  ],
  [
    'x: 1 -3\ny: 2 4',
    {
      pixels: [
        { x: 1, y: 2 },
        { x: -3, y: 4 },
      ],
    },
  ],
  [
    'k p (x, y)\n0 6 (1, 2) 9\n1 2 (-3, 4) 9',
    {
      pixels: [
        { x: 1, y: 2 },
        { x: -3, y: 4 },
      ],
    },
  ],
  ['3, 1, –1, 5/4', { p: [3, 1, -1, 1.25] }],
  ['p0 = 3\np₁ = −1\nP_2 = 7', { p: [3, -1, 7] }],
  ['nothing', undefined],
])('notes written as %j are read', (typed, notes) => expect(readNotes(typed)).toEqual(notes));

test.each([
  ['line:0,0,-8,-4', 'dda', '(−1,−1) (−2,−1) (−3,−2) (−4,−2)', 'dda', { rounding: 'half-away' }],
  ['line:0,0,2,-3', 'bresenham', '(0,0) (1,-1) (1,-2) (2,-3)', 'bresenham', { from: 'first' }],
  ['line:0,1,6,4', 'bresenham', '0, 6, 0, 6, 0, 6', 'bresenham', { ties: 'stay' }],
  ['line:0,0,4,2', 'midpoint', '(1,0) (2,1) (3,1) (4,2)', 'midpoint', { ties: 'stay' }],
  ['circle:0,0,8', 'bresenham', '-13 -3 11', 'bresenham-updated', {}],
  ['circle:0,0,10', 'midpoint', '-8.75, -5.75, -0.75', 'midpoint', { form: 'real' }],
  ['circle:0,0,10', 'midpoint', '(10,0) (10,1) (10,2) (10,3) (9,4)', 'midpoint', { start: 'east' }],
])('for %s by %s, the notes %s switch the Lab', (shape, id, typed, wanted, options) => {
  const { variant } = found(shape, id, typed);
  expect([variant.algorithm.id, variant.options]).toEqual([wanted, options]);
});

test.each([
  ['line:9,18,14,22', 'bresenham', '3 1 -1 7 5 3', 'This walk gives your 6 values'],
  ['line:20,10,30,18', 'midpoint', '3 1 -1 7', 'half of these'],
  [
    'line:9,18,14,22',
    'bresenham',
    '(10,19) (11,20) (12,21)',
    'Number 3 differs: your notes have (12, 21), and this walk (12, 20). p₁ was ≥ 0',
  ],
  ['circle:0,0,10', 'midpoint', '(1,10) (2,10) (3,10) (4,9) (5,9) (6,8)', 'leave (7, 7) out'],
  ['circle:0,0,10', 'midpoint', '-9, -24, -37', 'swap the updates'],
  ['circle:4,-4,10', 'midpoint', '(4,14) (5,14) (6,14)', 'as (4, 4)'],
  ['circle:4,-4,10', 'midpoint', '(0,10) (1,10)', 'from the centre'],
])('for %s by %s, the notes %s are told: %s', (shape, id, typed, text) => {
  const finding = found(shape, id, typed);
  expect([wholeText(finding), finding.variant]).toEqual([expect.stringContaining(text), undefined]);
});

test('in practice, a wrong answer names the variant that gives it', () => {
  const circle = parseShape('circle:0,0,8');
  expect(judgeP(new Walk(circle, 'bresenham'), 2, '−3').variant.algorithm.id).toBe('bresenham-updated');
  expect(judgeP(new Walk(circle, 'bresenham'), 2, '99').variant).toBeUndefined();
  expect(
    judgePixel(new Walk(parseShape('line:0,0,4,2'), 'midpoint'), 1, { x: 1, y: 0 }).variant.options,
  ).toEqual({ ties: 'stay' });
});

const sumsOf = (id, shape, k, choice = 0) =>
  pages
    .find((page) => page.id === id)
    .content(parseShape(shape), k, choice)
    .passages.flatMap(([, , ...sums]) => sums)
    .join('\n');

test('the derivations reach the decision values of the worked tables', () => {
  [3, 1, -1, 7, 5].forEach((p, k) => {
    for (const id of ['two-distances', 'midpoint-line', 'gupta-sproull'])
      expect(sumsOf(id, 'line:9,18,14,22', k)).toContain(`= ${num(p)} ${p < 0 ? '< 0, so E' : '≥ 0, so NE'}`);
  });
  [-9, -6, -1, 6, -3, 8, 5].forEach((p, k) => {
    expect(sumsOf('midpoint-circle', 'circle:4,-4,10', k)).toContain(`¼ = ${num(p)}\n`);
    expect(sumsOf('midpoint-circle', 'circle:0,0,10', k, 1)).toContain(p < 0 ? 'so N\n' : 'so NW');
  });
  // (10, 19) is 1/√41 above the line 4x − 5y + 54 = 0.
  expect(sumsOf('gupta-sproull', 'line:9,18,14,22', 0)).toContain('= −0.1562\n');
});

test.each(pages)('$name has a picture and no hole in its sums, whatever the shape', (page) => {
  for (const shape of ['line:3,3,3,3', 'line:5,9,-2,-20', 'circle:0.5,0,0', 'ellipse:0,0,8,6'])
    for (let choice = 0; choice < (page.choices?.length ?? 1); choice++) {
      const { pixels, passages } = page.content(parseShape(shape), 99, choice);
      expect(pixels.length).toBeGreaterThan(0);
      expect(passages.join()).not.toMatch(/NaN|undefined|Infinity/);
    }
});

test.each([
  ['line:0,0,10,4', 'bresenham', [24, 0, 0]],
  ['line:0,0,10,4', 'dda', [20, 0, 0]],
  ['line:0,0,10,4', 'slope-intercept', [22, 11, 0]],
  ['circle:0,0,10', 'midpoint', [27, 10, 0]],
  ['circle:0,0,10', 'cartesian', [22, 11, 11]],
])('%s by %s takes these additions, multiplications and roots: %j', (text, id, counts) => {
  const { additions, multiplications, roots } = countOperations(
    parseShape(text),
    id,
    {},
    trace(parseShape(text), id),
  );
  expect([additions, multiplications, roots]).toEqual(counts);
});

test('Gupta–Sproull’s table has the ink that its grid shows, at the ends too', () => {
  const line = parseShape('line:1,1,14,6');
  const { columns, rows } = stepTable(line, 'gupta-sproull');
  const [pixel, ink] = ['pixel', 'coverage'].map((id) => columns.findIndex((column) => column.id === id));
  const pixels = rasterize(line, 'gupta-sproull');
  expect(rows[0][ink]).toBeCloseTo(0.69, 2);
  for (const row of rows)
    expect(row[ink]).toBe(pixels.find(({ x, y }) => x === row[pixel].x && y === row[pixel].y).coverage);
});

test('the octants of a circle off the origin are headed by what their cells hold', () => {
  const { mirrorColumns } = new Walk(parseShape('circle:4,-4,10'), 'midpoint');
  expect([mirrorColumns[3].label, mirrorColumns[3].cell(1)]).toEqual(['(4 + y, −4 − x)', { x: 14, y: -5 }]);
});
