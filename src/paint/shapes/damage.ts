import type { LiveShape } from '../../document/live-shape.js';
import { FULL_COVERAGE } from '../../pixels/mask.js';
import type { Size } from '../../pixels/rect.js';
import { copyTile, TILE_AREA, TILE_SHIFT, TILE_SIZE, tileReader, type Tile } from '../../pixels/tile.js';
import type { Work } from '../../pixels/work.js';
import { findingFootprints, FULL_RUNS, runLength, runStart, type Runs } from './footprint.js';

/** The pixels that an edit of shapes may have changed: by `tileKey`, a flag for each of a tile's. */
export type Damage = ReadonlyMap<number, Uint8Array>;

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
function flag(flags: Uint8Array, runs: Runs): void {
  for (const run of runs) {
    const [line, x] = [runStart(run) >> TILE_SHIFT, runStart(run) & (TILE_SIZE - 1)];
    const [from, to] = [Math.max(0, x - 1), Math.min(TILE_SIZE, x + runLength(run) + 1)];
    for (let y = Math.max(0, line - 1); y <= Math.min(TILE_SIZE - 1, line + 1); y++)
      for (let at = (y << TILE_SHIFT) + from; at < (y << TILE_SHIFT) + to; at++) flags[at] = 1;
  }
}

export function* damageBy(shapes: readonly LiveShape[], size: Size): Work<Damage> {
  const damage = new Map<number, Uint8Array>();
  for (const shape of shapes) {
    for (const { tiles } of yield* findingFootprints(shape, size))
      for (const [key, runs] of tiles) {
        const flags = runs === FULL_RUNS ? FULL_COVERAGE : (damage.get(key) ?? new Uint8Array(TILE_AREA));
        damage.set(key, flags);
        if (flags !== FULL_COVERAGE) flag(flags, runs);
      }
    yield;
  }
  return damage;
}

const readTile = tileReader();

/** `old`, with the flagged pixels as they are in `fresh`. */
export function mended(old: Tile, fresh: Tile, flags: Uint8Array): Tile {
  if (flags === FULL_COVERAGE || old === fresh) return fresh;
  const [pixels, wanted] = [copyTile(old), readTile(fresh)];
  for (let at = 0; at < TILE_AREA; at++) if (flags[at] !== 0) pixels[at] = wanted[at];
  return pixels;
}
