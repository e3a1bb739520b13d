import type { Spine } from '../algorithm.js';
import type { Range } from '../range.js';
import { sortByKey } from '../runs/sort-by-key.js';
import { segmentsBetween, type SpineSegment } from './spine-segment.js';

/** Goes along each row from the left, and knows which of a spine's segments are within reach of the pixel. */
export class Sweep {
  /** Its first `nearCount` are within reach. */
  readonly near: SpineSegment[] = [];
  nearCount = 0;
  /** What the segments that were left behind add up to. */
  windingBehind = 0;
  x = 0;
  y = 0;
  /** The rows that any segment reaches. */
  readonly rows: Range;
  private readonly waiting: SpineSegment[];
  private admitted = 0;
  private readonly inRow: SpineSegment[] = [];
  private inRowCount = 0;
  private passed = 0;
  /** Before this column, `near` stays as it is. */
  steadyUntil = 0.5;

  constructor(
    spine: Spine,
    readonly reach: number,
    { first, last }: Range,
  ) {
    this.waiting = segmentsBetween(spine, first - reach, last + reach);
    const bottom = this.waiting.reduce((lowest, segment) => Math.max(lowest, segment.bottom), -Infinity);
    this.rows = {
      first: Math.max(first, Math.ceil((this.waiting[0]?.top ?? last + 1 + reach) - reach)),
      last: Math.min(last, bottom + reach),
    };
  }

  /** Rows come from the top down. */
  startRow(y: number): void {
    const { waiting, inRow, reach } = this;
    while (this.admitted < waiting.length && waiting[this.admitted].top <= y + reach)
      inRow[this.inRowCount++] = waiting[this.admitted++];
    let kept = 0;
    for (let i = 0; i < this.inRowCount; i++) {
      if (inRow[i].bottom >= y - reach) (inRow[kept++] = inRow[i]).enterRow(y, reach);
    }
    sortByKey(inRow, kept);
    this.inRowCount = kept;
    this.y = y;
    this.nearCount = this.passed = this.windingBehind = 0;
    this.steadyUntil = -Infinity;
  }

  /** Tells whether any segment is within reach. */
  moveTo(x: number): boolean {
    this.x = x;
    if (x >= this.steadyUntil) this.update(x);
    return this.nearCount > 0;
  }

  /** With no segment within reach: the next column at which there may be one, or else `end`. */
  nextNear(end: number): number {
    return this.steadyUntil < end ? Math.max(this.x + 1, Math.ceil(this.steadyUntil) | 0) : end;
  }

  private update(x: number): void {
    const { near, inRow } = this;
    while (this.passed < this.inRowCount && inRow[this.passed].key <= x)
      near[this.nearCount++] = inRow[this.passed++];
    let steadyUntil = this.passed < this.inRowCount ? inRow[this.passed].key : Infinity;
    let kept = 0;
    for (let i = 0; i < this.nearCount; i++) {
      const segment = near[i];
      if (segment.right < x) this.windingBehind += segment.crossingTurn;
      else {
        near[kept++] = segment;
        if (segment.right < steadyUntil) steadyUntil = segment.right;
      }
    }
    this.nearCount = kept;
    this.steadyUntil = steadyUntil;
  }
}
