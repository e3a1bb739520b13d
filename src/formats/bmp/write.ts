import { blue, green, red, type Color } from '../../pixels/color.js';
import type { ImageDataLike } from '../../pixels/frame-buffer.js';
import type { Size } from '../../pixels/rect.js';
import { packSamples } from '../binary/packed-samples.js';
import { isOpaque } from '../images/alpha.js';
import type { IndexedImage } from '../images/indexed-image.js';
import { COMPRESSIONS, FILE_HEADER, INFO_HEADER, strideOf, V5_HEADER } from './header.js';
import { encodeRle8 } from './rle.js';

const LCS_SRGB = 0x73524742;
const LCS_GM_IMAGES = 4;
const PIXELS_PER_METRE = 2835;

interface Layout {
  readonly bits: number;
  readonly compression: (typeof COMPRESSIONS)[number];
  readonly palette?: readonly Color[];
  readonly pixelBytes: number;
}

/** A file with its headers and palette written, and the zeroed part of it that is left for the pixels. */
function startFile({ width, height }: Size, layout: Layout): { file: Uint8Array; body: Uint8Array } {
  const { bits, compression, palette = [], pixelBytes } = layout;
  const headerSize = bits === 32 ? V5_HEADER : INFO_HEADER;
  const start = FILE_HEADER + headerSize + 4 * palette.length;
  const file = new Uint8Array(start + pixelBytes);
  const view = new DataView(file.buffer);
  const put = (at: number, ...words: number[]): void =>
    words.forEach((word, i) => view.setUint32(at + 4 * i, word, true));

  file.set([0x42, 0x4d]);
  put(2, file.length, 0, start, headerSize, width, height);
  view.setUint16(26, 1, true);
  view.setUint16(28, bits, true);
  put(30, COMPRESSIONS.indexOf(compression), pixelBytes, PIXELS_PER_METRE, PIXELS_PER_METRE, palette.length);
  put(54, ...palette.map((color) => (red(color) << 16) | (green(color) << 8) | blue(color)));
  if (bits === 32) {
    put(54, 0x00ff0000, 0x0000ff00, 0x000000ff, 0xff000000, LCS_SRGB);
    put(122, LCS_GM_IMAGES);
  }
  return { file, body: file.subarray(start) };
}

/** 24 bits with the 40-byte header, or 32 bits with alpha and a V5 header. By default, the smaller that is exact. */
export function writeBmp(image: ImageDataLike, bits: 24 | 32 = isOpaque(image) ? 24 : 32): Uint8Array {
  const { width, height, data } = image;
  const stride = strideOf(width, bits);
  const compression = bits === 32 ? 'bit fields' : 'none';
  const { file, body } = startFile(image, { bits, compression, pixelBytes: stride * height });
  for (let y = 0, from = 0; y < height; y++) {
    let to = (height - 1 - y) * stride;
    for (let x = 0; x < width; x++, from += 4) {
      body[to++] = data[from + 2];
      body[to++] = data[from + 1];
      body[to++] = data[from];
      if (bits === 32) body[to++] = data[from + 3];
    }
  }
  return file;
}

export function writeIndexedBmp(image: IndexedImage, bits: number): Uint8Array {
  const { width, height, indices, palette } = image;
  const stride = strideOf(width, bits);
  const { file, body } = startFile(image, {
    bits,
    compression: 'none',
    palette,
    pixelBytes: stride * height,
  });
  for (let y = 0; y < height; y++) {
    packSamples(indices.subarray(y * width, (y + 1) * width), bits, body, (height - 1 - y) * stride);
  }
  return file;
}

export function writeRle8Bmp(image: IndexedImage): Uint8Array {
  const runs = encodeRle8(image);
  const { palette } = image;
  const { file, body } = startFile(image, { bits: 8, compression: 'RLE8', palette, pixelBytes: runs.length });
  body.set(runs);
  return file;
}
