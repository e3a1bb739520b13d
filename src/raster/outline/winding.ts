import type { FillRule } from '../curve/curve.js';

// One number counts both how often a stroke's outline winds round a point and how often a fill's does.
export const STROKE_TURN = 1;
export const FILL_TURN = 2 ** 20;

/** A stroke inks wherever it winds, and a fill by its rule. */
export const isInked = (winding: number, rule: FillRule): boolean =>
  rule === 'nonzero' ? winding !== 0 : (winding & (2 * FILL_TURN - 1)) !== 0;
