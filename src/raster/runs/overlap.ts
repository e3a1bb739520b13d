import type { Rect } from '../../pixels/rect.js';
import type { Sink } from '../algorithm.js';
import { RowLists } from './row-lists.js';

/** With this many entries, those that overlap are merged before more are taken. */
const CROWDED = 2 ** 19;

/** A sink for parts that overlap. It gives each pixel out once, with the greatest coverage it saw. */
export class Overlap implements Sink {
  /** Each span's left end, with its right as the value. */
  private solid = new RowLists();
  private soft = new RowLists();
  private crowded = CROWDED;
  private left = 0;
  private top = 0;
  private right = 0;
  private bottom = 0;
  private softLeft = 0;
  private softRight = 0;
  /** The greatest coverage in each column of one row, from `softLeft`. */
  private greatest = new Float64Array(4096);

  /** Empties it. What lies outside `clip` is dropped as it comes. */
  start({ x, y, width, height }: Rect): this {
    this.solid.clear();
    this.soft.clear();
    this.crowded = CROWDED;
    this.softRight = this.left = x | 0;
    this.softLeft = this.right = (x + width - 1) | 0;
    this.top = y | 0;
    this.bottom = (y + height - 1) | 0;
    return this;
  }

  pixel(x: number, y: number, coverage: number): void {
    if (!(coverage > 0) || x < this.left || x > this.right || y < this.top || y > this.bottom) return;
    if (x < this.softLeft) this.softLeft = x | 0;
    if (x > this.softRight) this.softRight = x | 0;
    this.soft.add(x, y, coverage);
    if (this.soft.count > this.crowded) this.merge();
  }

  span(left: number, right: number, y: number): void {
    if (left > right || right < this.left || left > this.right || y < this.top || y > this.bottom) return;
    this.solid.add(left < this.left ? this.left : left, y, right > this.right ? this.right : right);
    if (this.solid.count > this.crowded) this.merge();
  }

  /** Gives out all that it holds, once. */
  emit(sink: Sink): void {
    const { solid, soft } = this;
    solid.link();
    soft.link();
    if (this.softRight - this.softLeft >= this.greatest.length)
      this.greatest = new Float64Array(this.softRight - this.softLeft + 1);
    const bottom = Math.max(solid.bottom, soft.bottom);
    for (let y = Math.min(solid.top, soft.top); y <= bottom; y++) {
      const spans = this.joinSpans(y);
      for (let i = 0; i < spans; i++) sink.span(solid.columns[i], solid.values[i] | 0, y);
      if (soft.count > 0) this.emitSoft(y, spans, sink);
    }
  }

  /** Leaves the row's spans apart and in order, and tells how many they are. */
  private joinSpans(y: number): number {
    const length = this.solid.readSorted(y);
    const { columns: lefts, values: rights } = this.solid;
    let last = 0;
    for (let i = 1; i < length; i++) {
      if (lefts[i] > rights[last] + 1) {
        lefts[++last] = lefts[i];
        rights[last] = rights[i];
      } else if (rights[i] > rights[last]) rights[last] = rights[i];
    }
    return length && last + 1;
  }

  private emitSoft(y: number, spans: number, sink: Sink): void {
    const length = this.soft.read(y);
    const { columns, values } = this.soft;
    const { columns: lefts, values: rights } = this.solid;
    const { greatest, softLeft } = this;
    for (let i = 0; i < length; i++) greatest[columns[i] - softLeft] = 0;
    for (let i = 0; i < length; i++) {
      if (values[i] > greatest[columns[i] - softLeft]) greatest[columns[i] - softLeft] = values[i];
    }
    for (let i = 0; i < length; i++) {
      const x = columns[i];
      const coverage = greatest[x - softLeft];
      greatest[x - softLeft] = 0;
      let after = 0; // The first span that ends at x or later.
      for (let end = spans; after < end;) {
        const middle = (after + end) >> 1;
        if (rights[middle] < x) after = middle + 1;
        else end = middle;
      }
      if (coverage > 0 && (after === spans || lefts[after] > x)) sink.pixel(x, y, coverage);
    }
  }

  private merge(): void {
    const { left: x, top: y, right, bottom } = this;
    const merged = new Overlap().start({ x, y, width: right - x + 1, height: bottom - y + 1 });
    merged.crowded = Infinity;
    this.emit(merged);
    [this.solid, this.soft] = [merged.solid, merged.soft];
    this.crowded = Math.max(CROWDED, 2 * this.solid.count, 2 * this.soft.count);
  }
}

/** The one that every rasterizer uses. So a sink must not itself draw. */
export const overlap = new Overlap();
