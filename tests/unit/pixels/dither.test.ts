import { expect, test } from 'vitest';
import { parseColor } from '../../../src/pixels/color.js';
import { ditherThreshold } from '../../../src/pixels/dither.js';
import { nearestColorIn } from '../../../src/pixels/nearest-color.js';

const ranks = (size, from = 0) =>
  Array.from(
    { length: size * size },
    (_, at) => ditherThreshold(from + (at % size), from + Math.floor(at / size), size) * size * size - 0.5,
  );

test('the thresholds are Bayer’s matrices, and repeat on both sides of the origin', () => {
  expect(ranks(2)).toEqual([0, 2, 3, 1]);
  expect(ranks(4)).toEqual([0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5]);
  expect(ranks(8).slice(0, 16)).toEqual([0, 32, 8, 40, 2, 34, 10, 42, 48, 16, 56, 24, 50, 18, 58, 26]);
  expect(ranks(4, -12)).toEqual(ranks(4));
});

test.each([
  ['#e01010', '#ff0000'],
  ['#303030', '#000000'],
  ['#ffffff20', '#00000000'],
])('the palette colour nearest to %s is %s', (given, expected) => {
  const nearest = nearestColorIn(['#fff', '#000', '#f00', '#0000'].map(parseColor));
  expect(nearest(parseColor(given))).toBe(parseColor(expected));
});
