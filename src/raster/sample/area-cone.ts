import type { Band, Job, Region } from '../algorithm.js';
import { coneBehind } from '../cone-filter.js';
import type { RowWriter } from '../runs/row-writer.js';
import { offsetAt } from './band.js';
import { forEveryKind } from './every-kind.js';
import { HALF_DIAGONAL, scanRegion } from './scan-region.js';
import { squareShare } from './square-share.js';

/** The cone's base is cut into this many small squares each way. */
const SIDE = 8;
const CELL = 2 / SIDE;

/** The greatest second difference of an edge that is not taken for a corner. */
const SMOOTH = 0.6 * CELL;

const offsetOf = (index: number): number => (index + 0.5) * CELL - 1;

/** Each square's share of the volume, row by row. */
const weights = ((): Float64Array => {
  const heights = Float64Array.from({ length: SIDE * SIDE }, (_, cell) =>
    Math.max(0, 1 - Math.hypot(offsetOf(cell % SIDE), offsetOf(Math.floor(cell / SIDE)))),
  );
  const total = heights.reduce((sum, height) => sum + height);
  return heights.map((height) => height / total);
})();

/** The region's distance at each square's centre. */
const distances = new Float64Array(SIDE * SIDE);

/** The second difference of the distances past a square. It is 0 along a straight edge, and is not known at the rim. */
const bendAt = (cell: number, step: number, index: number): number =>
  index > 0 && index < SIDE - 1 && weights[cell - step] > 0 && weights[cell + step] > 0
    ? distances[cell - step] + distances[cell + step] - 2 * distances[cell]
    : NaN;

/** The volume that stands on the region, of a cone of radius 1 and volume 1 set on the pixel's centre. */
function volume(region: Region, x: number, y: number): number {
  for (let cell = 0; cell < SIDE * SIDE; cell++) {
    if (weights[cell] > 0)
      distances[cell] = region.distance(x + offsetOf(cell % SIDE), y + offsetOf((cell / SIDE) | 0));
  }
  let sum = 0;
  for (let cell = 0; cell < SIDE * SIDE; cell++) {
    const distance = distances[cell];
    if (weights[cell] === 0 || distance >= CELL * HALF_DIAGONAL) continue;
    const column = cell % SIDE;
    const row = (cell / SIDE) | 0;
    let share = 1;
    if (distance > -CELL * HALF_DIAGONAL) {
      const across = bendAt(cell, 1, column);
      const down = bendAt(cell, SIDE, row);
      // A smooth edge needs only the distance. At a corner, or between two edges, the square is measured.
      share =
        Math.abs(across) > SMOOTH || Math.abs(down) > SMOOTH
          ? squareShare(region, x + offsetOf(column), y + offsetOf(row), CELL, distance)
          : Math.min(1, Math.max(0, 0.5 - (distance + ((across || 0) + (down || 0)) / 24) / CELL));
    }
    sum += weights[cell] * share;
  }
  return sum;
}

/** Under the cone, an edge of curvature 1 lies this far behind its tangent, on average. */
const MEAN_SAG = 0.07;

function alongBand(band: Band, first: number, last: number, writer: RowWriter): void {
  const { from, to, normalX } = band;
  const sag = MEAN_SAG * band.bend;
  for (let x = first; x <= last; x++) {
    const offset = offsetAt(band, x) + sag;
    const before = offset - from;
    const after = to - offset;
    if (before < 1 || after < 1) writer.put(x, coneBehind(after) - coneBehind(-before));
    else {
      // The row is solid until the cone comes to the band's other edge.
      writer.hold(x, true);
      const solid = ((normalX > 0 ? after : before) - 1) / Math.abs(normalX);
      if (solid >= 1) x += Math.min(solid, last - x) | 0;
    }
  }
}

export const coverByCone = (region: Region, job: Job): void =>
  scanRegion(region, job, { reach: 1, coverage: volume, alongBand });

export const areaCone = forEveryKind({
  id: 'area-cone',
  name: 'Weighted area',
  description:
    'Like unweighted area, but ink near a pixel’s centre counts for more. The softest and most even.',
  options: [],
  cover: coverByCone,
});
