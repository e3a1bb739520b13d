import { truncated } from '../format-error.js';

/** Whether `bytes` has the characters of `text`, one a byte, at offset `at`. */
export const hasText = (bytes: Uint8Array, text: string, at = 0): boolean =>
  [...text].every((character, i) => bytes[at + i] === character.charCodeAt(0));

export const sameBytes = (a: Uint8Array, b: Uint8Array): boolean =>
  a === b || (a.length === b.length && a.every((byte, at) => byte === b[at]));

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0];
  const joined = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  parts.reduce((at, part) => (joined.set(part, at), at + part.length), 0);
  return joined;
}

/** Reads fields in order. Reading past the end throws an error that calls the file truncated. */
export class ByteReader {
  at = 0;
  private readonly view: DataView;

  constructor(
    private readonly source: Uint8Array,
    private readonly format: string,
    private readonly littleEndian = true,
  ) {
    this.view = new DataView(source.buffer, source.byteOffset, source.length);
  }

  get left(): number {
    return this.source.length - this.at;
  }

  /** Returns the offset that it leaves. */
  skip(count: number): number {
    if (count < 0 || count > this.left) throw truncated(this.format);
    this.at += count;
    return this.at - count;
  }

  u8(): number {
    return this.source[this.skip(1)];
  }

  u16(): number {
    return this.view.getUint16(this.skip(2), this.littleEndian);
  }

  i16(): number {
    return this.view.getInt16(this.skip(2), this.littleEndian);
  }

  u32(): number {
    return this.view.getUint32(this.skip(4), this.littleEndian);
  }

  i32(): number {
    return this.view.getInt32(this.skip(4), this.littleEndian);
  }

  /** A view, not a copy. */
  bytes(count = this.left): Uint8Array {
    return this.source.subarray(this.skip(count), this.at);
  }

  /** A reader of the next `count` bytes alone. */
  section(count: number): ByteReader {
    return new ByteReader(this.bytes(count), this.format, this.littleEndian);
  }
}
