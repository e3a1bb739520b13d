import { ByteReader, hasText } from '../binary/byte-reader.js';
import { adler32, inflateExactly } from '../binary/inflate.js';
import { corrupt, FormatError, truncated } from '../format-error.js';

/** The most that a font's file, or its tables once inflated, may take. */
const MOST_BYTES = 64 * 2 ** 20;

/** A font's tables, by their four-letter tags. */
export type FontTables = ReadonlyMap<string, Uint8Array>;

const WANTED = 'Jaggies reads TTF, OTF and WOFF';

export function checkFontSize(bytes: number): void {
  if (bytes > MOST_BYTES) throw new RangeError('The font is past the limit of 64 MiB');
}

function checkSignature(bytes: Uint8Array): void {
  if (bytes.length === 0) throw new FormatError('The file is empty');
  if (hasText(bytes, 'wOF2')) throw new FormatError(`WOFF2 is not supported. ${WANTED}`);
  if (hasText(bytes, 'ttcf'))
    throw new FormatError(`A collection of fonts (TTC) is not supported. ${WANTED}`);
  if (!['\0\x01\0\0', 'true', 'OTTO', 'wOFF'].some((signature) => hasText(bytes, signature)))
    throw new FormatError(`The file is not a font. ${WANTED}`);
}

function inflated(stream: Uint8Array, size: number, tag: string): Uint8Array {
  const table = new Uint8Array(size);
  try {
    inflateExactly(stream, size, 'font', (part, at) => table.set(part, at));
    if (new ByteReader(stream.subarray(-4), 'font', false).u32() === adler32(table)) return table;
  } catch {
    // Its message would speak of pixels.
  }
  throw corrupt('font', `its compressed table ${tag.trim()} is damaged`);
}

/** Those of the tables named in `tags` that a TTF, OTF or WOFF file has. */
export function readTables(bytes: Uint8Array, tags: readonly string[]): FontTables {
  checkFontSize(bytes.length);
  checkSignature(bytes);
  const isWoff = hasText(bytes, 'wOFF');
  const reader = new ByteReader(bytes, 'font', false);
  reader.skip(isWoff ? 12 : 4);
  const count = reader.u16();
  reader.skip(isWoff ? 30 : 6);
  const tables = new Map<string, Uint8Array>();
  for (let index = 0, total = 0; index < count; index++) {
    const tag = String.fromCharCode(...reader.bytes(4));
    if (!isWoff) reader.skip(4);
    const [offset, length] = [reader.u32(), reader.u32()];
    const size = isWoff ? reader.u32() : length;
    if (isWoff) reader.skip(4);
    if (offset + length > bytes.length) throw truncated('font');
    if (!tags.includes(tag)) continue;
    checkFontSize((total += size));
    const stored = bytes.subarray(offset, offset + length);
    tables.set(tag, size > length ? inflated(stored, size, tag) : stored);
  }
  return tables;
}

/** A plain TTF or OTF file of these tables, with no checksums. */
export function joinTables(tables: FontTables): ArrayBuffer {
  let offset = 12 + 16 * tables.size;
  const file = new Uint8Array([...tables.values()].reduce((size, table) => size + table.length, offset));
  const view = new DataView(file.buffer);
  const writeTag = (tag: string, at: number): void =>
    file.set(
      [...tag].map((letter) => letter.charCodeAt(0)),
      at,
    );
  writeTag(tables.has('glyf') ? '\0\x01\0\0' : 'OTTO', 0);
  view.setUint16(4, tables.size);
  [...tables].forEach(([tag, table], index) => {
    writeTag(tag, 12 + 16 * index);
    view.setUint32(20 + 16 * index, offset);
    view.setUint32(24 + 16 * index, table.length);
    file.set(table, offset);
    offset += table.length;
  });
  return file.buffer;
}

export const viewOf = (table: Uint8Array): DataView =>
  new DataView(table.buffer, table.byteOffset, table.length);
