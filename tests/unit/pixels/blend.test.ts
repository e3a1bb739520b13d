import { expect, test } from 'vitest';
import { over } from '../../../src/pixels/blend.js';
import { formatColor, parseColor, rgba, TRANSPARENT } from '../../../src/pixels/color.js';

test('a soft edge on a transparent layer keeps the colour of the ink', () => {
  expect(over(TRANSPARENT, rgba(255, 200, 10), 3)).toBe(rgba(255, 200, 10, 3));
});

test('half red over half blue is two parts red to one part blue, three quarters opaque', () => {
  expect(over(rgba(0, 0, 255, 128), rgba(255, 0, 0, 128))).toBe(rgba(170, 0, 85, 192));
});

test.each([
  ['#f80', '#ff8800'],
  ['#FF8800', '#ff8800'],
  ['#ff880040', '#ff880040'],
])('%s is read as %s', (text, expected) => {
  expect(formatColor(parseColor(text))).toBe(expected);
});

test('a bad colour is refused by name', () => {
  expect(() => parseColor('#12345')).toThrow(/color must be .*#12345/);
});
