import { contains, type Rect } from '../../pixels/rect.js';
import type { Sink } from '../algorithm.js';
import { SpanSet } from '../span-set.js';

/** A sink for parts that overlap. It gives each pixel out once, with the greatest coverage it saw. */
export class Overlap implements Sink {
  private readonly solid: SpanSet;
  private readonly soft = new Map<number, Map<number, number>>();

  constructor(private readonly clip: Rect) {
    this.solid = new SpanSet(clip);
  }

  pixel(x: number, y: number, coverage: number): void {
    if (!contains(this.clip, x, y)) return;
    if (coverage >= 1) return this.span(x, x, y);
    const row = this.soft.get(y) ?? new Map<number, number>();
    this.soft.set(y, row.set(x, Math.max(coverage, row.get(x) ?? 0)));
  }

  span(left: number, right: number, y: number): void {
    this.solid.add(left, right, y);
  }

  emit(sink: Sink): void {
    const span = (left: number, right: number, y: number): void => {
      sink.span(left, right, y);
      const row = this.soft.get(y);
      if (row && right - left < row.size) for (let x = left; x <= right; x++) row.delete(x);
      else row?.forEach((_, x) => x >= left && x <= right && row.delete(x));
    };
    this.solid.emit({ span, pixel: (x, y) => span(x, x, y) }, false);
    for (const [y, row] of this.soft) for (const [x, coverage] of row) sink.pixel(x, y, coverage);
  }
}
