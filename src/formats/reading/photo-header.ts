import { checkLimits } from '../../document/checks/limits.js';
import type { Size } from '../../pixels/rect.js';
import { ByteReader, hasText } from '../binary/byte-reader.js';
import { corrupt, truncated } from '../format-error.js';
import type { FileReport } from '../report.js';

// The browser decodes JPEG and WebP. Their headers are read here first: it knows nothing of our limits,
// and shows a truncated file as if it were whole.

const START_OF_SCAN = 0xda;
const END_OF_IMAGE = 0xd9;
const isStartOfFrame = (marker: number): boolean =>
  marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);

export function checkJpeg(bytes: Uint8Array): void {
  const reader = new ByteReader(bytes, 'JPEG', false);
  reader.skip(2);
  for (let marker = 0; marker !== START_OF_SCAN;) {
    while (reader.u8() !== 0xff);
    do marker = reader.u8();
    while (marker === 0xff);
    const segment = reader.section(reader.u16() - 2);
    if (!isStartOfFrame(marker)) continue;
    segment.skip(1);
    checkLimits({ height: segment.u16(), width: segment.u16() });
  }
  let end = bytes.indexOf(0xff, reader.at);
  while (end >= 0 && bytes[end + 1] !== END_OF_IMAGE) end = bytes.indexOf(0xff, end + 1);
  if (end < 0) throw truncated('JPEG');
}

function webpSize(bytes: Uint8Array, report: FileReport): Size {
  const file = new ByteReader(bytes, 'WebP');
  file.skip(4);
  const reader = file.section(file.u32());
  const kind = reader.bytes(12).subarray(4, 8);
  const u24 = (): number => reader.u16() + (reader.u8() << 16);
  if (hasText(kind, 'VP8X')) {
    if (reader.u32() & 2) report.loss('Only the first frame of this animated WebP is read.');
    return { width: u24() + 1, height: u24() + 1 };
  }
  if (hasText(kind, 'VP8L')) {
    reader.skip(1);
    const bits = reader.u32();
    return { width: (bits & 0x3fff) + 1, height: ((bits >>> 14) & 0x3fff) + 1 };
  }
  if (!hasText(kind, 'VP8 ')) throw corrupt('WebP', 'it does not start with an image');
  reader.skip(6);
  return { width: reader.u16() & 0x3fff, height: reader.u16() & 0x3fff };
}

export const checkWebp = (bytes: Uint8Array, report: FileReport): void =>
  checkLimits(webpSize(bytes, report));
