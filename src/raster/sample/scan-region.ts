import type { Band, Job, Region } from '../algorithm.js';
import { isInked } from '../outline/winding.js';
import { rowsOf } from '../range.js';
import { RowWriter } from '../runs/row-writer.js';
import { offsetAt } from './band.js';
import { NearRegion } from './near-region.js';
import { observedSink, type Shown } from './observed-sink.js';
import { Sweep } from './sweep.js';

/** A way to measure how much of a region a pixel shows. */
export interface Sampler {
  /** What lies this far from a pixel's centre, or farther, makes no difference to it. */
  readonly reach: number;
  /** `near` is the region as it is within reach, and `distance` is its distance at the pixel's centre. */
  coverage(near: Region, x: number, y: number, distance: number): number;
  /** Writes the row's pixels from `first` to `last`, where the region is a band. It is quicker than `coverage`. */
  alongBand?(band: Band, first: number, last: number, writer: RowWriter, near: Region): void;
  readonly values?: Shown;
}

/** From a pixel's centre to its corner, rounded up. */
export const HALF_DIAGONAL = 0.7072;

/** A point on the edge is in if the region lies below it or to its right, so that no row is lost or doubled. */
export const isInside = (region: Region, x: number, y: number): boolean =>
  region.distance(x + 2 ** -26, y + 2 ** -24) < 0;

/** Negative inside. A band with ink on both sides says nothing of how far that goes. */
function distanceFrom(band: Band, x: number): number {
  const offset = offsetAt(band, x);
  const distance = band.from - offset > offset - band.to ? band.from - offset : offset - band.to;
  return distance === -Infinity ? -1 : distance;
}

/**
 * Samples the pixels near the region's edge, row by row. Away from its spine a row is even, and near it the
 * distance says how many pixels are certainly alike: those are leapt over outside, and given as a span inside.
 */
export function scanRegion(region: Region, job: Job, sampler: Sampler): void {
  const { clip } = job;
  const { reach } = sampler;
  const spine = region.spine?.();
  const sweep = spine && new Sweep(spine, spine.radius + reach, rowsOf(clip));
  const near = sweep && spine.isExact ? new NearRegion(spine, sweep) : region;
  const writer = new RowWriter(observedSink(region, job, sampler.values));
  const rows = sweep?.rows ?? rowsOf(clip);
  const end = (clip.x + clip.width) | 0;
  for (let y = rows.first | 0; y <= rows.last; y++) {
    sweep?.startRow(y);
    writer.startRow(y);
    for (let x = clip.x | 0; x < end;) {
      if (sweep && !sweep.moveTo(x)) {
        writer.hold(x, isInked(sweep.windingBehind, spine.rule));
        x = sweep.nextNear(end);
        continue;
      }
      const band = sampler.alongBand && near.bandAt?.(x, y);
      if (band && band.lastX !== x) {
        const last = Math.floor(Math.min(band.lastX, end - 1, sweep ? sweep.steadyUntil : end));
        sampler.alongBand?.(band, x, Math.max(x, last) | 0, writer, near);
        x = (Math.max(x, last) + 1) | 0;
        continue;
      }
      const distance = band ? distanceFrom(band, x) : near.distance(x, y);
      const clearance = Math.abs(distance) - reach - (band ? band.error : 0);
      if (band && clearance < 0) sampler.alongBand?.(band, x, x, writer, near);
      else writer.put(x, clearance < 0 ? sampler.coverage(near, x, y, distance) : distance < 0 ? 1 : 0);
      x += clearance < 1 ? 1 : 1 + (clearance | 0);
    }
    writer.hold(end, false);
  }
}
