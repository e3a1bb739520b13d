import { alpha, parseColor } from '../../pixels/color.js';
import { editCopy, FrameBuffer, isAligned, type ImageDataLike } from '../../pixels/frame-buffer.js';
import { boundsOf, contains } from '../../pixels/rect.js';
import { withinTolerance } from '../../pixels/tolerance.js';
import { checkRange, round } from '../../raster/shape.js';
import { fillSpans } from './span-fill.js';

export interface FloodFillOptions {
  /** `#rgb`, `#rrggbb` or `#rrggbbaa`. It replaces; it is not blended. */
  readonly color: string;
  /** With 8 the fill also passes between diagonal neighbours. The default is 4. */
  readonly connectivity?: 4 | 8;
  /**
   * How far each of red, green, blue and alpha may be from the starting pixel's, from 0 (the default) to 255.
   * A difference in colour is first scaled by the lower alpha of the two pixels.
   */
  readonly tolerance?: number;
  /** With false every matching pixel is replaced, connected or not. */
  readonly contiguous?: boolean;
}

/** What a fill knows of a pixel. FILLED is also full coverage in a mask. */
export const WALL = 0;
export const OPEN = 1;
export const FILLED = 255;

const ALPHA_BITS = 0xff << 24;

/**
 * Replaces the colour of the area around the pixel (x, y). A point outside the image fills nothing.
 * Throws a RangeError that names a bad argument.
 */
export function floodFill(target: ImageDataLike, x: number, y: number, options: FloodFillOptions): void {
  const color = parseColor(options?.color);
  const { connectivity = 4, tolerance = 0, contiguous = true } = options;
  checkRange('x', x, -1_000_000, 1_000_000);
  checkRange('y', y, -1_000_000, 1_000_000);
  checkRange('tolerance', tolerance, 0, 255);
  if (connectivity !== 4 && connectivity !== 8)
    throw new RangeError(`connectivity must be 4 or 8, not ${String(connectivity)}`);
  const { width, height, data } = target;
  if (!isAligned(target)) return editCopy(target, (copy) => floodFill(copy, x, y, options));
  const { pixels } = FrameBuffer.over(target);
  const [column, row] = [round(x), round(y)];
  if (!contains(boundsOf(target), column, row)) return;

  const old = pixels[row * width + column];
  // Filling in place needs the filled pixels to match no longer.
  if (tolerance === 0 && contiguous && alpha(old) + alpha(color) > 0) {
    // Signed, since engines keep such integers out of the heap.
    const cells = new Int32Array(data.buffer, data.byteOffset, pixels.length);
    const bits = alpha(old) === 0 ? ALPHA_BITS : undefined;
    return fillSpans({ cells, width, height, bits }, column, row, color | 0, connectivity === 8);
  }
  const cells = new Uint8Array(pixels.length);
  for (let at = 0; at < cells.length; at++)
    if (withinTolerance(pixels[at], old, tolerance)) cells[at] = contiguous ? OPEN : FILLED;
  fillSpans({ cells, width, height }, column, row, FILLED, connectivity === 8);
  for (let at = 0; at < cells.length; at++) if (cells[at] === FILLED) pixels[at] = color;
}
