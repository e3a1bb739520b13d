import type { Job, Region } from '../algorithm.js';
import { coneBehind } from '../cone-filter.js';
import { forEveryKind } from './every-kind.js';
import { scanRegion } from './scan-region.js';
import { squareShare } from './square-share.js';

const CELL = 1 / 4;

/** The cone's base cut into small squares, each with its share of the volume. */
const cells = ((): { dx: number; dy: number; weight: number }[] => {
  const offsets = Array.from({ length: 2 / CELL }, (_, i) => (i + 0.5) * CELL - 1);
  const base = offsets
    .flatMap((dy) => offsets.map((dx) => ({ dx, dy, height: 1 - Math.hypot(dx, dy) })))
    .filter(({ height }) => height > 0);
  const total = base.reduce((sum, { height }) => sum + height, 0);
  return base.map(({ dx, dy, height }) => ({ dx, dy, weight: height / total }));
})();

/** The volume that stands on the region, of a cone of radius 1 and volume 1 set on the pixel's centre. */
function volume(region: Region, x: number, y: number): number {
  const band = region.bandAt?.(x, y);
  if (band) return coneBehind(band.to) - coneBehind(band.from);
  let sum = 0;
  for (const { dx, dy, weight } of cells) sum += weight * squareShare(region, x + dx, y + dy, CELL);
  return sum;
}

export const coverByCone = (region: Region, job: Job): void =>
  scanRegion(region, job, { reach: 1, coverage: volume });

export const areaCone = forEveryKind({
  id: 'area-cone',
  name: 'Weighted area',
  description:
    'Like unweighted area, but ink near a pixel’s centre counts for more. The softest and most even.',
  options: [],
  cover: coverByCone,
});
