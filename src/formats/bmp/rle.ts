import { indexPixel } from '../../document/color/indexed.js';
import { rgba, type Color } from '../../pixels/color.js';
import { ByteReader } from '../binary/byte-reader.js';
import { sampleAt } from '../binary/packed-samples.js';
import { corrupt } from '../format-error.js';
import type { IndexedImage } from '../images/indexed-image.js';
import { strideOf, type BmpHeader } from './header.js';

const END_OF_ROW = 0;
const END_OF_IMAGE = 1;
const JUMP = 2;

/** Walks RLE4, RLE8 or RLE24 data. `row` counts in the file's order, and pixels that it skips are not visited. An index comes as an opaque pixel's red. */
export function walkRle(
  data: Uint8Array,
  header: BmpHeader,
  visit?: (x: number, row: number, color: Color) => void,
): void {
  const { width, height, bits } = header;
  const reader = new ByteReader(data, 'BMP');
  // Some programs encode the padding of each row too.
  const paddedWidth = (strideOf(width, bits) * 8) / bits;
  let x = 0;
  let row = 0;

  /** The `count` pixels repeat those in `samples`. */
  const put = (samples: Uint8Array, count: number): void => {
    if (x + count > paddedWidth || row >= height) throw corrupt('BMP', 'a run goes past its declared size');
    const period = (samples.length * 8) / bits;
    for (let i = 0; visit && i < count && x + i < width; i++) {
      const at = i % period;
      const color =
        bits === 24
          ? rgba(samples[3 * at + 2], samples[3 * at + 1], samples[3 * at])
          : indexPixel(sampleAt(samples, at, bits), -1);
      visit(x + i, row, color);
    }
    x += count;
  };

  while (reader.left > 0 || row < height) {
    const count = reader.u8();
    if (count > 0) {
      put(reader.bytes(bits === 24 ? 3 : 1), count);
      continue;
    }
    const code = reader.u8();
    if (code === END_OF_IMAGE) return;
    if (code === END_OF_ROW) {
      x = 0;
      row += 1;
    } else if (code === JUMP) {
      x += reader.u8();
      row += reader.u8();
    } else {
      const length = Math.ceil((code * bits) / 8);
      put(reader.bytes(length), code);
      reader.skip(length % 2);
    }
  }
}

/** RLE8 data, bottom row first. */
export function encodeRle8({ width, height, indices }: IndexedImage): Uint8Array {
  const data = new Uint8Array((2 * width + 2) * height);
  let size = 0;
  const emit = (first: number, second: number): void => {
    data[size++] = first;
    data[size++] = second;
  };
  for (let y = height - 1; y >= 0; y--) {
    const row = indices.subarray(y * width, (y + 1) * width);
    const startsRun = (x: number): boolean => row[x] === row[x + 1] && row[x] === row[x + 2];
    for (let x = 0, count; x < width; x += count) {
      const most = Math.min(255, width - x);
      for (count = 0; count < most && !startsRun(x + count);) count++;
      // Counts under 3 are escape codes, so a literal stretch has at least 3 pixels.
      if (count >= 3) {
        emit(0, count);
        data.set(row.subarray(x, x + count), size);
        size += count + (count % 2);
      } else {
        for (count = 1; count < most && row[x + count] === row[x];) count++;
        emit(count, row[x]);
      }
    }
    emit(0, y > 0 ? END_OF_ROW : END_OF_IMAGE);
  }
  return data.subarray(0, size);
}
