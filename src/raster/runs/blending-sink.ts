import type { Sink } from '../algorithm.js';
import { blendAt, inkOver, isOpaque } from './blend.js';

/** A shorter span is stored more quickly by a loop than by a call of `fill`. */
const LONG = 48;

/** Blends an ink straight into an image's pixels, source-over. Colours are signed. */
export class BlendingSink implements Sink {
  constructor(
    private readonly pixels: Int32Array,
    private readonly stride: number,
    private readonly color: number,
  ) {}

  pixel(x: number, y: number, coverage: number): void {
    blendAt(this.pixels, y * this.stride + x, this.color, (coverage * 255 + 0.5) | 0);
  }

  span(left: number, right: number, y: number): void {
    const { pixels, color } = this;
    const start = y * this.stride + left;
    const end = start + right - left + 1;
    if (!isOpaque(color)) this.tint(start, end);
    else if (end - start >= LONG) pixels.fill(color, start, end);
    else for (let at = start; at < end; at++) pixels[at] = color;
  }

  /** Colours come in runs, and each run is blended once. */
  private tint(start: number, end: number): void {
    const { pixels, color } = this;
    for (let at = start; at < end;) {
      const backdrop = pixels[at];
      const blended = inkOver(backdrop, color, 255);
      do pixels[at++] = blended;
      while (at < end && pixels[at] === backdrop);
    }
  }
}
