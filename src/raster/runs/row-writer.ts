import type { Sink } from '../algorithm.js';

/** Coverage this close to 0 or 1 is rounding error. */
const NOISE = 1e-9;

/** Takes a row's coverage from left to right, and joins what is solid into spans. */
export class RowWriter {
  y = 0;
  private isSolid = false;
  private solidFrom = 0;

  constructor(private readonly sink: Sink) {}

  startRow(y: number): void {
    this.y = y;
  }

  /** A coverage of 0 or 1 holds until the next call. */
  put(x: number, coverage: number): void {
    const isSolid = coverage > 1 - NOISE;
    this.hold(x, isSolid);
    if (!isSolid && coverage > NOISE) this.sink.pixel(x, this.y, coverage);
  }

  /** From x on the row is solid or blank. It must end blank. */
  hold(x: number, isSolid: boolean): void {
    if (isSolid !== this.isSolid) this.turn(x);
  }

  private turn(x: number): void {
    if (!this.isSolid) this.solidFrom = x;
    else if (this.solidFrom < x) this.sink.span(this.solidFrom, x - 1, this.y);
    this.isSolid = !this.isSolid;
  }
}
