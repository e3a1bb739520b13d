import { decode as decodeBmp } from 'bmp-ts';
import { decode as decodePng } from 'fast-png';
import { expect, test } from 'vitest';
import { writeBmp } from '../../../src/formats/bmp/write.js';
import { writePng } from '../../../src/formats/png/write.js';

const image = (alpha) => ({
  width: 3,
  height: 2,
  data: Uint8ClampedArray.from({ length: 24 }, (_, at) => (at % 4 === 3 ? alpha : at * 10)),
});

test('another reader gets the same bytes from our PNG', () => {
  expect([...decodePng(writePng(image(7)), { checkCrc: true }).data]).toEqual([...image(7).data]);
});

test.each([
  [255, 24, 40],
  [7, 32, 124],
])('a BMP with alpha %i has %i bits and a %i-byte header', (alpha, bitPP, headerSize) => {
  const read = decodeBmp(Buffer.from(writeBmp(image(alpha))), { toRGBA: true });
  expect(read).toMatchObject({ bitPP, headerSize, width: 3, height: 2 });
  const stored = (_, at) => bitPP === 32 || at % 4 < 3;
  expect([...read.data].filter(stored)).toEqual([...image(alpha).data].filter(stored));
});
