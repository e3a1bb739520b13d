import { over } from '../../pixels/blend.js';
import { alongLongerAxis } from '../line/longer-axis.js';
import { round, type Line } from '../shape.js';
import type { Target } from './target.js';

const RED_AND_BLUE = 0xff00ff;

/** `over` for signed colours. On an opaque backdrop it mixes two channels at once, in whole numbers. */
function blend(pixels: Int32Array, at: number, color: number, coverage: number): void {
  const backdrop = pixels[at];
  if (backdrop >> 24 !== -1) {
    pixels[at] = over(backdrop, color, coverage);
    return;
  }
  const scaled = (color >>> 24) * coverage + 128;
  const share = (scaled + (scaled >> 8)) >> 8; // Divides by 255 and rounds, as do the two below.
  const rest = 255 - share;
  const redBlue =
    (Math.imul(backdrop & RED_AND_BLUE, rest) + Math.imul(color & RED_AND_BLUE, share) + 0x800080) | 0;
  const green = (Math.imul(backdrop & 0xff00, rest) + Math.imul(color & 0xff00, share) + 0x8000) | 0;
  pixels[at] =
    (((redBlue + ((redBlue >>> 8) & RED_AND_BLUE)) >>> 8) & RED_AND_BLUE) |
    (((green + ((green >> 8) & 0xff00)) >> 8) & 0xff00) |
    (255 << 24);
}

/** The twin of the `wu` line at width 1. */
export function blendWu(target: Target, line: Line, color: number): void {
  const { steep, x0, y0, x1, y1 } = alongLongerAxis(line);
  const { pixels, stride, left, top, right, bottom } = target;
  const along = steep ? stride : 1;
  const across = steep ? 1 : stride;
  const firstRow = steep ? left : top;
  const lastRow = steep ? right : bottom;
  const last = Math.min(round(x1), steep ? bottom : right) | 0;
  const dx = x1 - x0 || 1;
  const dy = y1 - y0;
  for (let x = Math.max(round(x0), steep ? top : left) | 0; x <= last; x++) {
    const exact = y0 + (dy * (x - x0)) / dx;
    const floor = Math.floor(exact);
    const fraction = exact - floor;
    const y = floor | 0;
    const at = (Math.imul(x, along) + Math.imul(y, across)) | 0;
    if (y >= firstRow && y <= lastRow) blend(pixels, at, color, ((1 - fraction) * 255 + 0.5) | 0);
    if (y >= firstRow - 1 && y < lastRow) blend(pixels, (at + across) | 0, color, (fraction * 255 + 0.5) | 0);
  }
}
