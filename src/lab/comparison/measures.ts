import type { Point } from '../../pixels/rect.js';
import type { Shape } from '../../raster/curve/curve.js';
import type { Pixel } from '../../raster/results.js';
import type { Options } from '../../raster/scan-convert.js';
import { idealOf } from '../grid/ideal.js';

export interface Measures {
  /** Pixels with any ink. */
  readonly count: number;
  /** Breaks in the stroke. Pixels that touch at a corner are joined. */
  readonly gaps: number;
  /** How far the centre of an inked pixel lies from the ideal path; a wider stroke is allowed its width. */
  readonly greatestError: number;
  /** Weighted by coverage. */
  readonly meanError: number;
  /** The sum of coverage over the stroke's length, so a true stroke gives its width. */
  readonly inkPerLength: number;
}

/** One number for a pixel, for sets and maps. */
export const pixelKey = (x: number, y: number): number => y * 2 ** 24 + x;

export const coverageMap = (pixels: readonly Pixel[]): Map<number, number> =>
  new Map(pixels.map(({ x, y, coverage }) => [pixelKey(x, y), coverage]));

const NEIGHBOURS = [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((x) => pixelKey(x, y)));

function countPieces(pixels: readonly Point[]): number {
  const unseen = new Set(pixels.map(({ x, y }) => pixelKey(x, y)));
  let pieces = 0;
  for (const first of unseen) {
    pieces += 1;
    const piece = [first];
    for (const key of piece) {
      for (const offset of NEIGHBOURS) if (unseen.delete(key + offset)) piece.push(key + offset);
    }
  }
  return pieces;
}

/** `pixels` is what some algorithm made of `shape` with these options. */
export function measure(shape: Shape, pixels: readonly Pixel[], options: Options = {}): Measures {
  const { width = 1, fill = false } = options;
  const ideal = idealOf(shape);
  let [ink, greatestError, weightedError] = [0, 0, 0];
  for (const { x, y, coverage } of pixels) {
    const signed = ideal.distance(x, y);
    const error = Math.max(0, (fill ? signed : Math.abs(signed)) - (width - 1) / 2);
    greatestError = Math.max(greatestError, error);
    weightedError += error * coverage;
    ink += coverage;
  }
  const pieces = countPieces(pixels);
  return {
    count: pixels.length,
    gaps: pieces <= 1 ? 0 : ideal.closed ? pieces : Math.max(0, pieces - ideal.paths.length),
    greatestError,
    meanError: weightedError / (ink || 1),
    // An open stroke reaches half its width past each end.
    inkPerLength: ink / (ideal.closed ? ideal.length || 1 : ideal.length + width),
  };
}

/** The pixels whose coverage would differ in an 8-bit frame buffer. */
export function differingPixels(a: readonly Pixel[], b: readonly Pixel[]): Point[] {
  const level = (coverage = 0): number => Math.round(coverage * 255);
  const [inA, inB] = [coverageMap(a), coverageMap(b)];
  return [
    ...a.filter(({ x, y, coverage }) => level(coverage) !== level(inB.get(pixelKey(x, y)))),
    ...b.filter(({ x, y, coverage }) => level(coverage) > 0 && !inA.has(pixelKey(x, y))),
  ].map(({ x, y }) => ({ x, y }));
}

/** How far the shades are from `exact`: the coverage that is missing or spare, as a part of all there should be. */
export function shadeError(pixels: readonly Pixel[], exact: readonly Pixel[]): number {
  const unmatched = coverageMap(exact);
  let [ink, error] = [0, 0];
  for (const { coverage } of exact) ink += coverage;
  for (const { x, y, coverage } of pixels) {
    error += Math.abs(coverage - (unmatched.get(pixelKey(x, y)) ?? 0));
    unmatched.delete(pixelKey(x, y));
  }
  for (const coverage of unmatched.values()) error += coverage;
  return error / (ink || 1);
}

/** "identical", "1 pixel differs" or "3 pixels differ". */
export function describeDifference(count: number): string {
  if (count === 0) return 'identical';
  return count === 1 ? '1 pixel differs' : `${count.toLocaleString('en')} pixels differ`;
}
