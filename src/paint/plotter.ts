import type { Rect } from '../pixels/rect.js';
import type { Algorithm, Sink } from '../raster/algorithm.js';
import { findAlgorithm } from '../raster/catalogue.js';
import { algorithmKindOf, translateShape, type Shape } from '../raster/curve/curve.js';
import type { OptionValues } from '../raster/option.js';
import type { PlotterSettings } from './paint-context.js';
import { scanForPainting } from './without-corners.js';

/** Gathers the coverage of one stroke. */
export interface Plotter {
  /** Takes coverage that no algorithm of the catalogue makes. Symmetry and tiling apply to it. */
  readonly sink: Sink;
  /** What lies outside this cannot land on the picture. */
  readonly clip: Rect;
  /** Adds a shape, drawn with the plotter's algorithm and options. */
  add(shape: Shape): unknown;
}

/** An even width is centred between pixels, so that a level line is crisp. */
export const placedCrisply = (shape: Shape, { stamped }: Algorithm, { width }: OptionValues): Shape =>
  Number(width) % 2 === 0 && !stamped ? translateShape(shape, -0.5, -0.5) : shape;

export const plotterOn = (sink: Sink, clip: Rect, { algorithm, options }: PlotterSettings): Plotter => ({
  sink,
  clip,
  add(shape) {
    const placed = placedCrisply(shape, findAlgorithm(algorithmKindOf(shape), algorithm), options);
    scanForPainting(placed, algorithm, { ...options, clip }, sink);
  },
});
