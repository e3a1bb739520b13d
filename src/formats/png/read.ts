import { checkLimits } from '../../document/limits.js';
import { rgba } from '../../pixels/color.js';
import type { Size } from '../../pixels/rect.js';
import { ByteReader, joinBytes } from '../byte-reader.js';
import type { Still } from '../contents.js';
import { corrupt, unsupported } from '../format-error.js';
import { UNHEARD, type FileReport } from '../report.js';
import { chunksOf, GREY, GREY_ALPHA, INDEXED, isCritical, RGB, RGBA } from './chunks.js';
import type { PixelLayout } from './row-colors.js';
import { readPixels, type Header } from './scanlines.js';

const COLOR_TYPES = new Map([
  [GREY, { channels: 1, depths: [1, 2, 4, 8, 16] }],
  [RGB, { channels: 3, depths: [8, 16] }],
  [INDEXED, { channels: 1, depths: [1, 2, 4, 8] }],
  [GREY_ALPHA, { channels: 2, depths: [8, 16] }],
  [RGBA, { channels: 4, depths: [8, 16] }],
]);

function readHeader(body: Uint8Array, checkSize: (size: Size) => void): Header {
  const reader = new ByteReader(body, 'PNG', false);
  const size = { width: reader.u32(), height: reader.u32() };
  checkSize(size);
  const [depth, colorType, compression, filtering, interlace] = reader.bytes(5);
  const type = COLOR_TYPES.get(colorType);
  if (!type?.depths.includes(depth))
    throw corrupt('PNG', `there is no colour type ${colorType} of depth ${depth}`);
  if (compression || filtering || interlace > 1) throw corrupt('PNG', 'its header names an unknown method');
  return { ...size, colorType, depth, pixelBits: type.channels * depth, interlaced: interlace === 1 };
}

function layoutOf({ colorType, depth }: Header, table: Uint8Array, transparency: Uint8Array): PixelLayout {
  if (colorType !== INDEXED) {
    const samples = Math.min(3, transparency.length >> 1);
    const key = Array.from(
      { length: samples },
      (_, i) => (transparency[2 * i] << 8) | transparency[2 * i + 1],
    );
    return { colorType, depth, key, palette: [] };
  }
  if (table.length < 3) throw corrupt('PNG', 'it is indexed but has no palette');
  const palette = Array.from({ length: Math.min(256, Math.floor(table.length / 3)) }, (_, i) =>
    rgba(table[3 * i], table[3 * i + 1], table[3 * i + 2], transparency[i] ?? 255),
  );
  return { colorType, depth, key: [], palette };
}

/** Gives the stored values: gamma and colour profiles change nothing. `checkSize` throws to refuse a size. */
export function readPng(
  bytes: Uint8Array,
  report: FileReport = UNHEARD,
  checkSize: (size: Size) => void = checkLimits,
): Still {
  let header: Header | undefined;
  let table: Uint8Array = new Uint8Array();
  let transparency: Uint8Array = new Uint8Array();
  const data: Uint8Array[] = [];
  for (const [type, body] of chunksOf(bytes)) {
    if (type === 'CgBI') throw unsupported("Apple's CgBI variant of PNG");
    if (!header && type !== 'IHDR') break;
    if (!header) header = readHeader(body, checkSize);
    else if (type === 'PLTE') table = body;
    else if (type === 'tRNS') transparency = body;
    else if (type === 'IDAT') data.push(body);
    else if (type === 'acTL') report.loss('Only the first image of this animated PNG is read.');
    else if (isCritical(type)) throw corrupt('PNG', `it has an unexpected ${type} chunk`);
  }
  if (!header) throw corrupt('PNG', 'it does not start with a header');
  if (data.length === 0) throw corrupt('PNG', 'it has no image data');
  if (header.depth === 16) report.loss('Its 16-bit samples are rounded to 8 bits.');
  const layout = layoutOf(header, table, transparency);
  const image = readPixels(header, layout, joinBytes(data), report);
  return header.colorType === INDEXED ? { image, palette: layout.palette } : { image };
}
