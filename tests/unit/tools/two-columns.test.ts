import { expect, test } from 'vitest';
import { readColumns } from '../../../src/tools/plot/two-columns.js';

test.each([
  '1.5,-2\n3,40',
  '\ufeffx,y\r\n1.5, -2\r\n\r\n3 , 40\r\n',
  'Time (s)\tHeight, in m\n1.5\t-2\t\n3\t40',
  'Run 2\nx;y\n1,5;-2;\n;\n3;40',
  '1,5\t−2\r3\t4e1',
  '# a comment\n  1.5   -2\n  3   40',
  '1,5 -2\n3 40',
  '"x","y"\n"1,5","-2"\n"3","40"',
  '"1,5",-2\n3,40',
  '(1.5, -2),\n(3, 40)',
  '1,500;-2\n3;40',
  'x,y\n1.5,–2\n3,40',
  '１．５，－２\n３，４０',
  '```csv\nsep=,\nx,y\n-,-\n1.5,-2\n3,40\n```',
  '2026 results,\n,\nx,y\n1.5,2-\n3,40',
  'y (m),x (s)\n-2,1.5\n40,3',
  'time,height,remarks\n1.5,(2),checked\n3,40',
  'n;x;y\n1;1,5;-2\n2;3;40',
  '| x | y |\n|---|---|\n| 1.5 | -2 |\n| 3 | 40 |',
])('%j is two points', (text) => {
  expect(readColumns(text).points).toEqual([
    { x: 1.5, y: -2 },
    { x: 3, y: 40 },
  ]);
});

test.each([
  ['1,2\n\n1,5,2,5', 'Line 3 has 4 numbers'],
  ['1\t2\n1,234\t5', 'Line 2: “1,234” could be 1234 or 1.234'],
  ['x,y\n$1,$2\n3,4\n5,6', 'Line 2: “$1” is not a number'],
  ['1,10²\n3,4', 'Line 1: “10²” is not a number'],
  ['1\t2\n1,5\t\n3\t4', 'Line 2 has one number'],
  ['x,y,z\n1,5,2,5\n3,4,5', 'Line 2 has 4 numbers'],
  ['1.5;2\n3;2,5', 'Line 2 has a comma in a number and line 1 a point'],
  ['x,y\n1,2\n3,n/a', 'Line 3: “n/a” is not a number'],
  ['1,2\nx,y\n3,4', 'Line 2: “x” is not a number'],
  ['l,2\n3,4\n5,6', 'Line 1: “l” is not a number'],
  ['1,2\n3', 'Line 2 has one number'],
  ['1;2\n;3', 'Line 2 has an empty cell'],
  ['1,2\n1e999,3', 'Line 2 has a number that is too large'],
  ['x,y\n1,2', 'at least two lines'],
  ['', 'at least two lines'],
])('%j is refused: %s', (text, message) => {
  expect(() => readColumns(text)).toThrow(message);
});

test('a first point with en dashes for minus signs is kept', () => {
  const { points } = readColumns('x,y\n–1,–5\n1,2\n2,3');
  expect(points.map(({ x, y }) => [x, y]).join(' ')).toBe('-1,-5 1,2 2,3');
});

test.each([
  '0.5,1\n2,"1,300"',
  '0,5;1\n2;1.300',
  '0,5;1\n2;1\u00a0300',
  '0.5,1\n2,1 300',
  "0.5\t1\n2\t1'300",
])('%j has a thousands separator that leaves no doubt', (text) =>
  expect(readColumns(text).points[1]).toEqual({ x: 2, y: 1300 }),
);

test('what was passed over or interpreted is told', () => {
  expect(readColumns('Run\ny;x;remark\n(1);0,5;a\n1.300;2;b').notes).toEqual([
    'Lines 1 to 2 are taken as a heading.',
    'x is column 2 and y is column 1.',
    'A number in brackets is negative.',
    '“1.300” is read as 1300.',
  ]);
});
