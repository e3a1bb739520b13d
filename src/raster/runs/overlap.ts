import type { Rect } from '../../pixels/rect.js';
import type { Sink } from '../algorithm.js';
import { unclipped } from './clipped-sink.js';
import { RepeatFilter } from './repeat-filter.js';
import { RowLists } from './row-lists.js';

/** With this many entries, those that overlap are merged before more are taken. */
const CROWDED = 2 ** 19;

/** A sink for parts that overlap. It gives each pixel out once, with the greatest coverage it saw. */
class Overlap implements Sink {
  /** Each span's left end, with its right as the value. */
  private solid = new RowLists();
  private soft = new RowLists();
  private repeats = new RepeatFilter();
  private crowded = CROWDED;
  private left = 0;
  private top = 0;
  private right = 0;
  private bottom = 0;
  /** The greatest coverage in each column of one row, from the leftmost soft pixel. */
  private greatest = new Float64Array(4096);
  /** Whether a sink threw, and left a row in `greatest`. */
  private isDirty = false;
  private sink: Sink = this;
  private passesSpans = false;
  private passesPixels = false;

  /** Empties it, to gather for `sink`. What that may have twice, it gets at once. */
  start({ x, y, width, height }: Rect, sink: Sink): this {
    this.sink = unclipped(sink);
    // Ink that hides what is under a span also hides a soft pixel there, before or after.
    this.passesSpans = sink.takesRepeats !== undefined;
    this.passesPixels = sink.takesRepeats === 'all';
    if (this.isDirty) this.greatest.fill(0);
    this.isDirty = false;
    this.solid.clear();
    this.repeats.clear();
    this.soft.clear();
    this.crowded = CROWDED;
    this.left = x | 0;
    this.right = (x + width - 1) | 0;
    this.top = y | 0;
    this.bottom = (y + height - 1) | 0;
    return this;
  }

  pixel(x: number, y: number, coverage: number): void {
    if (!(coverage > 0) || x < this.left || x > this.right || y < this.top || y > this.bottom) return;
    if (this.passesPixels) return this.sink.pixel(x, y, coverage);
    this.repeats.note(x, y);
    this.soft.add(x, y, coverage);
    if (this.soft.count > this.crowded) this.merge();
  }

  span(left: number, right: number, y: number): void {
    if (left > right || right < this.left || left > this.right || y < this.top || y > this.bottom) return;
    if (left < this.left) left = this.left;
    if (right > this.right) right = this.right;
    if (this.passesSpans) return this.sink.span(left, right, y);
    this.solid.add(left, y, right);
    if (this.solid.count > this.crowded) this.merge();
  }

  /** Gives out all that it holds, once. */
  emit(sink = this.sink): void {
    const { solid, soft } = this;
    this.isDirty = soft.count > 0;
    if (solid.count === 0 && soft.count > 0) soft.sift(this.repeats, sink);
    solid.link();
    soft.link();
    if (soft.right - soft.left >= this.greatest.length)
      this.greatest = new Float64Array(soft.right - soft.left + 1);
    const bottom = Math.max(solid.bottom, soft.bottom);
    for (let y = Math.min(solid.top, soft.top); y <= bottom; y++) {
      const spans = solid.count && this.joinSpans(y);
      for (let i = 0; i < spans; i++) sink.span(solid.columns[i], solid.values[i] | 0, y);
      if (soft.count > 0) this.emitSoft(y, spans, sink);
    }
    this.isDirty = false;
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
    const { soft, greatest } = this;
    for (let at = soft.lastIn(y); at >= 0; at = soft.before(at)) {
      const column = soft.columnAt(at) - soft.left;
      if (soft.valueAt(at) > greatest[column]) greatest[column] = soft.valueAt(at);
    }
    for (let at = soft.lastIn(y); at >= 0; at = soft.before(at)) {
      const x = soft.columnAt(at);
      const coverage = greatest[x - soft.left];
      greatest[x - soft.left] = 0;
      if (coverage > 0 && !(spans > 0 && this.isSolid(x, spans))) sink.pixel(x, y, coverage);
    }
  }

  private isSolid(x: number, spans: number): boolean {
    const { columns: lefts, values: rights } = this.solid;
    let after = 0; // The first span that ends at x or later.
    for (let end = spans; after < end;) {
      const middle = (after + end) >> 1;
      if (rights[middle] < x) after = middle + 1;
      else end = middle;
    }
    return after < spans && lefts[after] <= x;
  }

  private merge(): void {
    const { left: x, top: y, right, bottom } = this;
    const merged = new Overlap();
    merged.start({ x, y, width: right - x + 1, height: bottom - y + 1 }, merged);
    merged.crowded = Infinity;
    this.emit(merged);
    [this.solid, this.soft, this.repeats] = [merged.solid, merged.soft, merged.repeats];
    this.crowded = Math.max(CROWDED, 2 * this.solid.count, 2 * this.soft.count);
  }
}

/** The one that every rasterizer uses. So a sink must not itself draw. */
export const overlap = new Overlap();
