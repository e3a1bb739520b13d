/** Writes fields in order. A negative number is written in two's complement. */
export class ByteWriter {
  length = 0;
  private buffer = new Uint8Array(64);
  private view = new DataView(this.buffer.buffer);

  constructor(private readonly littleEndian = true) {}

  /** Returns the offset of `count` new bytes. */
  private extend(count: number): number {
    if (this.length + count > this.buffer.length) {
      const larger = new Uint8Array(Math.max(2 * this.buffer.length, this.length + count));
      larger.set(this.buffer);
      [this.buffer, this.view] = [larger, new DataView(larger.buffer)];
    }
    return (this.length += count) - count;
  }

  zeros(count: number): this {
    this.extend(count);
    return this;
  }

  bytes(bytes: ArrayLike<number>): this {
    const at = this.extend(bytes.length);
    this.buffer.set(bytes, at);
    return this;
  }

  u8(...values: number[]): this {
    return this.bytes(values);
  }

  u16(...values: number[]): this {
    const at = this.extend(2 * values.length);
    values.forEach((value, i) => this.view.setUint16(at + 2 * i, value, this.littleEndian));
    return this;
  }

  u32(...values: number[]): this {
    const at = this.extend(4 * values.length);
    values.forEach((value, i) => this.view.setUint32(at + 4 * i, value, this.littleEndian));
    return this;
  }

  finish(): Uint8Array {
    return this.buffer.slice(0, this.length);
  }
}
