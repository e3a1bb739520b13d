import type { Algorithm, Band, Region } from '../algorithm.js';
import type { OptionSpec, OptionValues } from '../option.js';
import { offsetAt } from './band.js';
import { HALF_DIAGONAL, isInside, scanRegion } from './scan-region.js';

/** Writes where the pixel (x, y) is tested: for each of its n × n points, how far right of its centre, then how far down. */
export type Pattern = (x: number, y: number, options: OptionValues, offsets: Float64Array) => void;

export const samplesOption: OptionSpec = {
  id: 'samples',
  label: 'Samples',
  description: 'Each pixel is tested at this many points across, and as many down.',
  type: 'number',
  initial: 4,
  min: 1,
  max: 64,
  integer: true,
};

const newOffsets = (options: OptionValues): Float64Array =>
  new Float64Array(2 * Number(options.samples) ** 2);

function countHits(region: Region, x: number, y: number, offsets: Float64Array): number {
  let hits = 0;
  for (let i = 0; i < offsets.length; i += 2)
    if (isInside(region, x + offsets[i], y + offsets[i + 1])) hits += 1;
  return hits;
}

/** The band is quicker to ask, and is right about all but the points next to an edge. */
function countInBand(band: Band, region: Region, x: number, y: number, offsets: Float64Array): number {
  const { normalX, normalY, error } = band;
  const from = Math.max(band.from - offsetAt(band, x), -2);
  const to = Math.min(band.to - offsetAt(band, x), 2);
  const middle = (from + to) / 2;
  const half = (to - from) / 2;
  let hits = 0;
  for (let i = 0; i < offsets.length; i += 2) {
    const depth = half - Math.abs(normalX * offsets[i] + normalY * offsets[i + 1] - middle);
    if (Math.abs(depth) > error) hits += +(depth > 0);
    else if (isInside(region, x + offsets[i], y + offsets[i + 1])) hits += 1;
  }
  return hits;
}

/** A pixel's coverage is the share of the pattern's points that fall inside. A `fixed` one is alike in all pixels. */
export const pointSampling = (
  pattern: Pattern,
  { fixed = false } = {},
): Required<Pick<Algorithm, 'cover' | 'samplePoints'>> => ({
  cover(region, job) {
    const offsets = newOffsets(job.options);
    const samples = offsets.length / 2;
    pattern(0, 0, job.options, offsets);
    scanRegion(region, job, {
      reach: HALF_DIAGONAL,
      coverage(near, x, y) {
        if (!fixed) pattern(x, y, job.options, offsets);
        return countHits(near, x, y, offsets) / samples;
      },
      alongBand(band, first, last, writer, near) {
        const reach = (Math.abs(band.normalX) + Math.abs(band.normalY)) / 2 + band.error;
        for (let x = first; x <= last; x++) {
          const depth = Math.min(offsetAt(band, x) - band.from, band.to - offsetAt(band, x));
          const isEven = Math.abs(depth) > reach;
          if (!isEven && !fixed) pattern(x, writer.y, job.options, offsets);
          writer.put(x, isEven ? +(depth > 0) : countInBand(band, near, x, writer.y, offsets) / samples);
        }
      },
      values: (_x, _y, coverage) => ({ hits: Math.round(coverage * samples), samples }),
    });
  },
  samplePoints(x, y, options) {
    const offsets = newOffsets(options);
    pattern(x, y, options, offsets);
    return Array.from({ length: offsets.length / 2 }, (_, i) => ({
      x: x + offsets[2 * i],
      y: y + offsets[2 * i + 1],
    }));
  },
});
