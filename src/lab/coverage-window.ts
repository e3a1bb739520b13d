import { over } from '../pixels/blend.js';
import type { Color } from '../pixels/color.js';
import { FrameBuffer } from '../pixels/frame-buffer.js';
import type { Rect } from '../pixels/rect.js';
import { scanConvert, type Options } from '../raster/scan-convert.js';
import { asEllipse, type Shape } from '../raster/shape.js';

/** How much of each pixel in `window` is covered, from 0 to 255, row by row. */
export interface CoverageWindow {
  readonly window: Rect;
  readonly levels: Uint8ClampedArray;
}

/** Rasterizes no more than `window`. */
export function coverageIn(window: Rect, shape: Shape, id: string, options: Options = {}): CoverageWindow {
  const levels = new Uint8ClampedArray(window.width * window.height);
  const at = (x: number, y: number): number => (y - window.y) * window.width + x - window.x;
  scanConvert(
    shape,
    id,
    { ...options, clip: window },
    {
      pixel: (x, y, coverage) => (levels[at(x, y)] = Math.round(coverage * 255)),
      span: (left, right, y) => levels.fill(255, at(left, y), at(right, y) + 1),
    },
  );
  return { window, levels };
}

export function inked({ window, levels }: CoverageWindow, ink: Color, paper: Color): FrameBuffer {
  const image = new FrameBuffer(window.width, window.height);
  levels.forEach((level, index) => (image.pixels[index] = over(paper, ink, level)));
  return image;
}

/** The two cover the same window. */
export const differingPixels = (a: CoverageWindow, b: CoverageWindow): number =>
  a.levels.reduce((count, level, index) => count + Number(level !== b.levels[index]), 0);

function corners(shape: Shape): [left: number, top: number, right: number, bottom: number] {
  if (shape.kind === 'line') {
    const { x0, y0, x1, y1 } = shape;
    return [Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1)];
  }
  const { cx, cy, rx, ry } = asEllipse(shape);
  return [cx - rx, cy - ry, cx + rx, cy + ry];
}

/** Holds the shape's pixels under any algorithm: a square cap on a diagonal reaches 0.71 widths, and a filter a pixel more. */
export function windowAround(shape: Shape, strokeWidth = 1): Rect {
  const reach = Math.ceil(strokeWidth * Math.SQRT1_2);
  const [left, top, right, bottom] = corners(shape);
  const x = Math.floor(left) - reach;
  const y = Math.floor(top) - reach;
  return { x, y, width: Math.ceil(right) + reach - x + 1, height: Math.ceil(bottom) + reach - y + 1 };
}
