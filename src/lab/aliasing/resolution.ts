import type { Size } from '../../pixels/rect.js';
import type { Primitive } from '../../raster/shape.js';
import { coverageIn, type CoverageWindow } from '../grid/coverage-window.js';
import { scaledShape } from '../grid/scaled-shape.js';

/** The side of the coarsest grid. */
export const BASE_SIDE = 16;

/** On the coarsest grid, with a stroke one pixel wide. */
export const specimens: Readonly<Record<string, Primitive>> = {
  line: { kind: 'line', x0: 2, y0: 12, x1: 13, y1: 4 },
  circle: { kind: 'circle', cx: 7.5, cy: 7.5, r: 6.5 },
  ellipse: { kind: 'ellipse', cx: 7.5, cy: 7.5, rx: 6.5, ry: 3.5 },
};

export const bufferBytes = ({ width, height }: Size, bitsPerPixel: number): number =>
  Math.ceil((width * height * bitsPerPixel) / 8);

/** Its kind in one byte, then each of its numbers and its stroke's width in four. */
export const vectorBytes = (shape: Primitive): number => 1 + 4 * Object.keys(shape).length;

/**
 * The shape's true stroke on a grid `factor` times as fine. Each pixel holds the area covered, rounded to
 * the greys that its bits can store: with one bit there are none, and so no antialiasing.
 */
export function atResolution(shape: Primitive, factor: number, bitsPerPixel: number): CoverageWindow {
  const window = { x: 0, y: 0, width: BASE_SIDE * factor, height: BASE_SIDE * factor };
  const { levels } = coverageIn(window, scaledShape(shape, factor), 'area-box', { width: factor });
  const step = 255 / (2 ** Math.min(bitsPerPixel, 8) - 1);
  return { window, levels: levels.map((level) => Math.round(level / step) * step) };
}
