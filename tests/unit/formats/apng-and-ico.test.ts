import { decode as decodePng } from 'fast-png';
import { expect, test } from 'vitest';
import { decodeImage } from '../../../src/formats/decode-image.js';
import { resvgPixels } from '../../support/resvg.js';
import { apngFile, BLUE, bmpFile, CLEAR, GREEN, icoFile, pixelsOf, pngOf, RED, u32 } from './fixtures.js';
import { framesOf, opened, read, written } from './reading.js';

const FAINT = [0, 0, 255, 51];

test.each([
  ['kept', 0, [RED, GREEN]],
  ['cleared', 1, [RED, CLEAR]],
  ['restored', 2, [RED, RED]],
])("an animated PNG frame's area can be %s before the next", (_, disposal, last) => {
  const file = apngFile(2, 1, [
    [0, 0, 2, [RED, RED]],
    [1, 0, 1, [GREEN], { disposal }],
    [0, 0, 2, [CLEAR, CLEAR], { blend: 1 }],
  ]);
  expect(framesOf(file)).toEqual([[RED, RED], [RED, GREEN], last]);
});

test('a frame replaces what is there or is laid over it, and a poster is no frame', () => {
  const frames = [
    [0, 0, 2, [RED, RED]],
    [0, 0, 1, [FAINT]],
    [1, 0, 1, [FAINT], { blend: 1 }],
  ];
  expect(framesOf(apngFile(2, 1, frames, { poster: [GREEN, GREEN] }))).toEqual([
    [RED, RED],
    [FAINT, RED],
    [FAINT, [204, 0, 51, 255]],
  ]);
});

test('an animated PNG comes back with its pixels, durations and plays', () => {
  const pixels = [
    [RED, FAINT],
    [RED, FAINT],
    [RED, CLEAR],
  ];
  const delays = [
    [7, 0],
    [1, 30],
    [120, 1],
  ];
  const file = apngFile(
    2,
    1,
    pixels.map((frame, at) => [0, 0, 2, frame, { delay: delays[at] }]),
    { plays: 3 },
  );
  const { bytes } = written(opened(file), 'apng');
  expect([framesOf(bytes), opened(bytes).repeat]).toEqual([pixels, 3]);
  expect(decodeImage(bytes).frames.map(({ ms }) => ms)).toEqual([70, 33, 120_000]);
  expect(pixelsOf(decodePng(bytes, { checkCrc: true }).data)).toEqual(pixels[0]);
});

const bitmap = (bits, data, palette) =>
  bmpFile({ width: 2, height: 2, bits, palette, data: [...data, ...u32(0x40)] });

test.each([
  ['indexed, with a mask', bitmap(4, u32(0x10), [RED, GREEN]), [GREEN, CLEAR]],
  ['of 24 bits, with a mask', bitmap(24, [255, 0, 0, 9, 9, 9, 0, 0]), [BLUE, CLEAR]],
  ['with alpha, which overrides the mask', bitmap(32, [255, 0, 0, 51, 0, 0, 255, 255]), [FAINT, RED]],
  ['of 32 bits with no alpha', bitmap(32, [255, 0, 0, 0, 0, 0, 255, 0]), [BLUE, CLEAR]],
  ['that is a PNG', pngOf(2, [FAINT, RED]), [FAINT, RED]],
])('an ICO gives its largest image, here one %s', (_, image, pixels) => {
  const file = icoFile(pngOf(1, [GREEN]), image);
  expect([framesOf(file), read(file).losses]).toEqual([
    [pixels],
    'Only its largest image is read, and not 1 × 1.',
  ]);
});

function iconsOf(picture, options) {
  const file = Buffer.from(written(picture, 'ico', options).bytes);
  return Array.from({ length: file.readUInt16LE(4) }, (_, index) => {
    const entry = file.subarray(6 + 16 * index);
    const image = decodePng(file.subarray(entry.readUInt32LE(12)).subarray(0, entry.readUInt32LE(8)));
    expect([entry[0] || 256, entry[1] || 256]).toEqual([image.width, image.height]);
    return image;
  });
}

test('pixels are written at their own size and the usual smaller ones, or fitted into the sizes asked for', () => {
  const own = iconsOf(opened(pngOf(40, Array(1600).fill(FAINT))));
  expect([own.map(({ width }) => width), pixelsOf(own[2].data)]).toEqual([
    [16, 32, 40],
    Array(1600).fill(FAINT),
  ]);
  const pixels = pixelsOf(iconsOf(opened(pngOf(2, [RED, BLUE])), { sizes: '16,32,48' })[0].data);
  expect([3, 4, 11, 12].map((y) => [pixels[16 * y + 7], pixels[16 * y + 8]])).toEqual([
    [CLEAR, CLEAR],
    [RED, BLUE],
    [RED, BLUE],
    [CLEAR, CLEAR],
  ]);
});

test('shapes are redrawn for each size of an ICO, as resvg draws them', () => {
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><circle cx="8" cy="8" r="5" fill="none" stroke="red" stroke-width="2"/></svg>';
  const icons = iconsOf(opened(Buffer.from(svg)));
  expect(icons.map(({ width }) => width)).toEqual([16, 32, 48, 256]);
  for (const { width, data } of icons.slice(1)) {
    const expected = resvgPixels(svg, width);
    const error = data.reduce(
      (sum, value, at) => sum + (at % 4 === 3 ? Math.abs(value - expected[at]) : 0),
      0,
    );
    expect(error / width ** 2).toBeLessThan(2);
  }
});
