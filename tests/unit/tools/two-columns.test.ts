import { expect, test } from 'vitest';
import { parseTwoColumns } from '../../../src/tools/plot/two-columns.js';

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
])('%j is two points', (text) => {
  expect(parseTwoColumns(text)).toEqual([
    { x: 1.5, y: -2 },
    { x: 3, y: 40 },
  ]);
});

test.each([
  ['1,2\n\n1,5,2,5', 'Line 3 has 4 numbers'],
  ['1\t2\n1,234\t5', 'Line 2: “1,234” could be 1234 or 1.234'],
  ['1.000;2\n3;2,5', 'Line 2 has a comma in a number and line 1 a point'],
  ['x,y\n1,2\n3,n/a', 'Line 3: “n/a” is not a number'],
  ['1,2\nx,y\n3,4', 'Line 2: “x” is not a number'],
  ['l,2\n3,4\n5,6', 'Line 1: “l” is not a number'],
  ['1,2\n3', 'Line 2 has one number'],
  ['1;2\n;3', 'Line 2 has an empty cell'],
  ['1,2\n1e999,3', 'Line 2 has a number that is too large'],
  ['x,y\n1,2', 'at least two lines'],
  ['', 'at least two lines'],
])('%j is refused: %s', (text, message) => {
  expect(() => parseTwoColumns(text)).toThrow(message);
});
