import { drawnCel, type Picture } from '../document/picture.js';
import { blend, blendPixels, type BlendMode } from '../pixels/blend.js';
import { alpha, TRANSPARENT } from '../pixels/color.js';
import type { FrameBuffer } from '../pixels/frame-buffer.js';
import type { Size } from '../pixels/rect.js';
import { readSurface, solidSurface, type Surface } from '../pixels/surface.js';
import { TILE_AREA, tileReader, type Tile } from '../pixels/tile.js';

/** One surface in a stack to be composited, bottom first. */
export interface CompositeLayer {
  readonly surface: Surface;
  readonly opacity: number;
  readonly blend: BlendMode;
}

/** The visible cels of one frame. */
export function stackOf(picture: Picture, frameId: number): CompositeLayer[] {
  const blank = solidSurface(picture);
  return picture.layers
    .filter((layer) => layer.visible)
    .map(({ id, opacity, blend }) => ({
      surface: drawnCel(picture, { layerId: id, frameId }) ?? blank,
      opacity,
      blend,
    }));
}

/** Whether two stacks can differ in nothing but their pixels. */
export const stackedAlike = (a: readonly CompositeLayer[], b: readonly CompositeLayer[]): boolean =>
  a.length === b.length &&
  a.every(({ opacity, blend }, i) => opacity === b[i].opacity && blend === b[i].blend);

const readSource = tileReader();

/**
 * Composites the tiles that `tileOf` gives for the layers. If they must be blended pixel by pixel, that is done
 * in `room`, or else in a new tile.
 */
export function stackTiles(
  stack: readonly CompositeLayer[],
  tileOf: (surface: Surface) => Tile,
  room?: Uint32Array,
): Tile {
  let flat: Tile = TRANSPARENT;
  for (const { surface, opacity, blend: mode } of stack) {
    const source = tileOf(surface);
    if (source === TRANSPARENT) continue;
    const hidesAll = typeof source === 'number' && mode === 'normal' && alpha(source) === 255;
    if (opacity === 255 && (flat === TRANSPARENT || hidesAll)) {
      flat = source;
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
