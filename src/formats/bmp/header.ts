import { checkLimits } from '../../document/checks/limits.js';
import { rgba, type Color } from '../../pixels/color.js';
import type { Size } from '../../pixels/rect.js';
import { ByteReader } from '../binary/byte-reader.js';
import { corrupt, truncated, unsupported } from '../format-error.js';

export const FILE_HEADER = 14;
export const INFO_HEADER = 40;
export const V5_HEADER = 124;
const CORE_HEADER = 12;
const WINDOWS_HEADERS = [INFO_HEADER, 52, 56, 108, V5_HEADER];

/** By the number in the header. OS/2 gives 3 and 4 other meanings. */
export const COMPRESSIONS = [
  'none',
  'RLE8',
  'RLE4',
  'bit fields',
  'JPEG',
  'PNG',
  'alpha bit fields',
] as const;
type Compression = (typeof COMPRESSIONS)[number] | 'Huffman' | 'RLE24';

const DEPTHS: Partial<Record<Compression, readonly number[]>> = {
  none: [1, 2, 4, 8, 16, 24, 32],
  RLE4: [4],
  RLE8: [8],
  RLE24: [24],
  'bit fields': [16, 32],
  'alpha bit fields': [16, 32],
};

export interface BmpHeader extends Size {
  readonly topDown: boolean;
  readonly bits: number;
  readonly compression: Compression;
  /** Red, green, blue and alpha, for pixels of 16 bits or more. */
  readonly masks: readonly number[];
  /** Empty for pixels of more than 8 bits. */
  readonly palette: readonly Color[];
  /** Where the pixels start in the file. */
  readonly start: number;
}

function compressionOf(code: number, bits: number): Compression {
  if (code === 3 && bits === 1) return 'Huffman';
  if (code === 4 && bits === 24) return 'RLE24';
  return COMPRESSIONS[code];
}

function checkEncoding(compression: Compression | undefined, bits: number): void {
  if (!compression) throw corrupt('BMP', 'its header names an unknown compression');
  if (compression === 'PNG') return;
  const depths = DEPTHS[compression];
  if (!depths) throw unsupported(`BMP with ${compression} compression`);
  if (bits === 64) throw unsupported('BMP with 64 bits a pixel');
  if (!depths.includes(bits)) throw corrupt('BMP', `its header gives ${bits} bits a pixel`);
}

export function readBmpHeader(bytes: Uint8Array): BmpHeader {
  const file = new ByteReader(bytes, 'BMP');
  file.skip(10);
  const start = file.u32();
  const size = file.u32();
  const isCore = size === CORE_HEADER;
  if (!isCore && !WINDOWS_HEADERS.includes(size) && (size < 16 || size > 64)) {
    throw corrupt('BMP', `no version has a header of ${size} bytes`);
  }
  // OS/2 may cut its header short, and the missing fields are then zero.
  const padded = new Uint8Array(V5_HEADER);
  padded.set(file.bytes(size - 4));
  const info = new ByteReader(padded, 'BMP');
  const [width, signedHeight] = isCore ? [info.u16(), info.u16()] : [info.i32(), info.i32()];
  const height = Math.abs(signedHeight);
  checkLimits({ width, height });
  info.skip(2);
  const bits = info.u16();
  const compression = compressionOf(info.u32(), bits);
  checkEncoding(compression, bits);
  info.skip(12);
  const colorsUsed = info.u32();
  info.skip(4);

  let masks = bits === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, 0];
  if (compression.endsWith('bit fields')) {
    const source = size === INFO_HEADER ? file : info;
    const hasAlpha = source === info || compression === 'alpha bit fields';
    masks = [source.u32(), source.u32(), source.u32(), hasAlpha ? source.u32() : 0];
    if (masks.every((mask) => mask === 0)) throw corrupt('BMP', 'its bit fields are empty');
  } else if (bits === 32 && WINDOWS_HEADERS.includes(size)) {
    info.skip(12);
    if (info.u32() === 0xff000000) masks[3] = 0xff000000;
  }

  if (start > bytes.length) throw truncated('BMP');
  if (start < file.at) throw corrupt('BMP', 'its pixels start inside its header');
  const entry = isCore ? 3 : 4;
  const room = Math.floor((start - file.at) / entry);
  const isIndexed = bits <= 8 && compression !== 'PNG';
  const palette = Array.from({ length: isIndexed ? Math.min(colorsUsed || 256, 2 ** bits, room) : 0 }, () => {
    const [b, g, r] = file.bytes(entry);
    return rgba(r, g, b);
  });
  if (isIndexed && palette.length === 0) throw corrupt('BMP', 'it is indexed but has no palette');
  return { width, height, topDown: signedHeight < 0, bits, compression, masks, palette, start };
}

/** Rows are padded to four bytes. */
export const strideOf = (width: number, bits: number): number => Math.ceil((width * bits) / 32) * 4;
