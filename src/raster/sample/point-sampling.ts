import type { Algorithm } from '../algorithm.js';
import type { OptionSpec, OptionValues } from '../option.js';
import { HALF_DIAGONAL, isInside, scanRegion } from './scan-region.js';

/** Calls `take` with each point at which the pixel (x, y) is tested. All lie in its square. */
export type Pattern = (
  x: number,
  y: number,
  options: OptionValues,
  take: (x: number, y: number) => void,
) => void;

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

/** A pixel's coverage is the share of the pattern's points that fall inside. */
export const pointSampling = (pattern: Pattern): Required<Pick<Algorithm, 'cover' | 'samplePoints'>> => ({
  cover(region, job) {
    const samples = Number(job.options.samples) ** 2;
    let hits = 0;
    const test = (x: number, y: number): void => {
      if (isInside(region, x, y)) hits += 1;
    };
    scanRegion(region, job, {
      reach: HALF_DIAGONAL,
      coverage(x, y) {
        hits = 0;
        pattern(x, y, job.options, test);
        return hits / samples;
      },
      values: (_x, _y, coverage) => ({ hits: Math.round(coverage * samples), samples }),
    });
  },
  samplePoints(pixelX, pixelY, options) {
    const points: { x: number; y: number }[] = [];
    pattern(pixelX, pixelY, options, (x, y) => points.push({ x, y }));
    return points;
  },
});
