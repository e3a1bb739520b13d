import { Unzlib } from 'fflate';
import { corrupt, type FormatError } from '../format-error.js';

/** Deflate packs at most this many bytes into one. */
export const BEST_RATIO = 1032;
/** Input goes in slices, so that a stream that overruns is caught within a few megabytes. */
const LARGEST_SLICE = 16_384;
/** About what a slice should give. More makes the inflater grow its buffer, which costs more than inflating. */
const PART = 65_536;
/** A stored block gives nothing until all of its 64 KiB are in. After a longer silence the stream is over. */
const MAX_IDLE_BYTES = 131_072;

const tooShort = (format: string): FormatError => corrupt(format, 'it holds fewer pixels than it declares');

/** Throws if `stream` is too short to give `size` bytes. Call it before allocating them. */
export function checkInflatable(stream: Uint8Array, size: number, format: string): void {
  if (size > stream.length * BEST_RATIO) throw tooShort(format);
}

/** Gets each part as it is inflated, with its offset. */
type PartTaker = (part: Uint8Array, at: number) => void;

/** Inflates the first `size` bytes of a zlib stream, and says whether it has more. */
export function inflateAtLeast(stream: Uint8Array, size: number, format: string, take: PartTaker): boolean {
  const parts: Uint8Array[] = [];
  const inflater = new Unzlib((part) => parts.push(part));
  let filled = 0;
  const slice = Math.min(
    LARGEST_SLICE,
    Math.max(128, Math.min(size, Math.ceil((stream.length * PART) / size))),
  );
  for (let at = 0, idle = 0; at < stream.length && idle < MAX_IDLE_BYTES; at += slice, idle += slice) {
    try {
      inflater.push(stream.subarray(at, at + slice), at + slice >= stream.length);
    } catch {
      throw corrupt(format, 'its compressed data is damaged');
    }
    for (const part of parts.splice(0)) {
      take(part.subarray(0, size - filled), filled);
      if (filled + part.length > size) return true;
      filled += part.length;
      if (part.length > 0) idle = 0;
    }
  }
  if (filled < size) throw tooShort(format);
  return false;
}

/** The same, for a stream that must give no more. */
export function inflateExactly(stream: Uint8Array, size: number, format: string, take: PartTaker): void {
  if (inflateAtLeast(stream, size, format, take))
    throw corrupt(format, 'its data inflates past its declared size');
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
