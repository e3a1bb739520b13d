import type { ImageDataLike } from '../../pixels/frame-buffer.js';

const FILE_HEADER = 14;
const INFO_HEADER = 40;
const V5_HEADER = 124;
const BI_BITFIELDS = 3;
const LCS_SRGB = 0x73524742;
const LCS_GM_IMAGES = 4;
const PIXELS_PER_METRE = 2835;

function isOpaque({ data }: ImageDataLike): boolean {
  for (let at = 3; at < data.length; at += 4) if (data[at] !== 255) return false;
  return true;
}

/** An opaque image becomes 24-bit with the 40-byte header; any other, 32-bit with a V5 header. */
export function writeBmp(image: ImageDataLike): Uint8Array {
  const { width, height, data } = image;
  const opaque = isOpaque(image);
  const bytesPerPixel = opaque ? 3 : 4;
  const stride = Math.ceil((width * bytesPerPixel) / 4) * 4;
  const start = FILE_HEADER + (opaque ? INFO_HEADER : V5_HEADER);
  const file = new Uint8Array(start + stride * height);
  const view = new DataView(file.buffer);
  const put = (at: number, ...words: number[]): void =>
    words.forEach((word, i) => view.setUint32(at + 4 * i, word, true));

  file.set([0x42, 0x4d]);
  put(2, file.length, 0, start, start - FILE_HEADER, width, height);
  view.setUint16(26, 1, true);
  view.setUint16(28, bytesPerPixel * 8, true);
  put(30, opaque ? 0 : BI_BITFIELDS, stride * height, PIXELS_PER_METRE, PIXELS_PER_METRE);
  if (!opaque) {
    put(54, 0x00ff0000, 0x0000ff00, 0x000000ff, 0xff000000, LCS_SRGB);
    put(122, LCS_GM_IMAGES);
  }

  for (let y = 0, from = 0; y < height; y++) {
    let to = start + (height - 1 - y) * stride;
    for (let x = 0; x < width; x++, from += 4) {
      file[to++] = data[from + 2];
      file[to++] = data[from + 1];
      file[to++] = data[from];
      if (!opaque) file[to++] = data[from + 3];
    }
  }
  return file;
}
