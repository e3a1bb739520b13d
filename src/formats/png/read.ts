import { checkLimits } from '../../document/limits.js';
import { rgba } from '../../pixels/color.js';
import { FrameBuffer } from '../../pixels/frame-buffer.js';
import type { Size } from '../../pixels/rect.js';
import { ByteReader, joinBytes } from '../byte-reader.js';
import type { Still } from '../contents.js';
import { corrupt, unsupported } from '../format-error.js';
import { inflateExactly } from '../inflate.js';
import { partOf, UNHEARD, type Report } from '../report.js';
import { chunksOf, GREY, GREY_ALPHA, INDEXED, isCritical, RGB, RGBA } from './chunks.js';
import { unfilterRow } from './filters.js';
import { rowReader, type PixelLayout } from './row-colors.js';

const COLOR_TYPES = new Map([
  [GREY, { channels: 1, depths: [1, 2, 4, 8, 16] }],
  [RGB, { channels: 3, depths: [8, 16] }],
  [INDEXED, { channels: 1, depths: [1, 2, 4, 8] }],
  [GREY_ALPHA, { channels: 2, depths: [8, 16] }],
  [RGBA, { channels: 4, depths: [8, 16] }],
]);

/** Each pass's first pixel and steps: x, y, dx, dy. */
const WHOLE = [[0, 0, 1, 1]];
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

interface Header extends Size {
  readonly colorType: number;
  readonly depth: number;
  readonly pixelBits: number;
  readonly interlaced: boolean;
}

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

function readPixels(header: Header, layout: PixelLayout, stream: Uint8Array, report: Report): FrameBuffer {
  const { width, height, pixelBits, interlaced } = header;
  const passes = (interlaced ? ADAM7 : WHOLE)
    .map(([left, top, dx, dy]) => {
      const columns = Math.ceil((width - left) / dx);
      const rows = Math.ceil((height - top) / dy);
      return { left, top, dx, dy, columns, rows, stride: Math.ceil((columns * pixelBits) / 8) };
    })
    .filter(({ columns, rows }) => columns > 0 && rows > 0);
  const size = passes.reduce((sum, { rows, stride }) => sum + rows * (stride + 1), 0);
  const raw = inflateExactly(stream, size, 'PNG', partOf(report, 0, 2));
  const image = new FrameBuffer(width, height);
  const readRow = rowReader(layout);
  let at = 0;
  for (const { left, top, dx, dy, columns, stride } of passes) {
    const spaced = new Uint32Array(dx > 1 ? columns : 0);
    let above: Uint8Array = new Uint8Array(stride);
    for (let y = top; y < height; y += dy, at += stride + 1) {
      const row = raw.subarray(at + 1, at + 1 + stride);
      unfilterRow(raw[at], row, above, Math.ceil(pixelBits / 8));
      readRow(row, dx > 1 ? spaced : image.pixels.subarray(y * width, (y + 1) * width));
      for (let i = 0; i < spaced.length; i++) image.pixels[y * width + left + i * dx] = spaced[i];
      above = row;
      if (y % 64 === 0) report.progress(0.5 + at / size / 2);
    }
  }
  return image;
}

/** Gives the stored values: gamma and colour profiles change nothing. `checkSize` throws to refuse a size. */
export function readPng(
  bytes: Uint8Array,
  report: Report = UNHEARD,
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
