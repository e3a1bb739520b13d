import { decode as decodeBmp } from 'bmp-ts';
import fc from 'fast-check';
import { convertIndexedToRgb, decode as decodePng, encode as encodePng } from 'fast-png';
import { GifReader } from 'omggif';
import { expect, test } from 'vitest';
import { decodeImage } from '../../../src/formats/decode-image.js';
import { encodeImage } from '../../../src/formats/encode-image.js';
import { pngSubjects } from '../../bench/png-subjects.js';
import { BLUE, CLEAR, GREEN, imageOf, pixelsOf, RED, seededRandom } from './fixtures.js';
import { channelsOf, framesOf, read } from './reading.js';

const ALPHAS = { opaque: () => 255, hard: (random) => (random(5) ? 255 : 0), soft: (random) => random(256) };

/** Runs and noise in up to `most` colours. */
const images = (most, alphas) =>
  fc
    .tuple(
      fc.integer({ min: 1, max: 300 }),
      fc.integer({ min: 1, max: 4 }),
      fc.integer({ min: 1, max: most }),
      fc.nat(),
    )
    .map(([width, height, count, seed]) => {
      const random = seededRandom(seed);
      const colors = Array.from({ length: count }, () => [
        random(256),
        random(256),
        random(256),
        ALPHAS[alphas](random),
      ]);
      const pixels = [];
      while (pixels.length < width * height) {
        const color = colors[random(count)];
        pixels.push(
          ...Array(random(4) ? 1 : 1 + random(random(20) ? 4 : 400)).fill(color[3] ? color : CLEAR),
        );
      }
      return imageOf(width, pixels.slice(0, width * height));
    });

const opaque = (data) => data.map((value, at) => (at % 4 === 3 ? 255 : value));

/** Readers that are not ours. */
const otherReaders = {
  png(file) {
    const image = decodePng(file, { checkCrc: true });
    if (!image.palette) return image.data;
    const data = convertIndexedToRgb(image);
    return image.palette[0].length === 4
      ? data
      : [...data].flatMap((value, at) => (at % 3 === 2 ? [value, 255] : value));
  },
  bmp(file) {
    const { bitPP, data } = decodeBmp(Buffer.from(file), { toRGBA: true });
    return bitPP === 32 ? data : opaque(data);
  },
  gif(file) {
    const reader = new GifReader(file);
    const data = new Uint8Array(reader.width * reader.height * 4);
    reader.decodeAndBlitFrameRGBA(0, data);
    return data;
  },
};

test.each([
  ['png', {}, 1000, 'soft'],
  ['png', { indexed: true }, 256, 'soft'],
  ['png', { indexed: true }, 17, 'opaque'],
  ['png', { indexed: true }, 3, 'hard'],
  ['bmp', {}, 1000, 'soft'],
  ['bmp', { depth: 32 }, 1000, 'opaque'],
  ['bmp', { depth: 24 }, 1000, 'opaque'],
  ['bmp', { depth: 8 }, 256, 'opaque'],
  ['bmp', { depth: 'rle8' }, 256, 'opaque'],
  ['bmp', { depth: 4 }, 16, 'opaque'],
  ['bmp', { depth: 1 }, 2, 'opaque'],
  ['gif', {}, 256, 'hard'],
  ['gif', {}, 5, 'opaque'],
])(
  '%s %j gives back up to %i colours with %s alpha, to us and to another reader',
  (format, options, most, alphas) => {
    fc.assert(
      fc.property(images(most, alphas), (image) => {
        const file = encodeImage(image, format, options);
        const { width, height, frames } = decodeImage(file);
        expect([width, height, frames.length]).toEqual([image.width, image.height, 1]);
        expect(frames[0].data.join()).toBe(image.data.join());
        expect(otherReaders[format](file).join()).toBe(image.data.join());
      }),
      { numRuns: 25 },
    );
  },
);

test.each([
  ['png', { indexed: true }],
  ['bmp', { depth: 8 }],
  ['gif', {}],
])('%s %j keeps 256 colours that differ by one level, and follows the palette', (format, options) => {
  const close = Array.from({ length: 256 }, (_, at) => [at % 16, at >> 4, 0, 255]);
  expect(framesOf(encodeImage(imageOf(16, close), format, { ...options, palette: ['#fff'] }))).toEqual([
    close,
  ]);
  const contents = read(
    encodeImage(imageOf(2, [RED, GREEN]), format, { ...options, palette: ['#00f', '#0f0'] }),
  );
  expect(channelsOf(contents.palette ?? contents.picture.palette).slice(0, 3)).toEqual([BLUE, GREEN, RED]);
});

test.each(['png', 'bmp', 'gif'])('%s is scaled by whole blocks', (format) => {
  const [frame] = framesOf(encodeImage(imageOf(1, [RED, BLUE]), format, { scale: 2 }));
  expect(frame).toEqual([RED, RED, RED, RED, BLUE, BLUE, BLUE, BLUE]);
});

test.each(['png', 'bmp'])('%s keeps even the colour under zero alpha', (format) => {
  expect(framesOf(encodeImage(imageOf(1, [[1, 2, 3, 0]]), format))).toEqual([[[1, 2, 3, 0]]]);
});

test.each([
  [255, 24, 40],
  [7, 32, 124],
])('a BMP with alpha %i has %i bits and a %i-byte header', (alpha, bitPP, headerSize) => {
  expect(decodeBmp(Buffer.from(encodeImage(imageOf(1, [[1, 2, 3, alpha]]), 'bmp')))).toMatchObject({
    bitPP,
    headerSize,
  });
});

test('a format with less alpha puts the picture on white, or hardens it', () => {
  const image = imageOf(3, [CLEAR, [0, 0, 0, 127], [0, 0, 255, 128]]);
  expect(framesOf(encodeImage(image, 'bmp', { depth: 24 }))[0].flat()).toEqual([
    255, 255, 255, 255, 128, 128, 128, 255, 127, 127, 255, 255,
  ]);
  expect(framesOf(encodeImage(image, 'gif'))).toEqual([[CLEAR, CLEAR, BLUE]]);
});

test('too many colours come out close, and transparency stays', () => {
  const pixels = Array.from({ length: 4096 }, (_, at) =>
    at % 99 ? [(at % 64) * 4, (at >> 6) * 4, 0, 255] : CLEAR,
  );
  const written = pixelsOf(otherReaders.gif(encodeImage(imageOf(64, pixels), 'gif')));
  const errors = written.flatMap((pixel, at) =>
    pixel.map((value, channel) => Math.abs(value - pixels[at][channel])),
  );
  expect(Math.max(...errors)).toBeLessThanOrEqual(16);
});

test.each(pngSubjects(160))("a PNG of $name is exact, and no larger than fast-png's", ({ image }) => {
  const file = encodeImage(image, 'png');
  expect(Buffer.from(otherReaders.png(file)).equals(Buffer.from(image.data))).toBe(true);
  expect(file.length).toBeLessThanOrEqual(encodePng(image).length);
});

test('a PNG too large for one strip is exact', () => {
  const [width, height] = [1024, 2100];
  const words = new Uint32Array(width * height);
  for (let at = 0; at < words.length; at += 997) words.fill(at * 2654435761, at, at + 997);
  const data = new Uint8ClampedArray(words.buffer);
  const file = encodeImage({ width, height, data }, 'png');
  for (const read of [otherReaders.png(file), decodeImage(file).frames[0].data]) {
    expect(Buffer.from(read.buffer).equals(Buffer.from(data.buffer))).toBe(true);
  }
});

test('bytes may be a view into a larger buffer', () => {
  const shifted = (data) => Uint8Array.of(9, ...data).subarray(1);
  expect(framesOf(shifted(encodeImage({ width: 1, height: 1, data: shifted(RED) }, 'png')))).toEqual([[RED]]);
});

test.each([
  [[imageOf(1, [RED]), 'jpeg'], /format must be one of png, bmp, gif, not jpeg/],
  [[imageOf(1, [RED]), 'png', { scale: 1.5 }], /scale must be a whole number/],
  [[imageOf(1, [RED]), 'png', { scale: 9000 }], /67 million pixels/],
  [[imageOf(1, [RED]), 'bmp', { depth: 16 }], /depth must be one of/],
  [[imageOf(1, [RED]), 'gif', { palette: ['red'] }], /not "red"/],
  [[{ ...imageOf(1, [RED]), width: 2 }, 'png'], /must hold 2 × 1 × 4 bytes/],
  [[undefined, 'png'], /image must have/],
])('a bad argument is named (%#)', (parameters, message) =>
  expect(() => encodeImage(...parameters)).toThrow(message),
);
