import { zlibSync } from 'fflate';
import type { ImageDataLike } from '../../pixels/frame-buffer.js';
import { crc32 } from './crc.js';

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const RGBA = 6;

function assemble(chunks: readonly (readonly [type: string, body: Uint8Array])[]): Uint8Array {
  const file = new Uint8Array(chunks.reduce((size, [, body]) => size + 12 + body.length, SIGNATURE.length));
  const view = new DataView(file.buffer);
  file.set(SIGNATURE);
  let at = SIGNATURE.length;
  for (const [type, body] of chunks) {
    const end = at + 8 + body.length;
    view.setUint32(at, body.length);
    file.set(new TextEncoder().encode(type), at + 4);
    file.set(body, at + 8);
    view.setUint32(end, crc32(file.subarray(at + 4, end)));
    at = end + 4;
  }
  return file;
}

/** 8-bit RGBA, with no colour profile, so every reader gets these very values. */
export function writePng({ width, height, data }: ImageDataLike): Uint8Array {
  const header = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, 8, RGBA, 0, 0, 0);
  new DataView(header.buffer).setUint32(0, width);
  new DataView(header.buffer).setUint32(4, height);
  const stride = width * 4;
  const rows = new Uint8Array((stride + 1) * height); // Each starts with its filter type: 0, none.
  for (let y = 0; y < height; y++)
    rows.set(data.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);
  return assemble([
    ['IHDR', header],
    ['IDAT', zlibSync(rows)],
    ['IEND', new Uint8Array()],
  ]);
}
