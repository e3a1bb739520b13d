import { zlibSync } from 'fflate';
import { pixelIndex } from '../../document/color/indexed.js';
import { checkDecodedPixels } from '../../document/checks/limits.js';
import type { Color } from '../../pixels/color.js';
import { FrameBuffer } from '../../pixels/frame-buffer.js';
import { ByteReader } from '../binary/byte-reader.js';
import { adler32, checkInflatable, inflateExactly } from '../binary/inflate.js';
import { corrupt } from '../format-error.js';
import type { Bitmap } from './chunks.js';

// A pixel is one byte if indexed, two (level and alpha) if grey, and else four.

export function unpack({ width, height, compressed, data }: Bitmap, pixelBytes: number): Uint8Array {
  checkDecodedPixels(width * height);
  const size = width * height * pixelBytes;
  const reader = new ByteReader(data, 'Aseprite', false);
  if (!compressed || size === 0) return reader.bytes(size);
  checkInflatable(data, size, 'Aseprite');
  const bytes = new Uint8Array(size);
  inflateExactly(data, size, 'Aseprite', (part, at) => bytes.set(part, at));
  reader.skip(data.length - 4);
  if (reader.u32() !== adler32(bytes)) throw corrupt('Aseprite', 'its pixels fail their checksum');
  return bytes;
}

/** `lookup` gives the pixel for each index. */
export function unpackImage(bitmap: Bitmap, pixelBytes: number, lookup: readonly Color[]): FrameBuffer {
  const bytes = unpack(bitmap, pixelBytes);
  const image = new FrameBuffer(bitmap.width, bitmap.height);
  const { pixels } = image;
  if (pixelBytes === 4) image.data.set(bytes);
  else if (pixelBytes === 1) for (let at = 0; at < pixels.length; at++) pixels[at] = lookup[bytes[at]];
  else
    for (let at = 0; at < pixels.length; at++)
      pixels[at] = bytes[2 * at] * 0x10101 + (bytes[2 * at + 1] << 24);
  return image;
}

export interface PixelFormat {
  readonly pixelBytes: number;
  readonly transparent: number;
}

export const pack = (bytes: Uint8Array): Uint8Array => zlibSync(bytes, { level: 4 });

export function packImage({ pixels }: FrameBuffer, { pixelBytes, transparent }: PixelFormat): Uint8Array {
  if (pixelBytes === 4) return pack(new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength));
  const bytes = new Uint8Array(pixels.length * pixelBytes);
  for (let at = 0; at < pixels.length; at++) {
    if (pixelBytes === 1) bytes[at] = pixelIndex(pixels[at], transparent);
    else {
      bytes[2 * at] = pixels[at];
      bytes[2 * at + 1] = pixels[at] >>> 24;
    }
  }
  return pack(bytes);
}
