import type { Rect } from '../../pixels/rect.js';
import type { Sink } from '../algorithm.js';

/** Drops what lies outside the clip, and pixels with no coverage. */
export class ClippedSink implements Sink {
  readonly takesRepeats: Sink['takesRepeats'];
  private readonly left: number;
  private readonly top: number;
  private readonly right: number;
  private readonly bottom: number;

  constructor(
    readonly sink: Sink,
    { x, y, width, height }: Rect,
  ) {
    this.takesRepeats = sink.takesRepeats;
    this.left = x | 0;
    this.top = y | 0;
    this.right = (x + width - 1) | 0;
    this.bottom = (y + height - 1) | 0;
  }

  pixel(x: number, y: number, coverage: number): void {
    if (coverage > 0 && x >= this.left && x <= this.right && y >= this.top && y <= this.bottom)
      this.sink.pixel(x | 0, y | 0, coverage < 1 ? coverage : 1);
  }

  span(left: number, right: number, y: number): void {
    const first = Math.max(left, this.left);
    const last = Math.min(right, this.right);
    if (first <= last && y >= this.top && y <= this.bottom) this.sink.span(first | 0, last | 0, y | 0);
  }
}

/** For whoever gives only whole pixels inside the clip, with coverage in (0, 1]. */
export const unclipped = (sink: Sink): Sink => (sink instanceof ClippedSink ? sink.sink : sink);
