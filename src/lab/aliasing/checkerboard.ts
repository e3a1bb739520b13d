import type { Rect } from '../../pixels/rect.js';
import type { Region } from '../../raster/algorithm.js';
import { findAlgorithm } from '../../raster/catalogue.js';
import { resolveOptions } from '../../raster/option.js';
import { gatherCoverage, type CoverageWindow } from '../grid/coverage-window.js';

export const FLOOR_WINDOW: Rect = { x: 0, y: 0, width: 112, height: 120 };

/** Above the window, so that every pixel shows floor. */
const HORIZON = -4;
/** In squares. */
const EYE_HEIGHT = 9.7;
/** In pixels. */
const FOCAL_LENGTH = 90;

/** Whether the floor is light at a point of the window, after a walk of `travelled` squares along it. */
export function isLight(x: number, y: number, travelled: number): boolean {
  const squaresPerPixel = EYE_HEIGHT / (y - HORIZON);
  const right = (x - (FLOOR_WINDOW.width - 1) / 2) * squaresPerPixel;
  const ahead = FOCAL_LENGTH * squaresPerPixel;
  return ((Math.floor(right + 0.5) + Math.floor(ahead + travelled)) & 1) === 0;
}

/** The floor as the sampler `id` sees it, with `samples` × `samples` points in each pixel. */
export function sampleFloor(
  id: 'supersample' | 'stochastic',
  samples: number,
  travelled: number,
): CoverageWindow {
  const sampler = findAlgorithm('line', id);
  // An edge is always said to be near, so that no pixel is taken as solid without being sampled.
  const lightSquares: Region = {
    distance: (x, y) => (isLight(x, y, travelled) ? -1e-9 : 1e-9),
  };
  const options = resolveOptions(sampler.options, { samples });
  return gatherCoverage(FLOOR_WINDOW, (sink) =>
    sampler.cover?.(lightSquares, { width: 1, fill: false, clip: FLOOR_WINDOW, options, sink }),
  );
}
