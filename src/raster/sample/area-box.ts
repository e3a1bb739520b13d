import type { Job, Region } from '../algorithm.js';
import { forEveryKind } from './every-kind.js';
import { HALF_DIAGONAL, scanRegion } from './scan-region.js';
import { squareBehind, squareShare } from './square-share.js';

/** The area of the pixel's square that the region covers. */
function area(region: Region, x: number, y: number, distance: number): number {
  const band = region.bandAt?.(x, y);
  if (!band) return squareShare(region, x, y, 1, distance);
  const { from, to, normalX, normalY } = band;
  return squareBehind(to, normalX, normalY) - squareBehind(from, normalX, normalY);
}

export const coverByArea = (region: Region, job: Job): void =>
  scanRegion(region, job, {
    reach: HALF_DIAGONAL,
    coverage: (x, y, distance) => area(region, x, y, distance),
  });

export const areaBox = forEveryKind({
  id: 'area-box',
  name: 'Unweighted area',
  description: 'Inks each pixel by how much of its square the stroke covers.',
  options: [],
  cover: coverByArea,
});
