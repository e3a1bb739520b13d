import type { Sink } from '../algorithm.js';
import { inkOver, isOpaque } from './blend.js';

/** A shorter span is stored more quickly by a loop than by a call of `fill`. */
const LONG = 48;
const BATCH = 96;

/** Where each waiting run starts, and its length times 256 plus its coverage. One more entry takes what was fetched. */
const waiting = new Int32Array(2 * BATCH + 1);

function store(pixels: Int32Array, start: number, end: number, color: number): void {
  if (end - start >= LONG) pixels.fill(color, start, end);
  else for (let at = start; at < end; at++) pixels[at] = color;
}

/** Colours come in runs, and each is blended once. */
function tint(pixels: Int32Array, start: number, end: number, color: number): void {
  while (start < end) {
    const below = pixels[start];
    let at = start + 1;
    for (; at + 4 <= end; at += 4) {
      if (
        (pixels[at] ^ below) |
        (pixels[at + 1] ^ below) |
        (pixels[at + 2] ^ below) |
        (pixels[at + 3] ^ below)
      )
        break;
    }
    while (at < end && pixels[at] === below) at++;
    store(pixels, start, at, inkOver(below, color, 255));
    start = at;
  }
}

/**
 * Blends an ink straight into an image's pixels, source-over. Colours are signed. Each row of a large image is far
 * from the last in memory, so runs wait in a batch whose backdrops are all fetched at once. `flush` ends the drawing.
 */
export class BlendingSink implements Sink {
  readonly takesRepeats: Sink['takesRepeats'];
  private length = 0;

  constructor(
    private readonly pixels: Int32Array,
    private readonly stride: number,
    private readonly color: number,
  ) {
    this.takesRepeats = isOpaque(color) ? 'spans' : undefined;
  }

  pixel(x: number, y: number, coverage: number): void {
    this.add(y * this.stride + x, 256 | (coverage * 255 + 0.5));
  }

  span(left: number, right: number, y: number): void {
    const { pixels, color } = this;
    const start = y * this.stride + left;
    const end = start + right - left + 1;
    if (!isOpaque(color)) this.add(start, ((end - start) << 8) | 255);
    else store(pixels, start, end, color);
  }

  flush(): void {
    const { pixels, color, length } = this;
    let fetched = 0;
    for (let i = 0; i < length; i += 2) fetched ^= pixels[waiting[i]];
    waiting[2 * BATCH] = fetched;
    for (let i = 0; i < length; i += 2) {
      const at = waiting[i];
      const run = waiting[i + 1];
      if (run < 512) pixels[at] = inkOver(pixels[at], color, run & 255);
      else tint(pixels, at, at + (run >>> 8), color);
    }
    this.length = 0;
  }

  private add(start: number, run: number): void {
    waiting[this.length] = start;
    waiting[this.length + 1] = run;
    if ((this.length += 2) === 2 * BATCH) this.flush();
  }
}
