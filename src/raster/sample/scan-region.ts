import type { Job, Region } from '../algorithm.js';
import { isInked } from '../outline/winding.js';
import { rowsOf } from '../range.js';
import { RowWriter } from '../runs/row-writer.js';
import { NearRegion } from './near-region.js';
import { observedSink, type Shown } from './observed-sink.js';
import { Sweep } from './sweep.js';

/** A way to measure how much of a region a pixel shows. */
export interface Sampler {
  /** What lies this far from a pixel's centre, or farther, makes no difference to it. */
  readonly reach: number;
  /** `near` is the region as it is within reach, and `distance` is its distance at the pixel's centre. */
  coverage(near: Region, x: number, y: number, distance: number): number;
  readonly values?: Shown;
}

/** From a pixel's centre to its corner, rounded up. */
export const HALF_DIAGONAL = 0.7072;

/** A point on the edge is in if the region lies below it or to its right, so that no row is lost or doubled. */
export const isInside = (region: Region, x: number, y: number): boolean =>
  region.distance(x + 2 ** -26, y + 2 ** -24) < 0;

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
        writer.put(x, isInked(sweep.windingBehind, spine.rule) ? 1 : 0);
        x = sweep.nextNear(end);
        continue;
      }
      const distance = near.distance(x, y);
      const clearance = Math.abs(distance) - reach;
      writer.put(x, clearance < 0 ? sampler.coverage(near, x, y, distance) : distance < 0 ? 1 : 0);
      x += clearance < 1 ? 1 : 1 + (clearance | 0);
    }
    writer.put(end, 0);
  }
}
