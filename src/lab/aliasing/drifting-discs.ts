import type { Rect } from '../../pixels/rect.js';
import type { Options } from '../../raster/scan-convert.js';
import type { Circle } from '../../raster/shape.js';
import { coverageIn, overlaid, totalInk, type CoverageWindow } from '../grid/coverage-window.js';

export const DRIFT_WINDOW: Rect = { x: 0, y: 0, width: 20, height: 10 };

const DISCS = [
  { x: 3.5, diameter: 1 },
  { x: 8.5, diameter: 1.8 },
  { x: 14.5, diameter: 3.4 },
];

/** Where the discs are after a share of their round trip, from 0 to 1. */
export const discsAt = (phase: number): Circle[] =>
  DISCS.map(({ x, diameter }) => ({
    kind: 'circle',
    cx: x + 2 * Math.cos(2 * Math.PI * phase),
    cy: 4.5 + 2 * Math.sin(2 * Math.PI * phase),
    r: diameter / 2,
  }));

export interface SampledDiscs {
  readonly coverage: CoverageWindow;
  /** How much ink each disc got, in pixels. */
  readonly ink: readonly number[];
}

export function sampleDiscs(discs: readonly Circle[], id: string, options: Options = {}): SampledDiscs {
  // A filled circle reaches half its stroke's width past its radius.
  const parts = discs.map((disc) =>
    coverageIn(DRIFT_WINDOW, { ...disc, r: disc.r - 0.5 }, id, { ...options, fill: true }),
  );
  return { coverage: overlaid(DRIFT_WINDOW, parts), ink: parts.map(totalInk) };
}
