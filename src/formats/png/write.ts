import { Zlib, zlibSync } from 'fflate';
import { alpha, blue, green, red } from '../../pixels/color.js';
import type { ImageDataLike } from '../../pixels/frame-buffer.js';
import type { Size } from '../../pixels/rect.js';
import { packSamples } from '../binary/packed-samples.js';
import type { IndexedImage } from '../images/indexed-image.js';
import { UNHEARD, type FileReport } from '../report.js';
import { assemble, INDEXED, RGBA, type Chunk } from './chunks.js';
import { filterFor, filterRow } from './filter-choice.js';

/** More than this is deflated a strip at a time, which bounds memory and gives progress. */
const STRIP_BYTES = 2 ** 22;

/** Writes row `y`, its filter's number first, into the zeroed bytes of `target` from offset `at`. */
type RowWriter = (y: number, target: Uint8Array, at: number) => void;

export const END: Chunk = ['IEND', new Uint8Array()];

export function header({ width, height }: Size, depth: number, colorType: number): Chunk {
  const body = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, depth, colorType, 0, 0, 0);
  new DataView(body.buffer).setUint32(0, width);
  new DataView(body.buffer).setUint32(4, height);
  return ['IHDR', body];
}

function dataChunks(height: number, stride: number, writeRow: RowWriter, report: FileReport): Chunk[] {
  const stripRows = Math.floor(STRIP_BYTES / stride);
  const strip = (top: number): Uint8Array => {
    const rows = Math.min(stripRows, height - top);
    const bytes = new Uint8Array(rows * (stride + 1));
    for (let row = 0; row < rows; row++) writeRow(top + row, bytes, row * (stride + 1));
    return bytes;
  };
  if (height <= stripRows) return [['IDAT', zlibSync(strip(0), { level: 3 })]];
  const chunks: Chunk[] = [];
  // One level more makes up for the seams between strips.
  const deflater = new Zlib({ level: 4 }, (body) => chunks.push(['IDAT', body]));
  for (let top = 0; top < height; top += stripRows) {
    report.progress(top / height);
    deflater.push(strip(top), top + stripRows >= height);
  }
  return chunks;
}

export function rgbaData(image: ImageDataLike, report: FileReport): Chunk[] {
  const filter = filterFor(image);
  const writeRow: RowWriter = (y, target, at) => filterRow(filter, image, y, target, at);
  return dataChunks(image.height, image.width * 4, writeRow, report);
}

/** 8-bit RGBA, with no colour profile, so every reader gets these very values. */
export const writePng = (image: ImageDataLike, report: FileReport = UNHEARD): Uint8Array =>
  assemble([header(image, 8, RGBA), ...rgbaData(image, report), END]);

/** At the smallest depth that holds the palette. */
export function writeIndexedPng(image: IndexedImage, report: FileReport = UNHEARD): Uint8Array {
  const { width, height, indices, palette } = image;
  const depth = [1, 2, 4].find((bits) => palette.length <= 2 ** bits) ?? 8;
  const table = Uint8Array.from(palette.flatMap((color) => [red(color), green(color), blue(color)]));
  const alphas = Uint8Array.from(
    palette.slice(0, palette.findLastIndex((color) => alpha(color) < 255) + 1),
    alpha,
  );
  const writeRow: RowWriter = (y, target, at) =>
    packSamples(indices.subarray(y * width, (y + 1) * width), depth, target, at + 1);
  return assemble([
    header(image, depth, INDEXED),
    ['PLTE', table],
    ...(alphas.length > 0 ? [['tRNS', alphas] as const] : []),
    ...dataChunks(height, Math.ceil((width * depth) / 8), writeRow, report),
    END,
  ]);
}
