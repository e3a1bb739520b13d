import type { Picture } from '../document/picture.js';
import { blend, blendPixels } from '../pixels/blend.js';
import { alpha, TRANSPARENT, type Color } from '../pixels/color.js';
import type { FrameBuffer } from '../pixels/frame-buffer.js';
import type { Size } from '../pixels/rect.js';
import { readSurface, solidSurface, type Surface } from '../pixels/surface.js';
import { offsetInTile, TILE_AREA, TILE_SHIFT, tilePixel, tileReader, type Tile } from '../pixels/tile.js';
import { shownColor, stackOf, type CompositeLayer } from './stack.js';

export { stackOf, type CompositeLayer };

const readSource = tileReader();

/** Where the members of isolated groups are blended, by how deep they lie. */
const groupRooms: Uint32Array[] = [];
const lookedUp = new Uint32Array(TILE_AREA);

function lookUp(tile: Tile, colors: Uint32Array): Tile {
  if (typeof tile === 'number') return shownColor(tile, colors);
  for (let at = 0; at < TILE_AREA; at++) lookedUp[at] = shownColor(tile[at], colors);
  return lookedUp;
}

/** The index past the last layer that shares the group `depth` deep with the one at `first`. */
function groupEnd(stack: readonly CompositeLayer[], first: number, depth: number): number {
  let end = first + 1;
  while (stack[end]?.groups?.[depth]?.id === stack[first].groups?.[depth].id) end++;
  return end;
}

/**
 * Composites the tiles that `tileOf` gives for the layers. If they must be blended pixel by pixel, that is done
 * in `room`, or else in a new tile.
 */
export function stackTiles(
  stack: readonly CompositeLayer[],
  tileOf: (surface: Surface) => Tile,
  room?: Uint32Array,
  depth = 0,
): Tile {
  let flat: Tile = TRANSPARENT;
  for (let at = 0; at < stack.length;) {
    const layer = stack[at];
    const group = layer.groups?.[depth];
    const { opacity, blend: mode } = group ?? layer;
    let source: Tile;
    if (group) {
      const members = stack.slice(at, (at = groupEnd(stack, at, depth)));
      source = stackTiles(members, tileOf, (groupRooms[depth] ??= new Uint32Array(TILE_AREA)), depth + 1);
    } else {
      source = layer.colors ? lookUp(tileOf(layer.surface), layer.colors) : tileOf(layer.surface);
      at++;
    }
    if (source === TRANSPARENT) continue;
    const hidesAll = typeof source === 'number' && mode === 'normal' && alpha(source) === 255;
    if (opacity === 255 && (flat === TRANSPARENT || hidesAll)) {
      flat = source;
      if (typeof source !== 'number' && (source === lookedUp || source === groupRooms[depth]))
        (flat = room ??= new Uint32Array(TILE_AREA)).set(source);
    } else if (typeof source === 'number' && typeof flat === 'number') {
      flat = blend(flat, source, opacity, mode);
    } else {
      room ??= new Uint32Array(TILE_AREA);
      if (flat !== room) room.set(readSource(flat));
      blendPixels((flat = room), readSource(source), opacity, mode);
    }
  }
  return flat;
}

/** One pixel of the layers, flattened. */
export function colorAt(stack: readonly CompositeLayer[], x: number, y: number, depth = 0): Color {
  let color = TRANSPARENT;
  for (let at = 0; at < stack.length;) {
    const layer = stack[at];
    const group = layer.groups?.[depth];
    let source: Color;
    if (group) source = colorAt(stack.slice(at, (at = groupEnd(stack, at, depth))), x, y, depth + 1);
    else {
      source = tilePixel(layer.surface.rows[y >> TILE_SHIFT][x >> TILE_SHIFT], offsetInTile(x, y));
      if (layer.colors) source = shownColor(source, layer.colors);
      at++;
    }
    const { opacity, blend: mode } = group ?? layer;
    if (source !== TRANSPARENT) color = blend(color, source, opacity, mode);
  }
  return color;
}

export const compositeTile = (stack: readonly CompositeLayer[], column: number, row: number): Tile =>
  stackTiles(stack, ({ rows }) => rows[row][column]);

export function composite(size: Size, stack: readonly CompositeLayer[]): Surface {
  const blank = solidSurface(size);
  return {
    ...blank,
    rows: blank.rows.map((tiles, row) => tiles.map((_, column) => compositeTile(stack, column, row))),
  };
}

/** One frame with its visible layers flattened. */
export const flatten = (picture: Picture, frameId: number): FrameBuffer =>
  readSurface(composite(picture, stackOf(picture, frameId)));
