import { over } from '../../pixels/blend.js';
import type { Color } from '../../pixels/color.js';
import { FrameBuffer } from '../../pixels/frame-buffer.js';
import type { Rect } from '../../pixels/rect.js';
import type { Sink } from '../../raster/algorithm.js';
import { isCurve, type Shape } from '../../raster/curve/curve.js';
import { flatten } from '../../raster/curve/flatten.js';
import { scanConvert, type Options } from '../../raster/scan-convert.js';
import { asEllipse } from '../../raster/shape.js';

/** How much of each pixel in `window` is covered, from 0 to 255, row by row. */
export interface CoverageWindow {
  readonly window: Rect;
  readonly levels: Uint8ClampedArray;
}

/** Keeps what `draw` sends to the sink, which must lie inside `window`. */
export function gatherCoverage(window: Rect, draw: (sink: Sink) => void): CoverageWindow {
  const levels = new Uint8ClampedArray(window.width * window.height);
  const at = (x: number, y: number): number => (y - window.y) * window.width + x - window.x;
  draw({
    pixel: (x, y, coverage) => (levels[at(x, y)] = Math.round(coverage * 255)),
    span: (left, right, y) => levels.fill(255, at(left, y), at(right, y) + 1),
  });
  return { window, levels };
}

/** Rasterizes no more than `window`. */
export const coverageIn = (window: Rect, shape: Shape, id: string, options: Options = {}): CoverageWindow =>
  gatherCoverage(window, (sink) => scanConvert(shape, id, { ...options, clip: window }, sink));

/** In whole pixels. */
export const totalInk = ({ levels }: CoverageWindow): number =>
  levels.reduce((sum, level) => sum + level, 0) / 255;

/** The greatest coverage that each pixel has in any of them. */
export function overlaid(window: Rect, parts: readonly CoverageWindow[]): CoverageWindow {
  const levels = new Uint8ClampedArray(window.width * window.height);
  for (const part of parts)
    part.levels.forEach((level, index) => (levels[index] = Math.max(levels[index], level)));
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
  if (isCurve(shape)) {
    const points = flatten(shape).flatMap((path) => path.points);
    const most = (axis: 'x' | 'y', pick: typeof Math.min): number =>
      points.reduce((found, point) => pick(found, point[axis]), points[0]?.[axis] ?? 0);
    return [most('x', Math.min), most('y', Math.min), most('x', Math.max), most('y', Math.max)];
  }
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
