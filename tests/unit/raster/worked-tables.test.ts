import { expect, test } from 'vitest';
import { trace } from '../../../src/index.js';

const line = (x0, y0, x1, y1) => ({ kind: 'line', x0, y0, x1, y1 });
const circle = (r) => ({ kind: 'circle', cx: 0, cy: 0, r });

test.each([
  ['bresenham', line(9, 18, 14, 22), '10,19 11,20 12,20 13,21 14,22', [3, 1, -1, 7, 5]],
  [
    'midpoint',
    line(20, 10, 30, 18),
    '21,11 22,12 23,12 24,13 25,14 26,15 27,16 28,16 29,17 30,18',
    [6, 2, -2, 14, 10, 6, 2, -2, 14, 10],
  ],
  ['midpoint', line(5, 9, 12, 16), '6,10 7,11 8,12 9,13 10,14 11,15 12,16', [7, 7, 7, 7, 7, 7, 7]],
  ['dda', line(1, 7, 11, 17), '2,8 3,9 4,10 5,11 6,12 7,13 8,14 9,15 10,16 11,17', undefined],
  ['dda', line(5, 6, 13, 10), '6,7 7,7 8,8 9,8 10,9 11,9 12,10 13,10', undefined],
  ['midpoint', circle(10), '1,10 2,10 3,10 4,9 5,9 6,8 7,7', [-9, -6, -1, 6, -3, 8, 5]],
  ['midpoint', circle(7.5), '1.5,7.5 2.5,7.5 3.5,6.5 4.5,5.5 5.5,5.5', [-5, -1, 5, 0, -1]],
  [
    'midpoint',
    { kind: 'ellipse', cx: 0, cy: 0, rx: 8, ry: 6 },
    '1,6 2,6 3,6 4,5 5,5 6,4 7,3 8,2 8,1 8,0',
    [-332, -224, -44, 208, -108, 288, 244, -23, 361, 297],
  ],
])('%s follows the worked table for %j', (id, shape, pixels, decisions) => {
  // A centre on a half-integer makes an even diameter; the table is relative to it.
  const centre = shape.r % 1 || 0;
  const [first, ...steps] = trace(centre ? { ...shape, cx: centre, cy: centre } : shape, id);
  expect(first.values.p).toBeUndefined();
  expect(steps.map(({ x, y }) => `${x - centre},${y - centre}`).join(' ')).toBe(pixels);
  if (decisions) expect(steps.map(({ values }) => values.p)).toEqual(decisions);
});
