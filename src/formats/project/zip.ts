import { Inflate, strFromU8 } from 'fflate';
import { crc32 } from '../binary/crc.js';
import { BEST_RATIO } from '../binary/inflate.js';

// fflate's own reader neither checks CRCs nor stops at an entry's declared size, so the directory is read here.

export interface ZipEntry {
  /** What the directory declares. Nothing has been inflated yet. */
  readonly size: number;
  /** Throws as soon as the entry outgrows its declared size. */
  read(): Uint8Array;
}

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const STORED = 0;
const DEFLATED = 8;
const CHUNK = 16_384;

function inflate(name: string, packed: Uint8Array, size: number): Uint8Array {
  if (size > packed.length * BEST_RATIO) throw new RangeError(`${name} declares more than it can hold`);
  const bytes = new Uint8Array(size);
  let length = 0;
  const stream = new Inflate((chunk) => {
    if (length + chunk.length <= size) bytes.set(chunk, length);
    length += chunk.length;
  });
  for (let at = 0; at < packed.length && length <= size; at += CHUNK) {
    try {
      stream.push(packed.subarray(at, at + CHUNK), at + CHUNK >= packed.length);
    } catch (cause) {
      throw new RangeError(`${name} is damaged`, { cause });
    }
  }
  if (length > size) throw new RangeError(`${name} inflates past its declared size`);
  return bytes.subarray(0, length);
}

/** A zip's entries by name. Throws a RangeError on one that is cut short or damaged. */
export function readZip(zip: Uint8Array): Map<string, ZipEntry> {
  const slice = (at: number, length: number): Uint8Array => {
    if (at + length > zip.length) throw new RangeError('The zip is cut short');
    return zip.subarray(at, at + length);
  };
  const number = (at: number, length: 2 | 4): number =>
    slice(at, length).reduceRight((value, byte) => value * 256 + byte, 0);

  let end = zip.length - 22;
  const earliest = Math.max(0, end - 0xffff);
  while (end >= earliest && number(end, 4) !== END_OF_DIRECTORY) end--;
  if (end < earliest) throw new RangeError('It is not a zip, or it is cut short');

  const entries = new Map<string, ZipEntry>();
  for (let left = number(end + 10, 2), next = number(end + 16, 4); left > 0; left--) {
    const at = next;
    if (number(at, 4) !== DIRECTORY_ENTRY) throw new RangeError("The zip's directory is damaged");
    const name = strFromU8(slice(at + 46, number(at + 28, 2)));
    const size = number(at + 24, 4);
    const read = (): Uint8Array => {
      const method = number(at + 10, 2);
      if (number(at + 8, 2) & 1) throw new RangeError(`${name} is encrypted`);
      if (method !== STORED && method !== DEFLATED)
        throw new RangeError(`${name} is packed by zip method ${method}, not by deflate`);
      const header = number(at + 42, 4);
      const packed = slice(header + 30 + number(header + 26, 2) + number(header + 28, 2), number(at + 20, 4));
      const bytes = method === STORED ? packed : inflate(name, packed, size);
      if (bytes.length !== size || crc32(bytes) !== number(at + 16, 4))
        throw new RangeError(`${name} is damaged`);
      return bytes;
    };
    entries.set(name, { size, read });
    next += 46 + number(at + 28, 2) + number(at + 30, 2) + number(at + 32, 2);
  }
  return entries;
}
