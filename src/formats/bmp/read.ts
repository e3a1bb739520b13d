import { rgba, TRANSPARENT } from '../../pixels/color.js';
import { FrameBuffer } from '../../pixels/frame-buffer.js';
import { sampleAt } from '../binary/packed-samples.js';
import type { Still } from '../contents.js';
import { truncated } from '../format-error.js';
import { indexedStill, withHoles } from '../images/indexed-files.js';
import { readPng } from '../png/read.js';
import { UNHEARD, type FileReport } from '../report.js';
import { readBmpHeader, strideOf, type BmpHeader } from './header.js';
import { walkRle } from './rle.js';

/** Takes one bit field out of a pixel and scales it to 0–255. */
function channelOf(mask: number, absent: number): (pixel: number) => number {
  if (mask === 0) return () => absent;
  const shift = 31 - Math.clz32(mask & -mask);
  const scale = 255 / (mask >>> shift);
  return (pixel) => Math.round(((pixel & mask) >>> shift) * scale);
}

const rowOffset = ({ width, height, topDown }: BmpHeader, row: number): number =>
  (topDown ? row : height - 1 - row) * width;

/** An indexed file gives its indices in place of colours. */
function readRows(data: Uint8Array, header: BmpHeader, report: FileReport): FrameBuffer {
  const { width, height, bits, masks } = header;
  const stride = strideOf(width, bits);
  if (data.length < stride * (height - 1) + Math.ceil((width * bits) / 8)) throw truncated('BMP');
  const image = new FrameBuffer(width, height);
  const [r, g, b, a] = masks.map((mask, channel) => channelOf(mask, channel === 3 ? 255 : 0));
  const hasSpareByte = bits === 32 && header.compression === 'none' && masks[3] === 0;
  let spareVaries = false;
  for (let row = 0; row < height; row++) {
    const bytes = data.subarray(row * stride, (row + 1) * stride);
    const colors = image.pixels.subarray(rowOffset(header, row));
    for (let x = 0, at = 0; x < width; x++, at += bits >> 3) {
      if (bits <= 8) colors[x] = sampleAt(bytes, x, bits);
      else if (bits === 24) colors[x] = rgba(bytes[at + 2], bytes[at + 1], bytes[at]);
      else {
        const high = bits === 32 ? (bytes[at + 2] << 16) | (bytes[at + 3] << 24) : 0;
        const pixel = bytes[at] | (bytes[at + 1] << 8) | high;
        colors[x] = rgba(r(pixel), g(pixel), b(pixel), a(pixel));
        spareVaries ||= hasSpareByte && bytes[at + 3] !== data[3];
      }
    }
    report.progress(row / height);
  }
  if (spareVaries) report.loss('Its header declares no alpha, so the fourth byte of each pixel is ignored.');
  return image;
}

/** Pixels that the data skips stay transparent. */
function readRuns(data: Uint8Array, header: BmpHeader): FrameBuffer {
  walkRle(data, header); // A few bytes can claim any size: see that they are sound before allocating it.
  const image = new FrameBuffer(header.width, header.height);
  walkRle(data, header, (x, row, color) => (image.pixels[rowOffset(header, row) + x] = color));
  return image;
}

export function readBmp(bytes: Uint8Array, report: FileReport = UNHEARD): Still {
  const header = readBmpHeader(bytes);
  const data = bytes.subarray(header.start);
  if (header.compression === 'PNG') return readPng(data, report);
  const hasRuns = header.compression.startsWith('RLE');
  const image = hasRuns ? readRuns(data, header) : readRows(data, header, report);
  if (header.palette.length === 0) return { image };
  const skipped = hasRuns && image.pixels.includes(TRANSPARENT) && image.pixels.slice();
  const still = indexedStill(image, header.palette, report);
  return skipped ? withHoles(still, (at) => skipped[at] === TRANSPARENT) : still;
}
