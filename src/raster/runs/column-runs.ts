import type { Sink } from '../algorithm.js';

/** Turns solid columns, which come one to the right of the other, into spans. */
export class ColumnRuns {
  private top = 0;
  private bottom = -1;
  private next = 0;
  /** Where each row's span began, kept in a ring. */
  private readonly starts: number[];
  private readonly ring: number;

  /** No column is higher than `height`. */
  constructor(
    private readonly sink: Sink,
    height: number,
  ) {
    this.ring = (1 << (32 - Math.clz32(height + 1))) - 1;
    this.starts = new Array<number>(this.ring + 1);
  }

  /** Column x is solid from `top` to `bottom`, if anywhere. */
  add(x: number, top: number, bottom: number): void {
    const { starts, ring } = this;
    for (let y = this.top; y <= this.bottom; y++) {
      if (y >= top && y <= bottom) y = bottom;
      else this.sink.span(starts[y & ring], x - 1, y);
    }
    for (let y = top; y <= bottom; y++) {
      if (y >= this.top && y <= this.bottom) y = this.bottom;
      else starts[y & ring] = x;
    }
    this.top = top;
    this.bottom = bottom;
    this.next = x + 1;
  }

  finish(): void {
    this.add(this.next, 0, -1);
  }
}
