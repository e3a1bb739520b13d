import type { LiveShape } from '../../document/live-shape.js';
import type { Structure } from '../../document/structure.js';
import { TRANSPARENT, type Color } from '../../pixels/color.js';
import { intersect, union, type Rect } from '../../pixels/rect.js';
import { solidSurface, tileRect, withTiles, type Surface } from '../../pixels/surface.js';
import { compactTile, copyTile, TILE_SHIFT, TILE_SIZE, type Tile } from '../../pixels/tile.js';
import type { Work } from '../../pixels/work.js';
import { inkSettingsFrom } from '../ink-settings.js';
import { inkFor, type Ink } from '../ink.js';
import { ALL_PAIRS, damageBy, differing, mended, pairBits, type Damage, type Pairs } from './damage.js';
import {
  findingFootprints,
  FULL_RUNS,
  inkBox,
  keyColumn,
  keyRow,
  runCoverage,
  runLength,
  runStart,
  type Footprint,
  type Runs,
} from './footprint.js';

/** What drawing shapes needs to know of their picture. */
export type Ground = Pick<Structure, 'width' | 'height' | 'palette' | 'indexed'>;

/** Shapes, and the pixels that they gave. */
export interface Drawing {
  readonly shapes: readonly LiveShape[];
  readonly surface: Surface;
}

const inks = new WeakMap<Footprint, Pick<Ground, 'palette' | 'indexed'> & { readonly ink: Ink }>();

function inkOf({ palette, indexed }: Ground, shape: LiveShape, footprint: Footprint): Ink {
  const known = inks.get(footprint);
  if (known?.palette === palette && known.indexed === indexed) return known.ink;
  const own = shape.ink;
  const ink = inkFor({
    picture: { palette: (!indexed && own?.palette) || palette, indexed },
    color: footprint.color,
    entry: footprint.part === 'fill' ? shape.fillEntry : shape.strokeEntry,
    otherColor: own?.otherColor ?? TRANSPARENT,
    drawing: { tiled: false, ink: own ? inkSettingsFrom(own.settings) : PLAIN_PAINT },
  });
  inks.set(footprint, { palette, indexed, ink });
  return ink;
}

const PLAIN_PAINT = inkSettingsFrom();

/** Tiles being inked. Each is copied when it is first written to. */
class InkedTiles {
  readonly tiles = new Map<number, Tile>();
  private readonly owned = new Set<Tile>();

  constructor(private readonly under: Surface) {}

  apply(ink: Ink, key: number, runs: Runs, pairs: Pairs): void {
    const column = keyColumn(key);
    const row = keyRow(key);
    let tile = this.tiles.get(key) ?? this.under.rows[row][column];
    if (runs === FULL_RUNS) {
      const isEven = ink.period === 1 && typeof tile === 'number';
      const whole =
        ink.wholeTile?.(tile, column, row) ?? (isEven ? ink(tile as Color, 255, 0, 0) : undefined);
      if (whole !== undefined) return void this.tiles.set(key, whole);
    }
    if (typeof tile === 'number' || !this.owned.has(tile)) {
      this.tiles.set(key, (tile = copyTile(tile)));
      this.owned.add(tile);
    }
    inkRuns(tile, runs, pairs, ink, column * TILE_SIZE, row * TILE_SIZE);
  }
}

function inkRuns(pixels: Uint32Array, runs: Runs, pairs: Pairs, ink: Ink, left: number, top: number): void {
  const sameEverywhere = ink.period === 1;
  let lastBelow = 0;
  let lastCover = 0;
  let color = 0;
  for (const run of runs) {
    const start = runStart(run);
    const x = start & (TILE_SIZE - 1);
    const wanted = pairs[start >> TILE_SHIFT] & pairBits(x, x + runLength(run) - 1);
    if (wanted === 0) continue;
    const cover = runCoverage(run);
    for (let at = start, end = at + runLength(run); at < end; at++) {
      if ((wanted & (1 << ((at >> 1) & 31))) === 0) continue;
      const below = pixels[at] | 0;
      if (!sameEverywhere || below !== lastBelow || cover !== lastCover) {
        color = ink(below >>> 0, cover, left + (at & (TILE_SIZE - 1)), top + (at >> TILE_SHIFT)) | 0;
        lastBelow = below;
        lastCover = cover;
      }
      pixels[at] = color;
    }
  }
}

/** How many tiles are inked between pauses. */
const STRIDE = 64;

/** The tiles that `shapes` ink over `under`: all of them, or the damaged pixels of those in `only`. */
function* inkedTiles(
  ground: Ground,
  shapes: readonly LiveShape[],
  under: Surface,
  only?: Damage,
): Work<Map<number, Tile>> {
  const inked = new InkedTiles(under);
  let area: Rect | undefined;
  for (const key of only?.keys() ?? []) area = union(area, tileRect(keyColumn(key), keyRow(key)));
  let steps = 0;
  for (const [index, shape] of shapes.entries()) {
    const box = area && inkBox(shape, ground);
    if (area && !(box && intersect(box, area))) continue;
    for (const footprint of yield* findingFootprints(shape, ground)) {
      const ink = inkOf(ground, shape, footprint);
      for (const [key, runs] of footprint.tiles) {
        const pairs = only ? only.get(key) : ALL_PAIRS;
        if (!pairs) continue;
        inked.apply(ink, key, runs, pairs);
        if (++steps % STRIDE === 0) yield index / shapes.length;
      }
    }
    if (++steps % STRIDE === 0) yield index / shapes.length;
  }
  return inked.tiles;
}

const placed = (tiles: Iterable<readonly [number, Tile]>): { column: number; row: number; tile: Tile }[] =>
  Array.from(tiles, ([key, tile]) => ({
    column: keyColumn(key),
    row: keyRow(key),
    tile: typeof tile === 'number' ? tile : compactTile(tile),
  }));

/** The shapes painted in order, on nothing or over `under`. */
export function* drawShapes(
  ground: Ground,
  shapes: readonly LiveShape[],
  under = solidSurface(ground),
): Work<Surface> {
  return withTiles(under, placed(yield* inkedTiles(ground, shapes, under)));
}

/** The pixels of `shapes`, made from an earlier drawing by redrawing only where the two differ. */
export function* redrawShapes(ground: Ground, earlier: Drawing, shapes: readonly LiveShape[]): Work<Surface> {
  const { surface } = earlier;
  if (earlier.shapes.every((shape, index) => shape === shapes[index]))
    return yield* drawShapes(ground, shapes.slice(earlier.shapes.length), surface);
  const changed = differing(earlier.shapes, shapes);
  if (changed.length >= earlier.shapes.length + shapes.length) return yield* drawShapes(ground, shapes);
  const damage = yield* damageBy(changed, ground);
  if (damage.size === 0) return surface;
  const fresh = yield* inkedTiles(ground, shapes, solidSurface(ground), damage);
  const tiles = Array.from(damage, ([key, pairs]) => {
    const old = surface.rows[keyRow(key)][keyColumn(key)];
    return [key, mended(old, fresh.get(key) ?? TRANSPARENT, pairs)] as const;
  });
  return withTiles(surface, placed(tiles));
}
