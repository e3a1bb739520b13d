import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeImage } from '../../../src/formats/decode-image.js';
import { BLUE, bytes, CLEAR, gifFile, GREEN, RED, seededRandom } from './fixtures.js';
import { channelsOf, framesOf, read } from './reading.js';

const COLORS = [RED, GREEN, BLUE, [0, 0, 0, 255]];
const AFTER_TABLE = 25;

test.each([
  ['kept', 1, [RED, GREEN, BLUE]],
  ['cleared', 2, [RED, CLEAR, BLUE]],
  ['restored', 3, [RED, RED, BLUE]],
])("a frame's area can be %s before the next", (_, disposal, last) => {
  const file = gifFile(3, 1, [
    [0, 0, 2, 1, [0, 0]],
    [1, 0, 1, 1, [1], { disposal }],
    [0, 0, 3, 1, [3, 3, 2], { transparent: 3 }],
  ]);
  expect(framesOf(file)).toEqual([[RED, RED, CLEAR], [RED, GREEN, CLEAR], last]);
});

test('frames keep their delays and local tables, and one with no delay lasts 100 ms', () => {
  const file = gifFile(1, 1, [
    [0, 0, 1, 1, [0], { delay: 7 }],
    [0, 0, 1, 1, [1], { palette: [0, 0x010203] }],
  ]);
  expect(decodeImage(file).frames.map(({ ms }) => ms)).toEqual([70, 100]);
  expect(framesOf(file)).toEqual([[RED], [[1, 2, 3, 255]]]);
  expect(channelsOf(read(file).picture.palette)).toEqual(COLORS);
});

test('interlaced rows go to their places', () => {
  const file = gifFile(1, 5, [[0, 0, 1, 5, [0, 1, 2, 3, 0]]]);
  file[AFTER_TABLE + 9] |= 0x40;
  expect(framesOf(file)).toEqual([[0, 3, 2, 0, 1].map((index) => COLORS[index])]);
});

test('an unknown extension is skipped', () => {
  const file = gifFile(1, 1, [[0, 0, 1, 1, [2]]]);
  expect(
    framesOf(
      bytes(file.subarray(0, AFTER_TABLE), [0x21, 0x42, 2, 0x2c, 0x3b, 0], file.subarray(AFTER_TABLE)),
    ),
  ).toEqual([[BLUE]]);
});

test("another writer's codes are read, through full tables and long runs", () => {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 40 }), (seed, longestRun) => {
      const random = seededRandom(seed);
      const indices = [];
      while (indices.length < 200 * 200) indices.push(...Array(1 + random(longestRun)).fill(random(4)));
      indices.length = 200 * 200;
      const { data } = decodeImage(gifFile(200, 200, [[0, 0, 200, 200, indices]])).frames[0];
      expect(Buffer.from(data).equals(Buffer.from(indices.flatMap((index) => COLORS[index])))).toBe(true);
    }),
    { numRuns: 6, examples: [[1, 1]] },
  );
});
