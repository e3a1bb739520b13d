import type { Point } from '../../pixels/rect.js';
import type { Algorithm } from '../../raster/algorithm.js';
import { brushRows } from '../../raster/brush.js';
import { coneFilter } from '../../raster/cone-filter.js';
import { between, distanceBetween, segmentsOf } from '../../raster/curve/path.js';
import type { Plotter } from '../plotter.js';
import type { Nib } from './nib.js';
import { shadeByDistance } from './soft-segment.js';

/** How many points on each side steady a point. */
const NEIGHBOURS = 4;
/** A longer step than this is the hand's own, not the pixel grid's. */
const SHORT_STEP = 4.5;
/** Rounding to pixels moves a point about this far, so steadying it may move it no farther. */
const FARTHEST_MOVE = 0.55;
/** How much of the stroke before a batch is sampled with it: more than any filter is wide. */
const OVERLAP = 3;
/** Points are settled this many at a time, since a wide brush costs a sampler about as much as one. */
const BATCH = 6;

/** A slow pointer gives a staircase of whole pixels. Averaging neighbours recovers the path, and keeps real corners. */
function steadied(points: readonly Point[], index: number): Point {
  const isShort = (from: number): boolean =>
    from >= 0 && from + 1 < points.length && distanceBetween(points[from], points[from + 1]) <= SHORT_STEP;
  let best = points[index];
  for (let reach = 1; reach <= NEIGHBOURS && isShort(index - reach) && isShort(index + reach - 1); reach++) {
    const mean = { x: 0, y: 0 };
    for (let offset = -reach; offset <= reach; offset++) {
      const weight = reach + 1 - Math.abs(offset);
      mean.x += points[index + offset].x * weight;
      mean.y += points[index + offset].y * weight;
    }
    const moved = { x: mean.x / (reach + 1) ** 2, y: mean.y / (reach + 1) ** 2 };
    if (distanceBetween(moved, points[index]) <= FARTHEST_MOVE) best = moved;
  }
  return best;
}

/** The last `length` pixels of a path. */
function endOf(path: readonly Point[], length: number): Point[] {
  for (let index = path.length - 1; index > 0; index--) {
    const step = distanceBetween(path[index], path[index - 1]);
    if (step >= length) return [between(path[index], path[index - 1], length / step), ...path.slice(index)];
    length -= step;
  }
  return [...path];
}

/** Wu and Gupta–Sproull cut a line's ends square, which would leave notches. This keeps their edge, and is round. */
export function drawRoundStroke(
  { clip, sink }: Plotter,
  algorithm: Algorithm,
  width: number,
  path: readonly Point[],
): void {
  const edge = (distance: number): number =>
    algorithm.id === 'gupta-sproull' ? coneFilter(distance, width) : (width + 1) / 2 - distance;
  const shift = width % 2 === 0 ? 0.5 : 0;
  const placed = path.map(({ x, y }) => ({ x: x - shift, y: y - shift }));
  for (const segment of segmentsOf(placed)) shadeByDistance(segment, width / 2 + 1, edge, clip, sink);
}

/** A round brush for the algorithms that draw a true stroke. */
export function smoothNib(plotter: Plotter, algorithm: Algorithm, width: number): Nib {
  const points: Point[] = [];
  let drawn = 0;
  let behind: Point[] = [];

  /** Draws from where the settled part ends up to, but without, the point `end`. */
  function drawOn(target: Plotter, end: number): Point[] {
    const ahead = Array.from({ length: end - drawn }, (_, index) => steadied(points, drawn + index));
    const path = [...behind, ...ahead];
    if (algorithm.cover) target.add({ kind: 'polyline', points: path });
    else drawRoundStroke(target, algorithm, width, [...behind.slice(-1), ...ahead]);
    return path;
  }

  return {
    moveTo(point) {
      if (points.push(point) < drawn + BATCH + NEIGHBOURS) return;
      behind = endOf(drawOn(plotter, drawn + BATCH), OVERLAP);
      drawn += BATCH;
    },
    drawTip(target) {
      if (points.length > 1 || width > 2) return void drawOn(target, points.length);
      // A disc this small would be a faint smudge.
      const [{ x, y }] = points;
      for (const { left, right, dy } of brushRows(width)) target.sink.span(x + left, x + right, y + dy);
    },
  };
}
