import type { Rect } from '../pixels/rect.js';
import type { Sink } from './algorithm.js';

type Span = [left: number, right: number];

/** Gathers solid spans that may overlap, and gives each pixel out once. */
export class SpanSet {
  private readonly rows = new Map<number, Span[]>();

  /** Rows outside `clip` are dropped as they come. */
  constructor(private readonly clip: Rect) {}

  add(left: number, right: number, y: number): void {
    if (y < this.clip.y || y >= this.clip.y + this.clip.height) return;
    const spans = this.rows.get(y);
    if (spans) spans.push([left, right]);
    else this.rows.set(y, [[left, right]]);
  }

  /** With `fill`, each row is solid from its first pixel to its last. */
  emit(sink: Sink, fill: boolean): void {
    for (const [y, spans] of this.rows) {
      spans.sort((a, b) => a[0] - b[0]);
      let [start, end] = spans[0];
      for (const [left, right] of spans) {
        if (left > end + 1 && !fill) {
          sink.span(start, end, y);
          start = left;
        }
        end = Math.max(end, right);
      }
      sink.span(start, end, y);
    }
  }
}
