import type { Rect } from '../pixels/rect.js';
import type { Sink } from './algorithm.js';

type Span = [left: number, right: number];

/** A mirrored walk grows a row in up to this many places by turns. */
const RECENT = 4;

/** Grows a recent span that the new one touches, so that a wide brush does not pile up a span a stamp. */
function joinRecent(spans: Span[], left: number, right: number): boolean {
  for (let i = spans.length - 1; i >= 0 && i >= spans.length - RECENT; i--) {
    const span = spans[i];
    if (left > span[1] + 1 || right < span[0] - 1) continue;
    span[0] = Math.min(span[0], left);
    span[1] = Math.max(span[1], right);
    return true;
  }
  return false;
}

/** Gathers solid spans that may overlap, and gives each pixel out once. */
export class SpanSet {
  private readonly rows = new Map<number, Span[]>();

  /** Rows outside `clip` are dropped as they come. */
  constructor(private readonly clip: Rect) {}

  add(left: number, right: number, y: number): void {
    if (y < this.clip.y || y >= this.clip.y + this.clip.height) return;
    const spans = this.rows.get(y);
    if (!spans) this.rows.set(y, [[left, right]]);
    else if (!joinRecent(spans, left, right)) spans.push([left, right]);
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
