import { alpha } from '../../pixels/color.js';
import { boundsOf, intersect, sameSize, union, type Rect } from '../../pixels/rect.js';
import {
  forEachChangedTile,
  readSurface,
  solidSurface,
  tileRect,
  type Surface,
} from '../../pixels/surface.js';
import type { Work } from '../../pixels/work.js';
import { boxOf, type SplitImage } from '../outside.js';
import type { Tilemap } from '../structure.js';
import { cellImages } from './tilemap-pixels.js';
import { tileIndexOf } from './tileset.js';
import { cellBox, mapCovering, placesUnder } from './cells.js';
import { offsetThrough, orientationsOf } from './flips.js';
import type { TileStore } from './tile-store.js';

/** What painting on a cell does: change its tile `everywhere` that it is used, or give the cell a `new` one. */
export type TileEdits = 'everywhere' | 'new';

export interface Absorbing {
  readonly edits: TileEdits;
  /** The pixels that the map is known to give. What is shared with them is not looked at. */
  readonly known?: Surface;
  /** A tile that is another's mirror image is kept as a tile of its own. */
  readonly upright?: boolean;
}

/** The offsets among the map's cells of those that may have changed, in order. */
function suspects(map: Tilemap, store: TileStore, { inside, beyond }: SplitImage, known?: Surface): number[] {
  const areas: (Rect | undefined)[] = [beyond && boxOf(beyond)];
  const canvas = boundsOf(inside);
  const trusted = known ?? (map.cells.every((cell) => cell === 0) ? solidSurface(inside) : undefined);
  if (!trusted || !sameSize(trusted, inside)) areas.push(canvas);
  else
    forEachChangedTile(trusted, inside, (column, row) =>
      areas.push(intersect(tileRect(column, row), canvas)),
    );
  const offsets = new Set<number>();
  for (const area of areas) {
    if (!area) continue;
    const { x, y, width, height } = placesUnder(map, store.base.tileset.tile, area);
    for (let row = y; row < y + height; row++)
      for (let column = x; column < x + width; column++) offsets.add(row * map.columns + column);
  }
  return [...offsets].sort((a, b) => a - b);
}

/** What the image has in a cell's box. Off the canvas, what is not drawn over is as it `was`. */
function pixelsIn({ inside, beyond }: SplitImage, box: Rect, was: Uint32Array): Uint32Array {
  const { pixels } = readSurface(inside, box);
  const shown = intersect(box, boundsOf(inside));
  if (shown && sameSize(shown, box)) return pixels;
  const off =
    beyond && readSurface(beyond.surface, { ...box, x: box.x - beyond.x, y: box.y - beyond.y }).pixels;
  for (let y = box.y, at = 0; y < box.y + box.height; y++)
    for (let x = box.x; x < box.x + box.width; x++, at++)
      if (x < 0 || y < 0 || x >= inside.width || y >= inside.height)
        pixels[at] = off && alpha(off[at]) > 0 ? off[at] : was[at];
  return pixels;
}

function areEqual(a: Uint32Array, b: Uint32Array): boolean {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

/**
 * Takes into the tiles whatever `image` has that the map does not give, and returns the map for them. An empty cell
 * always gets a new tile, and a cell that is wiped clean lets go of its tile.
 */
export function* absorb(store: TileStore, given: Tilemap, image: SplitImage, how: Absorbing): Work<Tilemap> {
  const { tile } = store.base.tileset;
  const area = union(image.beyond && boxOf(image.beyond), boundsOf(image.inside));
  const map = mapCovering(given, tile, area);
  const imageOf = cellImages(store.base);
  const orientations = how.upright ? [0] : orientationsOf(tile);
  const replaced = new Map<number, Uint32Array>();
  let cells: number[] | undefined;
  const replace = (offset: number, pixels: Uint32Array): void =>
    void ((cells ??= [...map.cells])[offset] = store.cellFor(pixels, orientations));

  const offsets = suspects(map, store, image, how.known);
  for (const [index, offset] of offsets.entries()) {
    if (index % 256 === 255) yield index / offsets.length;
    const cell = map.cells[offset];
    const box = cellBox(map, tile, { x: offset % map.columns, y: Math.floor(offset / map.columns) });
    const was = imageOf(cell).pixels;
    const now = pixelsIn(image, box, was);
    if (areEqual(was, now)) continue;
    if (how.edits === 'new') replace(offset, now);
    // These wait, so that none is matched with a tile that is yet to be altered.
    else if (tileIndexOf(cell) === 0 || now.every((pixel) => pixel === 0)) replaced.set(offset, now);
    else {
      const pixels = store.alter(tileIndexOf(cell));
      for (let y = 0, at = 0; y < tile.height; y++)
        for (let x = 0; x < tile.width; x++, at++)
          if (now[at] !== was[at]) pixels[offsetThrough(cell, x, y, tile)] = now[at];
    }
  }
  for (const [offset, pixels] of replaced) {
    replace(offset, pixels);
    if (offset % 256 === 255) yield;
  }
  return cells ? { ...map, cells } : given;
}
