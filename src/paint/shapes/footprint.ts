import type { LiveShape } from '../../document/live-shape.js';
import { FULL_COVERAGE, Mask, type ChangedMaskTile } from '../../pixels/mask.js';
import { boundsOf, intersect, sameSize, union, type Rect, type Size } from '../../pixels/rect.js';
import { Recycler } from '../../pixels/recycler.js';
import { finish, type Work } from '../../pixels/work.js';
import { bandsOf } from '../../raster/bands.js';
import { TILE_AREA, TILE_SHIFT, TILE_SIZE } from '../../pixels/tile.js';
import { DEFAULT_MITER_LIMIT } from '../../raster/pen.js';
import { mirrorImages, reachOf, repeating } from '../repeats.js';
import { shownAlgorithm } from './edges.js';
import { grownBy } from './geometry.js';
import { placedGeometry, repeatsOf, shapeExtent, widthOf } from './placement.js';
import { remembered } from './remembered.js';
import { coatsOf, traceCoat, type Coat } from './trace-shape.js';

// A shape is rasterized once. Its coverage is kept as runs, so that redrawing around an edit only applies ink.

/** Runs of like coverage in one line of a tile, each packed in a number: see `runStart` and the two after it. */
export type Runs = readonly number[];

export const runStart = (run: number): number => run & (TILE_AREA - 1);
export const runLength = (run: number): number => (run >> 12) & 127;
export const runCoverage = (run: number): number => run >> 19;

const packedRun = (start: number, length: number, coverage: number): number =>
  start | (length << 12) | (coverage << 19);

export const FULL_RUNS: Runs = Array.from({ length: TILE_SIZE }, (_, line) =>
  packedRun(line << TILE_SHIFT, TILE_SIZE, 255),
);

/** A picture is at most 256 tiles wide. */
export const tileKey = (column: number, row: number): number => (row << 8) | column;
export const keyColumn = (key: number): number => key & 255;
export const keyRow = (key: number): number => key >> 8;

export interface Footprint extends Coat {
  /** By `tileKey`. */
  readonly tiles: ReadonlyMap<number, Runs>;
}

function runsOf({ coverage, top, bottom }: ChangedMaskTile): Runs {
  if (coverage === FULL_COVERAGE) return FULL_RUNS;
  const runs: number[] = [];
  const fours = new Int32Array(coverage.buffer, coverage.byteOffset, TILE_AREA >> 2);
  for (let at = top << TILE_SHIFT, end = (bottom + 1) << TILE_SHIFT; at < end;) {
    if (fours[at >> 2] === 0) {
      at = (at | 3) + 1;
      continue;
    }
    const start = at;
    const value = coverage[at++];
    if (value === 0) continue;
    while (at & (TILE_SIZE - 1) && coverage[at] === value) at++;
    runs.push(packedRun(start, at - start, value));
  }
  return runs;
}

const recycler = new Recycler();

function* footprintOf(shape: LiveShape, coat: Coat, size: Size): Work<Footprint> {
  const repeats = repeatsOf(shape);
  const options = { ...shape.options, width: widthOf(shape) };
  const bands = bandsOf(placedGeometry(shape), shownAlgorithm(shape), options, reachOf(size, repeats));
  // During a pause another shape may take the recycled memory.
  const pauses = bands.length > 1;
  if (!pauses) recycler.begin();
  const mask = new Mask(size, undefined, pauses ? undefined : recycler);
  for (const band of bands) {
    traceCoat(shape, coat, repeating(mask, size, repeats), band);
    if (pauses) yield;
  }
  const tiles = new Map<number, Runs>();
  for (const tile of mask.takeChanged()) tiles.set(tileKey(tile.column, tile.row), runsOf(tile));
  return { ...coat, tiles };
}

const known = new WeakMap<LiveShape, Size & { readonly footprints: readonly Footprint[] }>();

/** What each of its coats covers in a picture of this size. */
export function* findingFootprints(shape: LiveShape, size: Size): Work<readonly Footprint[]> {
  const found = known.get(shape);
  if (found && sameSize(found, size)) return found.footprints;
  const { width, height } = size;
  const footprints: Footprint[] = [];
  for (const coat of inkBox(shape, size) ? coatsOf(shape) : [])
    footprints.push(yield* footprintOf(shape, coat, size));
  known.set(shape, { width, height, footprints });
  return footprints;
}

/** The same, without a pause. */
export const footprintsOf = (shape: LiveShape, size: Size): readonly Footprint[] =>
  finish(findingFootprints(shape, size));

/** No filter reaches farther than this past a stroke's edge, nor does a textbook's ellipse stray farther. */
const FILTER_REACH = 4;

const mirroredBox = remembered((shape: LiveShape): Rect | null => {
  const { join, miterLimit = DEFAULT_MITER_LIMIT } = shape.options;
  const reach = widthOf(shape) * (join === 'miter' ? Math.max(1, Number(miterLimit) / 2) : 1) + FILTER_REACH;
  const { left, top, right, bottom } = grownBy(shapeExtent(shape), reach);
  if (!(left <= right)) return null;
  const corners = [
    { x: Math.floor(left), y: Math.floor(top) },
    { x: Math.ceil(right), y: Math.ceil(bottom) },
  ].flatMap((corner) => mirrorImages(corner, repeatsOf(shape)));
  return corners.map((corner) => ({ ...corner, width: 1, height: 1 })).reduce(union);
});

/** A part of the picture that holds all its ink, found without rasterizing it. */
export function inkBox(shape: LiveShape, size: Size): Rect | undefined {
  const box = mirroredBox(shape);
  if (!box) return undefined;
  const inside = intersect(box, boundsOf(size));
  return shape.tiled && !(inside && sameSize(inside, box)) ? boundsOf(size) : inside;
}
