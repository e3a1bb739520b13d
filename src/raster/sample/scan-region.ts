import type { Job, Region } from '../algorithm.js';
import { columnsOf, rowsOf, within } from '../range.js';

/** A way to measure how much of a region a pixel shows. */
export interface Sampler {
  /** What lies this far from a pixel's centre, or farther, makes no difference to it. */
  readonly reach: number;
  /** `distance` is the region's at the pixel's centre. */
  coverage(x: number, y: number, distance: number): number;
  /** What the trace shows for a pixel, in place of its distance. */
  values?(x: number, y: number, coverage: number): Record<string, number>;
}

/** From a pixel's centre to its corner, rounded up. */
export const HALF_DIAGONAL = 0.7072;

/** Coverage this close to 0 or 1 is rounding error. */
const NOISE = 1e-9;

/** A point on the edge is in if the region lies below it or to its right, so that no row is lost or doubled. */
export const isInside = (region: Region, x: number, y: number): boolean =>
  region.distance(x + 2 ** -26, y + 2 ** -24) < 0;

/**
 * Samples the pixels near the region's edge, row by row. Far from it, the distance says how many pixels are
 * certainly alike: those are leapt over outside, and given as a span inside.
 */
export function scanRegion(region: Region, { clip, sink, observe }: Job, sampler: Sampler): void {
  const { bounds } = region;
  const columns = within(columnsOf(clip), bounds.x - 2, bounds.x + bounds.width + 1);
  const rows = within(rowsOf(clip), bounds.y - 2, bounds.y + bounds.height + 1);
  for (let y = rows.first; y <= rows.last; y++) {
    let solidFrom = columns.first;
    let x = columns.first;
    while (x <= columns.last) {
      const distance = region.distance(x, y);
      const clearance = Math.abs(distance) - sampler.reach;
      const coverage = clearance < 0 ? sampler.coverage(x, y, distance) : Number(distance < 0);
      const isSolid = coverage > 1 - NOISE;
      const heard = observe && coverage > NOISE;
      if (heard) {
        const shown = isSolid ? 1 : coverage;
        observe(x, y, { ...(sampler.values?.(x, y, shown) ?? { distance }), coverage: shown });
      }
      const next = x + 1 + (clearance < 0 || heard ? 0 : Math.floor(clearance));
      if (!isSolid) {
        if (solidFrom < x) sink.span(solidFrom, x - 1, y);
        if (coverage > NOISE) sink.pixel(x, y, coverage);
        solidFrom = next;
      }
      x = next;
    }
    if (solidFrom <= columns.last) sink.span(solidFrom, columns.last, y);
  }
}
