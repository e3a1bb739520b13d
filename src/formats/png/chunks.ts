import { ByteReader, hasText } from '../binary/byte-reader.js';
import { crc32 } from '../binary/crc.js';
import { corrupt } from '../format-error.js';
import type { FileReport } from '../report.js';

const SIGNATURE = '\x89PNG\r\n\x1a\n';

export type Chunk = readonly [type: string, body: Uint8Array];

export const GREY = 0;
export const RGB = 2;
export const INDEXED = 3;
export const GREY_ALPHA = 4;
export const RGBA = 6;

export const isCritical = (type: string): boolean => /^[A-Z]/.test(type);

/** The chunks before IEND, each as it is asked for. Those that decide a pixel must match their checksums. */
export function* chunksOf(bytes: Uint8Array, report: FileReport): Generator<Chunk, undefined> {
  const reader = new ByteReader(bytes, 'PNG', false);
  if (!hasText(reader.bytes(SIGNATURE.length), SIGNATURE)) throw corrupt('PNG', 'its signature is damaged');
  for (let hasPixels = false; ;) {
    if (reader.left === 0 && hasPixels)
      return void report.loss('It has no end marker, so it may have been cut short.');
    const length = reader.u32();
    const chunk = reader.bytes(4 + length);
    const checksum = reader.u32();
    const type = String.fromCharCode(...chunk.subarray(0, 4));
    if (!/^[a-z]{4}$/i.test(type)) throw corrupt('PNG', 'a chunk has no valid name');
    if (type === 'IEND') return;
    hasPixels ||= type === 'IDAT';
    // The header's claims are judged first, so that a size past the limits is named as that.
    yield [type, chunk.subarray(4)];
    if ((isCritical(type) || ['tRNS', 'fcTL', 'fdAT'].includes(type)) && crc32(chunk) !== checksum) {
      throw corrupt('PNG', `its ${type} chunk fails its checksum`);
    }
  }
}

export function assemble(chunks: readonly Chunk[]): Uint8Array {
  const file = new Uint8Array(chunks.reduce((size, [, body]) => size + 12 + body.length, SIGNATURE.length));
  const view = new DataView(file.buffer);
  const putText = (text: string, at: number): void => {
    for (let i = 0; i < text.length; i++) file[at + i] = text.charCodeAt(i);
  };
  putText(SIGNATURE, 0);
  let at = SIGNATURE.length;
  for (const [type, body] of chunks) {
    const end = at + 8 + body.length;
    view.setUint32(at, body.length);
    putText(type, at + 4);
    file.set(body, at + 8);
    view.setUint32(end, crc32(file.subarray(at + 4, end)));
    at = end + 4;
  }
  return file;
}
