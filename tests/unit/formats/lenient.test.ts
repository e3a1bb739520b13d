// Files that bend their specifications, and that browsers show.
import { unzipSync } from 'fflate';
import { GifReader } from 'omggif';
import { expect, test } from 'vitest';
import { memoryOf } from '../../../src/document/tile-pool.js';
import { decodeImage } from '../../../src/formats/decode-image.js';
import { BLUE, bmpFile, gifFile, GREEN, pngFile, pngOf, RED, seededRandom, u32 } from './fixtures.js';
import { fault, framesOf, opened, read, written } from './reading.js';

const BLACK = [0, 0, 0, 255];

test.each([
  ['RGB', fault('trns-mask-rgb.png')],
  [
    'grey',
    pngFile({ width: 1, height: 1, colorType: 0, depth: 2, chunks: [['tRNS', [255, 254]]], raw: [0, 0x80] }),
  ],
])("bits above the depth are masked off a %s PNG's transparent colour", (_, file) => {
  expect(framesOf(file)[0][0][3]).toBe(0);
});

function gifPastItsTable() {
  const file = gifFile(2, 1, [[0, 0, 2, 1, [0, 3]]]);
  file[10] &= ~7;
  return Buffer.concat([file.subarray(0, 19), file.subarray(25)]);
}

test.each([
  ['PNG', fault('idx-out-of-range.png')],
  ['BMP', bmpFile({ width: 2, height: 1, bits: 8, palette: [RED, GREEN], data: u32(0x300) })],
  [
    'RLE BMP',
    bmpFile({ width: 2, height: 1, bits: 8, compression: 1, palette: [RED], data: [1, 0, 1, 3, 0, 1] }),
  ],
  ['GIF', gifPastItsTable()],
])('an index past the palette of a %s is opaque black, with a note', (_, file) => {
  expect(framesOf(file)).toEqual([[RED, BLACK]]);
  expect(read(file).losses).toMatch(/past the end of its palette/);
  expect(framesOf(written(opened(file), 'png').bytes)).toEqual([[RED, BLACK]]);
});

test('data past the last row of a PNG is ignored', () => {
  expect(framesOf(fault('extra-data.png'))).toEqual([[RED]]);
});

test.each([
  ['GIF', fault('no-trailer.gif'), 3],
  ['PNG', pngOf(1, [RED]).subarray(0, -12), 1],
])('a %s that lacks only its end marker is read, with a note', (_, file, frames) => {
  expect(framesOf(file)).toHaveLength(frames);
  expect(read(file).losses).toMatch(/no end marker/);
});

test.each(['screen0.gif', 'screen-small.gif'])('the screen of %s grows to hold the first frame', (name) => {
  expect(framesOf(fault(name))).toEqual([RED, GREEN, BLUE].map((color) => Array(4).fill(color)));
});

test('a GIF plays as often as the one it came from, unless told otherwise', () => {
  const loops = (file, options) => new GifReader(written(opened(file), 'gif', options).bytes).loopCount();
  const once = fault('once.gif');
  const thrice = written(opened(once), 'gif', { plays: 3 }).bytes;
  expect([loops(once), loops(thrice), loops(once, { plays: 0 }), loops(thrice, { loop: false })]).toEqual([
    null,
    2,
    0,
    null,
  ]);
});

test('a GIF frame of 256 colours gives one up if any frame has holes, since some readers then need a transparent index', () => {
  const { bytes, losses } = written(opened(fault('full256-then-hole.aseprite')), 'gif');
  const reader = new GifReader(bytes);
  expect([0, 1].map((index) => reader.frameInfo(index).transparent_index)).not.toContain(null);
  expect(framesOf(bytes)[1].filter((pixel) => pixel[3] > 0)).toEqual([GREEN]);
  expect(losses).toMatch(/reduced to 255/);
});

test.each([
  ['screencast-1280x720x300.gif', 300],
  ['hd-130-frames.aseprite', 130],
])('%s takes the memory of the tiles that differ, also by way of a project', (name, frames) => {
  const picture = opened(fault(name));
  for (const each of [picture, opened(written(picture, 'jaggies').bytes)]) {
    expect(each.frames).toHaveLength(frames);
    expect(memoryOf(each.surfaces.values())).toBeLessThan(2 ** 20);
  }
});

test('a project holds once what the frames of a screencast share', () => {
  const random = seededRandom(7);
  const screen = [0, 0, 256, 128, Array.from({ length: 256 * 128 }, () => random(4))];
  const pointers = Array.from({ length: 20 }, (_, x) => [9 * x, 70, 2, 1, [1, 2]]);
  const file = gifFile(256, 128, [screen, ...pointers]);
  const { bytes } = written(opened(file), 'jaggies');
  expect(unzipSync(bytes)['pixels.bin'].length).toBeLessThan(2 * 256 * 128 * 4);
  const pixels = (bytes) => Buffer.concat(decodeImage(bytes).frames.map(({ data }) => Buffer.from(data)));
  expect(pixels(bytes).equals(pixels(file))).toBe(true);
});
