import type { Algorithm, Region } from '../algorithm.js';
import type { OptionSpec, OptionValues } from '../option.js';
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

/** Within a pixel, a region's edge strays less than this from its band's. */
const BAND_ERROR = 0.05;

const newOffsets = (options: OptionValues): Float64Array =>
  new Float64Array(2 * Number(options.samples) ** 2);

function countHits(region: Region, x: number, y: number, offsets: Float64Array): number {
  const band = region.bandAt?.(x, y);
  let hits = 0;
  for (let i = 0; i < offsets.length; i += 2) {
    // The band is quicker to ask, and is right about all but the points next to an edge.
    const across = band ? band.normalX * offsets[i] + band.normalY * offsets[i + 1] : 0;
    const depth = band ? Math.min(across - band.from, band.to - across) : 0;
    if (Math.abs(depth) > BAND_ERROR ? depth > 0 : isInside(region, x + offsets[i], y + offsets[i + 1]))
      hits += 1;
  }
  return hits;
}

/** A pixel's coverage is the share of the pattern's points that fall inside. */
export const pointSampling = (pattern: Pattern): Required<Pick<Algorithm, 'cover' | 'samplePoints'>> => ({
  cover(region, job) {
    const offsets = newOffsets(job.options);
    const samples = offsets.length / 2;
    scanRegion(region, job, {
      reach: HALF_DIAGONAL,
      coverage(x, y) {
        pattern(x, y, job.options, offsets);
        return countHits(region, x, y, offsets) / samples;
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
