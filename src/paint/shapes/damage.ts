import type { LiveShape } from '../../document/live-shape.js';
import type { Size } from '../../pixels/rect.js';
import { copyTile, TILE_SHIFT, TILE_SIZE, tileReader, type Tile } from '../../pixels/tile.js';
import type { Work } from '../../pixels/work.js';
import { findingFootprints, FULL_RUNS, runLength, runStart, type Runs } from './footprint.js';

/** Some pixels of a tile: a word for each line, with a bit for each pair of pixels. One test then tells for a whole run. */
export type Pairs = Int32Array;

export const ALL_PAIRS: Pairs = new Int32Array(TILE_SIZE).fill(-1);

/** The bits for the columns from `first` to `last`. */
export const pairBits = (first: number, last: number): number =>
  (-1 << (first >> 1)) & (-1 >>> (31 - (last >> 1)));

/** The pixels that an edit of shapes may have changed, by `tileKey`. */
export type Damage = ReadonlyMap<number, Pairs>;

/** Those that are in only one of the lists, or whose place among the rest has changed. */
export function differing(before: readonly LiveShape[], after: readonly LiveShape[]): LiveShape[] {
  if (before.length === after.length)
    return [
      ...before.filter((shape, index) => shape !== after[index]),
      ...after.filter((shape, index) => shape !== before[index]),
    ];
  const [was, is] = [new Set(before), new Set(after)];
  return [
    ...before.filter((shape) => !is.has(shape)),
    ...after.filter((shape) => !was.has(shape)),
    ...differing(
      before.filter((shape) => is.has(shape)),
      after.filter((shape) => was.has(shape)),
    ),
  ];
}

/** With a pixel to spare, since an earlier version's algorithm may have drawn the shape a little otherwise. */
function mark(pairs: Pairs, runs: Runs): void {
  for (const run of runs) {
    const [line, x] = [runStart(run) >> TILE_SHIFT, runStart(run) & (TILE_SIZE - 1)];
    const bits = pairBits(Math.max(0, x - 1), Math.min(TILE_SIZE - 1, x + runLength(run)));
    for (let y = Math.max(0, line - 1); y <= Math.min(TILE_SIZE - 1, line + 1); y++) pairs[y] |= bits;
  }
}

export function* damageBy(shapes: readonly LiveShape[], size: Size): Work<Damage> {
  const damage = new Map<number, Pairs>();
  for (const shape of shapes) {
    for (const { tiles } of yield* findingFootprints(shape, size))
      for (const [key, runs] of tiles) {
        const pairs = runs === FULL_RUNS ? ALL_PAIRS : (damage.get(key) ?? new Int32Array(TILE_SIZE));
        damage.set(key, pairs);
        if (pairs !== ALL_PAIRS) mark(pairs, runs);
      }
    yield;
  }
  return damage;
}

const readTile = tileReader();

/** `old`, with these pixels as they are in `fresh`. */
export function mended(old: Tile, fresh: Tile, pairs: Pairs): Tile {
  if (pairs === ALL_PAIRS || old === fresh) return fresh;
  const [pixels, wanted] = [copyTile(old), readTile(fresh)];
  for (let line = 0; line < TILE_SIZE; line++)
    for (let bits = pairs[line], at = line << TILE_SHIFT; bits !== 0; bits >>>= 1, at += 2) {
      if ((bits & 1) === 0) continue;
      pixels[at] = wanted[at];
      pixels[at + 1] = wanted[at + 1];
    }
  return pixels;
}
