import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BLUE, GREEN, packBits, pngFile, RED, seededRandom } from './fixtures.js';
import { channelsOf, framesOf, read } from './reading.js';

/** The pass that each pixel of an 8 × 8 block belongs to, as the specification draws it. */
const ADAM7 = [
  '16462646',
  '77777777',
  '56565656',
  '77777777',
  '36463646',
  '77777777',
  '56565656',
  '77777777',
];
const CHANNELS = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const TYPES = Object.entries({
  0: [1, 2, 4, 8, 16],
  2: [8, 16],
  3: [1, 2, 4, 8],
  4: [8, 16],
  6: [8, 16],
}).flatMap(([type, depths]) => depths.map((depth) => [Number(type), depth]));

function filtered(filter, row, above, step) {
  return row.map((byte, at) => {
    const [a, b, c] = [row[at - step] ?? 0, above[at] ?? 0, above[at - step] ?? 0];
    const nearest = [a, b, c].toSorted((p, q) => Math.abs(a + b - c - p) - Math.abs(a + b - c - q))[0];
    return (byte - [0, a, b, (a + b) >> 1, nearest][filter]) & 255;
  });
}

function scanlines(grid, depth, interlace, random) {
  const step = Math.ceil((grid[0][0].length * depth) / 8);
  return [...(interlace ? '1234567' : '1')].flatMap((pass) => {
    const rows = grid
      .map((row, y) =>
        packBits(row.filter((_, x) => !interlace || ADAM7[y % 8][x % 8] === pass).flat(), depth),
      )
      .filter((row) => row.length > 0);
    return rows.flatMap((row, y) => {
      const filter = random(5);
      return [filter, ...filtered(filter, row, rows[y - 1] ?? [], step)];
    });
  });
}

test.each(TYPES)(
  'colour type %i at %i bits is read under every filter, interlaced or not',
  (colorType, depth) => {
    const side = fc.integer({ min: 1, max: 11 });
    fc.assert(
      fc.property(side, side, fc.nat(1), fc.nat(), (width, height, interlace, seed) => {
        const random = seededRandom(seed);
        const list = (length, item) => Array.from({ length }, item);
        const grid = list(height, () =>
          list(width, () => list(CHANNELS[colorType], () => random(2 ** depth))),
        );
        const palette = list(2 ** Math.min(depth, 8), () => list(4, () => random(256)));
        const key = grid[0][0];
        const keyed = [['tRNS', packBits(key, 16)]];
        const table = [
          ['PLTE', palette.flatMap((color) => color.slice(0, 3))],
          ['tRNS', palette.map((color) => color[3])],
        ];
        const chunks = { 0: keyed, 2: keyed, 3: table }[colorType];
        const expected = grid.flat().map((samples) => {
          const [a, b, c, d] = samples.map((sample) => Math.round((sample * 255) / (2 ** depth - 1)));
          const alpha = String(samples) === String(key) ? 0 : 255;
          return {
            0: [a, a, a, alpha],
            2: [a, b, c, alpha],
            3: palette[samples[0]],
            4: [a, a, a, b],
            6: [a, b, c, d],
          }[colorType];
        });
        const raw = scanlines(grid, depth, interlace, random);
        expect(framesOf(pngFile({ width, height, depth, colorType, interlace, chunks, raw }))).toEqual([
          expected,
        ]);
      }),
      { numRuns: 12 },
    );
  },
);

test('an indexed PNG brings its whole palette in order, with alpha', () => {
  const chunks = [
    ['PLTE', [BLUE, RED, GREEN].flatMap((color) => color.slice(0, 3))],
    ['tRNS', [9]],
  ];
  const { palette } = read(pngFile({ width: 1, height: 1, colorType: 3, chunks, raw: [0, 1] }));
  expect(channelsOf(palette)).toEqual([[0, 0, 255, 9], RED, GREEN]);
});

test('gamma changes nothing, and a damaged animation is said to be left out', () => {
  const chunks = [
    ['gAMA', [0, 0, 100, 0]],
    ['acTL', [0, 0, 0, 2, 0, 0, 0, 0]],
  ];
  const file = pngFile({ width: 1, height: 1, chunks, raw: [0, 10, 20, 30, 1] });
  expect(framesOf(file)).toEqual([[[10, 20, 30, 1]]]);
  expect(read(file).losses).toMatch(/Only its first image is read/);
});
