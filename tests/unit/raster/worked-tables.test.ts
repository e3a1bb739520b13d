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
  ['bresenham', circle(10), '1,10 2,10 3,10 4,9 5,9 6,8 7,7', [-17, -11, -1, 13, -5, 17, 11]],
  ['bresenham-updated', circle(8), '1,8 2,8 3,7 4,6 5,5', [-13, -3, 11, 5, 7]],
  ['bresenham-updated', circle(10), '1,10 2,10 3,9 4,9 5,8 6,7 7,6', [-17, -7, 7, -7, 15, 13, 19]],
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

const column = (steps, key) => steps.map(({ values }) => values[key]);

test.each([
  ['real', [-8.75, -5.75, -0.75, 6.25, -2.75, 8.25, 5.25]],
  ['scaled', [-35, -23, -3, 25, -11, 33, 21]],
  ['second-order', [-9, -6, -1, 6, -3, 8, 5]],
])('the %s form of the midpoint circle has its own table', (form, decisions) => {
  expect(column(trace(circle(10), 'midpoint', { form }).slice(1), 'p')).toEqual(decisions);
});

test('the second-order increments start at 3 and 5 − 2r', () => {
  const steps = trace(circle(10), 'midpoint', { form: 'second-order' }).slice(1);
  expect(column(steps, 'deltaE')).toEqual([3, 5, 7, 9, 11, 13, 15]);
  expect(column(steps, 'deltaSE')).toEqual([-15, -13, -11, -9, -5, -3, 1]);
});

test('from the east, the midpoint circle goes N or NW', () => {
  const steps = trace(circle(10), 'midpoint', { start: 'east' });
  expect(steps.map(({ x, y }) => `${x},${y}`).join(' ')).toBe('10,0 10,1 10,2 10,3 9,4 9,5 8,6 7,7');
});

test('a trace adds the centre, and keeps the relative pixel in its values', () => {
  const last = trace({ kind: 'circle', cx: 4, cy: -4, r: 10 }, 'midpoint').at(-1);
  expect(last).toEqual({ x: 11, y: 3, values: { p: 5, x: 7, y: 7 } });
});

test('each partition starts from its own offset, and the last goes on to the end', () => {
  const steps = trace(line(20, 10, 30, 18), 'parallel-bresenham', { partitions: 2 });
  expect(column(steps, 'partition')).toEqual([0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1]);
  expect(steps[5]).toEqual({ x: 25, y: 14, values: { partition: 1, j: 5, r: 4 } });
  expect(column(steps.slice(6), 'p')).toEqual([6, 2, -2, 14, 10]);
});

test('the distance formula has A = −Δy/L, B = Δx/L and C = (x₀Δy − y₀Δx)/L', () => {
  for (const { x, y, values } of trace(line(2, 1, 6, 4), 'distance')) {
    expect(values).toMatchObject({ A: -0.6, B: 0.8, C: 0.4 });
    expect(values.D).toBeCloseTo(-0.6 * x + 0.8 * y + 0.4, 12);
  }
});
