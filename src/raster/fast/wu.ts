import { alongLongerAxis } from '../line/longer-axis.js';
import { round, type Line } from '../shape.js';
import { blendAt, greenOf, isOpaque, mixAny, mixOpaque, redBlueOf } from '../runs/blend.js';
import { holds, type Target } from './target.js';

type Ordered = ReturnType<typeof alongLongerAxis>;

/** Columns `first` to `last`, by the textbook's own arithmetic. */
function blendColumns(target: Target, line: Ordered, first: number, last: number, color: number): void {
  const { steep, x0, y0, x1, y1 } = line;
  const { pixels, stride } = target;
  const along = steep ? stride : 1;
  const across = steep ? 1 : stride;
  const firstRow = steep ? target.left : target.top;
  const lastRow = steep ? target.right : target.bottom;
  for (let x = first | 0; x <= last; x++) {
    const exact = y0 + ((y1 - y0) * (x - x0)) / (x1 - x0 || 1);
    const floor = Math.floor(exact);
    const fraction = exact - floor;
    const y = floor | 0;
    const at = (Math.imul(x, along) + Math.imul(y, across)) | 0;
    if (y >= firstRow && y <= lastRow) blendAt(pixels, at, color, ((1 - fraction) * 255 + 0.5) | 0);
    if (y >= firstRow - 1 && y < lastRow)
      blendAt(pixels, (at + across) | 0, color, (fraction * 255 + 0.5) | 0);
  }
}

/**
 * Opaque ink between whole ends, with no clipping. It walks in from both ends at once, as Wu's paper does, and
 * counts the line's height in whole 255ths of a pixel, as Bresenham counts rows.
 */
function blendFromBothEnds(target: Target, line: Ordered, color: number): void {
  const { steep, x0, y0, x1, y1 } = line;
  const { pixels, stride } = target;
  const along = (steep ? stride : 1) | 0;
  const down = steep ? 1 : stride;
  const across = (y1 < y0 ? -down : down) | 0;
  const dx = (x1 - x0) | 0;
  const twoDx = dx << 1;
  const rise = (510 * Math.abs(y1 - y0)) | 0;
  const shareStep = (rise / twoDx) | 0;
  const errorStep = (rise - Math.imul(shareStep, twoDx)) | 0;
  let head = (x0 * along + y0 * down) | 0;
  const ends = (head + x1 * along + y1 * down) | 0;
  // The ink's parts in a column's two pixels always add up to these.
  const bothRedBlue = (redBlueOf(color, 255) + redBlueOf(color, 0)) | 0;
  const bothGreen = (greenOf(color, 255) + greenOf(color, 0)) | 0;
  let share = 0;
  let error = dx;
  const hue = color & 0xffffff;
  // All ones or all zeros. Where both short cuts would do, it keeps to the last, which a processor can foresee.
  let expectsOpaque = -1;
  for (let i = 0; i < (dx + 1) >> 1; i++) {
    const tail = (ends - head) | 0;
    const nextToHead = (head + across) | 0;
    const nextToTail = (tail - across) | 0;
    const a = pixels[head];
    const b = pixels[nextToHead];
    const c = pixels[tail];
    const d = pixels[nextToTail];
    // With no error the share is half-way between two levels, and only floating point can say how it rounds.
    if (error !== 0 && (a & b & c & d & expectsOpaque) >> 24 === -1) {
      const rest = share ^ 255;
      const nearRedBlue = redBlueOf(color, rest);
      const nearGreen = greenOf(color, rest);
      pixels[head] = mixOpaque(a, share, nearRedBlue, nearGreen);
      pixels[tail] = mixOpaque(c, share, nearRedBlue, nearGreen);
      const farRedBlue = (bothRedBlue - nearRedBlue) | 0;
      const farGreen = (bothGreen - nearGreen) | 0;
      pixels[nextToHead] = mixOpaque(b, rest, farRedBlue, farGreen);
      pixels[nextToTail] = mixOpaque(d, rest, farRedBlue, farGreen);
    } else if (
      error !== 0 &&
      share !== 0 &&
      (Math.imul((a ^ hue) & 0xffffff, a >>> 24) |
        Math.imul((b ^ hue) & 0xffffff, b >>> 24) |
        Math.imul((c ^ hue) & 0xffffff, c >>> 24) |
        Math.imul((d ^ hue) & 0xffffff, d >>> 24)) ===
        0
    ) {
      // Each is clear or has the ink's hue, so only alpha is mixed. It is spelt out, since calls here are not inlined.
      const rest = share ^ 255;
      expectsOpaque = 0;
      pixels[head] = hue | ((rest + (Math.imul((a >>> 24) * share + 128, 257) >> 16)) << 24);
      pixels[tail] = hue | ((rest + (Math.imul((c >>> 24) * share + 128, 257) >> 16)) << 24);
      pixels[nextToHead] = hue | ((share + (Math.imul((b >>> 24) * rest + 128, 257) >> 16)) << 24);
      pixels[nextToTail] = hue | ((share + (Math.imul((d >>> 24) * rest + 128, 257) >> 16)) << 24);
    } else if (error !== 0) {
      expectsOpaque = -1;
      pixels[head] = mixAny(a, color, share ^ 255);
      pixels[tail] = mixAny(c, color, share ^ 255);
      pixels[nextToHead] = mixAny(b, color, share);
      pixels[nextToTail] = mixAny(d, color, share);
    } else {
      blendColumns(target, line, x0 + i, x0 + i, color);
      blendColumns(target, line, x1 - i, x1 - i, color);
    }
    error = (error + errorStep) | 0;
    const carries = (twoDx - 1 - error) >> 31; // All ones or all zeros, like the next.
    error = (error - (twoDx & carries)) | 0;
    share = (share + shareStep - carries) | 0;
    const steps = (254 - share) >> 31;
    share = (share - (255 & steps)) | 0;
    head = (head + along + (across & steps)) | 0;
  }
  if (dx % 2 === 0) blendColumns(target, line, x0 + dx / 2, x0 + dx / 2, color);
}

/** The twin of the `wu` line at width 1. */
export function blendWu(target: Target, line: Line, color: number): void {
  const { x0, y0, x1, y1 } = line;
  const ordered = alongLongerAxis(line);
  const isWhole =
    Number.isInteger(x0) && Number.isInteger(y0) && Number.isInteger(x1) && Number.isInteger(y1);
  const isClear =
    holds(target, x0 - 1, y0 - 1, x0 + 1, y0 + 1) && holds(target, x1 - 1, y1 - 1, x1 + 1, y1 + 1);
  if (isWhole && isClear && isOpaque(color)) return blendFromBothEnds(target, ordered, color);
  const first = Math.max(round(ordered.x0), ordered.steep ? target.top : target.left);
  const last = Math.min(round(ordered.x1), ordered.steep ? target.bottom : target.right);
  blendColumns(target, ordered, first, last, color);
}
