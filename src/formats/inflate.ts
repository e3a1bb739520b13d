import { Unzlib } from 'fflate';
import { corrupt, FormatError } from './format-error.js';
import { UNHEARD, type Report } from './report.js';

/** Deflate packs at most this many bytes into one. */
const BEST_RATIO = 1032;
/** Input goes in slices, so that a stream that overruns is caught within a few megabytes. */
const SLICE = 16_384;
/** A stored block gives nothing until all of its 64 KiB are in. After a longer silence the stream is over. */
const MAX_IDLE_SLICES = 8;

/** Inflates a zlib stream that must give exactly `size` bytes. It allocates nothing for a size that cannot be true. */
export function inflateExactly(
  stream: Uint8Array,
  size: number,
  format: string,
  report: Report = UNHEARD,
): Uint8Array {
  const tooShort = (): FormatError => corrupt(format, 'it holds fewer pixels than it declares');
  if (size > stream.length * BEST_RATIO) throw tooShort();
  const bytes = new Uint8Array(size);
  let filled = 0;
  const inflater = new Unzlib((part) => {
    if (filled + part.length > size) throw corrupt(format, 'its data inflates past its declared size');
    bytes.set(part, filled);
    filled += part.length;
  });
  try {
    for (let at = 0, idle = 0; at < stream.length && idle < MAX_IDLE_SLICES; at += SLICE) {
      const before = filled;
      inflater.push(stream.subarray(at, at + SLICE), at + SLICE >= stream.length);
      idle = filled > before ? 0 : idle + 1;
      report.progress(filled / size);
    }
  } catch (error) {
    throw error instanceof FormatError ? error : corrupt(format, 'its compressed data is damaged');
  }
  if (filled < size) throw tooShort();
  return bytes;
}

/** The checksum that ends a zlib stream. */
export function adler32(bytes: Uint8Array): number {
  let low = 1;
  let high = 0;
  for (let at = 0; at < bytes.length; low %= 65521, high %= 65521) {
    for (const end = Math.min(bytes.length, at + 2048); at < end; at++) high += low += bytes[at];
  }
  return ((high << 16) | low) >>> 0;
}
