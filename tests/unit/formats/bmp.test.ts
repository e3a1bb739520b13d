import { expect, test } from 'vitest';
import { BLUE, bmpFile, CLEAR, GREEN, pngOf, RED, u16, u32 } from './fixtures.js';
import { channelsOf, framesOf, read } from './reading.js';

const palette = [RED, GREEN, BLUE];
const V5_MASKS = u32(0xff0000, 0xff00, 0xff, 0xff000000);
const HALF = [3, 2, 1, 128];

test.each([
  ['1 bit', { bits: 1, palette: [RED, GREEN], data: [0b01000000, 0, 0, 0] }, [RED, GREEN]],
  ['2 bits', { bits: 2, palette, data: [0b10010000, 0, 0, 0] }, [BLUE, GREEN]],
  ['4 bits', { bits: 4, palette, data: [0x20, 0, 0, 0] }, [BLUE, RED]],
  ['8 bits', { bits: 8, palette, data: [1, 2, 0, 0] }, [GREEN, BLUE]],
  ['an OS/2 1.x header', { bits: 8, header: 12, palette, data: [1, 2, 0, 0] }, [GREEN, BLUE]],
  ['a short OS/2 2.x header', { bits: 8, header: 16, palette, data: [1, 2, 0, 0] }, [GREEN, BLUE]],
  ['a whole OS/2 2.x header', { bits: 8, header: 64, palette, data: [1, 2, 0, 0] }, [GREEN, BLUE]],
  ['16 bits', { bits: 16, data: u16(0x7c00, 16) }, [RED, [0, 0, 132, 255]]],
  [
    '5-6-5 fields',
    { bits: 16, compression: 3, extra: u32(0xf800, 0x7e0, 0x1f), data: u16(0x7e0, 0x1f) },
    [GREEN, BLUE],
  ],
  [
    'alpha bit fields',
    { bits: 16, compression: 6, extra: u32(0xf, 0xf0, 0xf00, 0xf000), data: u16(0xf00f, 0x1234) },
    [RED, [68, 51, 34, 17]],
  ],
  ['24 bits', { bits: 24, data: [255, 0, 0, 0, 0, 255, 0, 0] }, [BLUE, RED]],
  ['32 bits and no alpha', { bits: 32, data: [255, 0, 0, 0, 0, 0, 255, 0] }, [BLUE, RED]],
  [
    'a V4 header',
    { bits: 32, header: 108, compression: 3, extra: V5_MASKS, data: [1, 2, 3, 128, 0, 0, 0, 0] },
    [HALF, CLEAR],
  ],
  [
    'a V5 header',
    { bits: 32, header: 124, extra: V5_MASKS, data: [1, 2, 3, 128, 0, 0, 0, 0] },
    [HALF, CLEAR],
  ],
  ['RLE24', { bits: 24, header: 64, compression: 4, data: [2, 255, 0, 0, 0, 1] }, [BLUE, BLUE]],
  ['a PNG inside', { bits: 0, compression: 5, data: pngOf(2, [HALF, RED]) }, [HALF, RED]],
])('a BMP with %s is read', (_, fields, expected) => {
  expect(framesOf(bmpFile({ width: 2, height: 1, ...fields }))).toEqual([expected]);
});

test('rows go from the bottom, unless the height is negative', () => {
  const file = (height) => bmpFile({ width: 1, height, bits: 8, palette, data: u32(0, 1) });
  expect([framesOf(file(2)), framesOf(file(-2))]).toEqual([[[GREEN, RED]], [[RED, GREEN]]]);
});

test.each([
  ['RLE8', 8, 1, [0, 3, 0, 1, 0, 0, 1, 2, 0, 0, 0, 2, 2, 0, 1, 1, 1, 2, 0, 1]],
  ['RLE4', 4, 2, [3, 0x01, 1, 0x20, 0, 0, 0, 2, 2, 0, 2, 0x12, 0, 1]],
])('%s gives runs and literals, and leaves skipped pixels transparent', (_, bits, compression, data) => {
  expect(framesOf(bmpFile({ width: 4, height: 2, bits, compression, palette, data }))).toEqual([
    [CLEAR, CLEAR, GREEN, BLUE, RED, GREEN, RED, BLUE],
  ]);
});

test('an indexed BMP brings its palette in order', () => {
  expect(channelsOf(read(bmpFile({ width: 1, height: 1, bits: 4, palette, data: u32(0) })).palette)).toEqual(
    palette,
  );
});

test('alpha that the header does not declare is ignored, and the user is told', () => {
  const file = bmpFile({ width: 2, height: 1, bits: 32, data: [255, 0, 0, 9, 255, 0, 0, 200] });
  expect(framesOf(file)).toEqual([[BLUE, BLUE]]);
  expect(read(file).losses).toMatch(/declares no alpha/);
});
