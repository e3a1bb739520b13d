import { decode as decodePng } from 'fast-png';
import { GifReader } from 'omggif';
import { expect, test } from 'vitest';
import { alterLayer } from '../../../src/document/layers/layers.js';
import { BLUE, CLEAR, gifFile, GREEN, packBits, pngFile, RED } from './fixtures.js';
import { fault, framesOf, opened, written } from './reading.js';

function pngIndices(picture) {
  const { data, depth, palette, width } = decodePng(written(picture, 'png', { indexed: true }).bytes);
  const bits = [...data].map((byte) => byte.toString(2).padStart(8, '0')).join('');
  const indices = Array.from({ length: width }, (_, x) => parseInt(bits.substr(x * depth, depth), 2));
  return { indices, palette };
}

/** Gives each entry of the file's table its own index as its red, and has omggif draw it. */
function gifIndices(picture, frame = 0) {
  const file = written(picture, 'gif').bytes;
  const reader = new GifReader(file);
  const {
    palette_offset: start,
    palette_size: size,
    transparent_index: transparent,
  } = reader.frameInfo(frame);
  for (let index = 0; index < size; index++) file[start + 3 * index] = index;
  const data = new Uint8Array(reader.width * 4).fill(transparent);
  reader.decodeAndBlitFrameRGBA(frame, data);
  return [...data.filter((_, at) => at % 4 === 0)];
}

const bmpRow = (picture, depth, length) => {
  const file = Buffer.from(written(picture, 'bmp', { depth }).bytes);
  return [...file.subarray(file.readUInt32LE(10)).subarray(0, length)];
};

test.each([
  ['duplicate-entries.png', [0, 1, 2, 3]],
  ['indexed16.aseprite', [0, 5, 9, 15]],
  ['indexed256.aseprite', [0, 5, 9, 15]],
])('%s keeps its indices as PNG, BMP and GIF, and when those are opened again', (name, indices) => {
  const picture = opened(fault(name));
  expect(pngIndices(picture).indices).toEqual(indices);
  expect(gifIndices(picture)).toEqual(indices);
  expect(bmpRow(picture, '8', 4)).toEqual(indices);
  expect(bmpRow(picture, '4', 2)).toEqual(packBits(indices, 4));
  for (const [id, options] of [['png', { indexed: true }], ['bmp', { depth: 'rle8' }], ['gif']])
    expect(pngIndices(opened(written(picture, id, options).bytes)).indices).toEqual(indices);
});

test('a PNG that uses all 256 entries, none transparent, opens as a background and comes back the same', () => {
  const all = [...Array(256).keys()];
  const table = all.flatMap((index) => [index >> 1, 9, 9]);
  const file = pngFile({ width: 256, height: 1, colorType: 3, chunks: [['PLTE', table]], raw: [0, ...all] });
  for (const picture of [opened(file), opened(written(opened(file), 'gif').bytes)]) {
    expect(picture.layers[0].background).toBe(true);
    const { indices, palette } = pngIndices(picture);
    expect([indices, palette.flat()]).toEqual([all, table]);
  }
});

test("a GIF's transparent index stays its own, unless another frame paints with it", () => {
  const first = [0, 0, 3, 1, [0, 1, 2], { transparent: 1, disposal: 2 }];
  const kept = opened(gifFile(3, 1, [first, [0, 0, 1, 1, [3]]]));
  expect([gifIndices(kept, 0), gifIndices(kept, 1)]).toEqual([
    [0, 1, 2],
    [3, 1, 1],
  ]);
  const painted = opened(gifFile(3, 1, [first, [0, 0, 1, 1, [1]]]));
  expect(framesOf(written(painted, 'gif').bytes)).toEqual([
    [RED, CLEAR, BLUE],
    [GREEN, CLEAR, CLEAR],
  ]);
});

test('a colour that a faint layer makes follows the palette', () => {
  const picture = opened(fault('duplicate-entries.png'));
  const { indices, palette } = pngIndices(alterLayer(picture, picture.layers[0].id, { opacity: 51 }));
  expect([indices, palette[5]]).toEqual([
    [4, 5, 4, 5],
    [255, 0, 0, 51],
  ]);
});
