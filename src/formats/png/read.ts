import { checkLimits } from '../../document/checks/limits.js';
import { rgba, type Color } from '../../pixels/color.js';
import type { Size } from '../../pixels/rect.js';
import { ByteReader, joinBytes } from '../binary/byte-reader.js';
import type { Still } from '../contents.js';
import { corrupt, unsupported } from '../format-error.js';
import { indexedStill } from '../images/indexed-files.js';
import { UNHEARD, type FileReport } from '../report.js';
import { chunksOf, GREY, GREY_ALPHA, INDEXED, isCritical, RGB, RGBA, type Chunk } from './chunks.js';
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

/** Bits above the depth mean nothing. */
const transparentSamples = ({ depth }: Header, body: Uint8Array): number[] =>
  Array.from(
    { length: Math.min(3, body.length >> 1) },
    (_, i) => ((body[2 * i] << 8) | body[2 * i + 1]) & (2 ** depth - 1),
  );

function paletteOf(table: Uint8Array, alphas: Uint8Array): Color[] {
  if (table.length < 3) throw corrupt('PNG', 'it is indexed but has no palette');
  return Array.from({ length: Math.min(256, Math.floor(table.length / 3)) }, (_, i) =>
    rgba(table[3 * i], table[3 * i + 1], table[3 * i + 2], alphas[i] ?? 255),
  );
}

/** A file whose pixels are still packed. */
export interface Png {
  readonly size: Size;
  /** Those with pixels, and those that make an animation of them. */
  readonly chunks: readonly Chunk[];
  /** Unpacks the file's own image, or else a frame. */
  unpack(report: FileReport, frame?: { size: Size; data: readonly Uint8Array[] }): Still;
}

/** `checkSize` throws to refuse a size. */
export function openPng(
  bytes: Uint8Array,
  report: FileReport,
  checkSize: (size: Size) => void = checkLimits,
): Png {
  let found: Header | undefined;
  let table: Uint8Array = new Uint8Array();
  let transparency: Uint8Array = new Uint8Array();
  const chunks: Chunk[] = [];
  for (const [type, body] of chunksOf(bytes, report)) {
    if (type === 'CgBI') throw unsupported("Apple's CgBI variant of PNG");
    if (!found && type !== 'IHDR') break;
    if (!found) found = readHeader(body, checkSize);
    else if (type === 'PLTE') table = body;
    else if (type === 'tRNS') transparency = body;
    else if (['IDAT', 'acTL', 'fcTL', 'fdAT'].includes(type)) chunks.push([type, body]);
    else if (isCritical(type)) throw corrupt('PNG', `it has an unexpected ${type} chunk`);
  }
  const header = found;
  if (!header) throw corrupt('PNG', 'it does not start with a header');
  const size = { width: header.width, height: header.height };
  const own = { size, data: chunks.flatMap(([type, body]) => (type === 'IDAT' ? [body] : [])) };
  if (header.depth === 16) report.loss('Its 16-bit samples are rounded to 8 bits.');
  const palette = header.colorType === INDEXED ? paletteOf(table, transparency) : undefined;
  const layout = { ...header, key: transparentSamples(header, transparency) };
  const unpack: Png['unpack'] = (report, { size, data } = own) => {
    if (data.length === 0) throw corrupt('PNG', 'it has no image data');
    const image = readPixels({ ...header, ...size }, layout, joinBytes(data), report);
    return palette ? indexedStill(image, palette, report) : { image };
  };
  return { size, chunks, unpack };
}

/** The one image, as stored: gamma and colour profiles change nothing. */
export const readPng = (
  bytes: Uint8Array,
  report: FileReport = UNHEARD,
  checkSize?: (size: Size) => void,
): Still => openPng(bytes, report, checkSize).unpack(report);
