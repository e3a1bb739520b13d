import { withAlpha } from '../../pixels/color.js';
import { ByteReader, hasText } from '../binary/byte-reader.js';
import { ByteWriter } from '../binary/byte-writer.js';
import { sampleAt } from '../binary/packed-samples.js';
import { FILE_HEADER, INFO_HEADER, strideOf } from '../bmp/header.js';
import { readBmp } from '../bmp/read.js';
import type { Still } from '../contents.js';
import { corrupt, truncated, unsupported } from '../format-error.js';
import { withHoles } from '../images/indexed-files.js';
import { readPng } from '../png/read.js';
import type { FileReport } from '../report.js';

interface Entry {
  readonly width: number;
  readonly height: number;
  readonly bits: number;
  readonly data: Uint8Array;
}

const isPng = (data: Uint8Array): boolean => hasText(data, '\x89PNG');

/** The directory cannot give a side over 256, and often lacks the depth, so both come from the image. */
function entryOf(data: Uint8Array): Entry {
  const header = new ByteReader(data, 'ICO', !isPng(data));
  header.skip(isPng(data) ? 16 : 4);
  if (isPng(data)) return { width: header.u32(), height: header.u32(), bits: 32, data };
  // A bitmap counts the rows of its mask too.
  return { width: header.i32(), height: header.i32() >> 1, bits: header.u32() >>> 16, data };
}

/** A BMP without its file header, and after its pixels a mask of one bit for each, set where it is transparent. */
function readBitmap({ width, height, bits, data }: Entry, report: FileReport): Still {
  const header = new ByteReader(data, 'ICO');
  const [headerSize, , , , compression, , , , colorsUsed] = Array.from({ length: 9 }, () => header.u32());
  if (headerSize < INFO_HEADER || height < 1) throw corrupt('ICO', 'the header of a bitmap is damaged');
  if (compression !== 0) throw unsupported('ICO with a compressed bitmap');
  const start = headerSize + 4 * (colorsUsed || (bits <= 8 ? 2 ** bits : 0));
  const end = start + strideOf(width, bits) * height;
  if (end > data.length) throw truncated('ICO');
  const file = new ByteWriter()
    .u8(0x42, 0x4d)
    .u32(0, 0, FILE_HEADER + start)
    .bytes(data)
    .finish();
  new DataView(file.buffer).setInt32(FILE_HEADER + 8, height, true);
  // The fourth byte of a pixel, which a BMP would say that it ignores, is taken below.
  const still = readBmp(file, bits === 32 ? { ...report, loss() {} } : report);
  const { pixels } = still.image;
  const rowOf = (at: number): number => height - 1 - Math.floor(at / width);
  const alphaAt = (at: number): number => data[start + 4 * (rowOf(at) * width + (at % width)) + 3];
  if (bits === 32 && pixels.some((_, at) => alphaAt(at) > 0)) {
    pixels.forEach((color, at) => (pixels[at] = withAlpha(color, alphaAt(at))));
    return still;
  }
  const [mask, stride] = [data.subarray(end), strideOf(width, 1)];
  if (mask.length < stride * height) throw truncated('ICO');
  const isHole = (at: number): boolean => sampleAt(mask, 8 * stride * rowOf(at) + (at % width), 1) === 1;
  return pixels.some((_, at) => isHole(at)) ? withHoles(still, isHole) : still;
}

/** The largest of its images, and of those the deepest. */
export function readIco(bytes: Uint8Array, report: FileReport): Still {
  const directory = new ByteReader(bytes, 'ICO');
  directory.skip(4);
  const entries = Array.from({ length: directory.u16() }, () => {
    directory.skip(8);
    const [size, offset] = [directory.u32(), directory.u32()];
    if (offset + size > bytes.length) throw truncated('ICO');
    return entryOf(bytes.subarray(offset, offset + size));
  });
  const [best, ...others] = entries.sort(
    (a, b) => b.width * b.height - a.width * a.height || b.bits - a.bits,
  );
  if (!best) throw corrupt('ICO', 'it has no image');
  const still = isPng(best.data) ? readPng(best.data, report) : readBitmap(best, report);
  const sizes = [...new Set(others.map(({ width, height }) => `${width} × ${height}`))].slice(0, 12);
  if (sizes.length > 0) report.loss(`Only its largest image is read, and not ${sizes.join(', ')}.`);
  return still;
}
