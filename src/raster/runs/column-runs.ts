import type { Sink } from '../algorithm.js';

let starts = new Int32Array(64);

/** Turns solid columns, which come one to the right of the other, into spans. */
export class ColumnRuns {
  private top = 0;
  private bottom = -1;
  private next = 0;

  /** No column is higher than `height`. */
  constructor(
    private readonly sink: Sink,
    height: number,
  ) {
    // Where each row's span began, kept in a ring.
    if (height >= starts.length) starts = new Int32Array(2 ** Math.ceil(Math.log2(height + 1)));
  }

  /** Column x is solid from `top` to `bottom`, if anywhere. */
  add(x: number, top: number, bottom: number): void {
    const ring = starts.length - 1;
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
