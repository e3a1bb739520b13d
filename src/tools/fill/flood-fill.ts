import { alpha, blue, green, parseColor, red, type Color } from '../../pixels/color.js';
import { editCopy, FrameBuffer, isAligned, type ImageDataLike } from '../../pixels/frame-buffer.js';
import { boundsOf, contains } from '../../pixels/rect.js';
import { checkRange, round } from '../../raster/shape.js';
import { fillSpans } from './span-fill.js';

export interface FloodFillOptions {
  /** `#rgb`, `#rrggbb` or `#rrggbbaa`. It replaces; it is not blended. */
  readonly color: string;
  /** With 8 the fill also passes between diagonal neighbours. The default is 4. */
  readonly connectivity?: 4 | 8;
  /** How far each of red, green, blue and alpha may be from the starting pixel's, from 0 (the default) to 255. */
  readonly tolerance?: number;
  /** With false every matching pixel is replaced, connected or not. */
  readonly contiguous?: boolean;
}

/** What a fill knows of a pixel. FILLED is also full coverage in a mask. */
export const WALL = 0;
export const OPEN = 1;
export const FILLED = 255;

export const withinTolerance = (a: Color, b: Color, tolerance: number): boolean =>
  Math.abs(red(a) - red(b)) <= tolerance &&
  Math.abs(green(a) - green(b)) <= tolerance &&
  Math.abs(blue(a) - blue(b)) <= tolerance &&
  Math.abs(alpha(a) - alpha(b)) <= tolerance;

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

  if (tolerance === 0 && contiguous) {
    // Signed, since engines keep such integers out of the heap.
    const cells = new Int32Array(data.buffer, data.byteOffset, pixels.length);
    return fillSpans({ cells, width, height }, column, row, color | 0, connectivity === 8);
  }
  const old = pixels[row * width + column];
  const cells = new Uint8Array(pixels.length);
  for (let at = 0; at < cells.length; at++)
    if (withinTolerance(pixels[at], old, tolerance)) cells[at] = contiguous ? OPEN : FILLED;
  fillSpans({ cells, width, height }, column, row, FILLED, connectivity === 8);
  for (let at = 0; at < cells.length; at++) if (cells[at] === FILLED) pixels[at] = color;
}
