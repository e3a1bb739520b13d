import { celKey, type Picture } from '../document/picture.js';
import { blend, type BlendMode } from '../pixels/blend.js';
import { alpha, TRANSPARENT } from '../pixels/color.js';
import type { FrameBuffer } from '../pixels/frame-buffer.js';
import type { Size } from '../pixels/rect.js';
import { readSurface, solidSurface, type Surface } from '../pixels/surface.js';
import { copyTile, TILE_AREA, type Tile } from '../pixels/tile.js';

/** One surface in a stack to be composited, bottom first. */
export interface Sheet {
  readonly surface: Surface;
  readonly opacity: number;
  readonly blend: BlendMode;
}

/** The visible cels of one frame. */
export function sheetsOf(picture: Picture, frameId: number): Sheet[] {
  const blank = solidSurface(picture);
  return picture.layers
    .filter((layer) => layer.visible)
    .map(({ id, opacity, blend }) => ({
      surface: picture.surfaces.get(celKey({ layerId: id, frameId })) ?? blank,
      opacity,
      blend,
    }));
}

export function blendTiles(backdrop: Tile, source: Tile, { opacity, blend: mode }: Sheet): Tile {
  if (source === TRANSPARENT) return backdrop;
  if (backdrop === TRANSPARENT && opacity === 255) return source;
  if (typeof source === 'number') {
    if (typeof backdrop === 'number') return blend(backdrop, source, opacity, mode);
    if (mode === 'normal' && opacity === 255 && alpha(source) === 255) return source;
  }
  const pixels = copyTile(backdrop);
  const colors = typeof source === 'number' ? copyTile(source) : source;
  const hidingAlpha = mode === 'normal' && opacity === 255 ? 255 : -1;
  for (let offset = 0; offset < TILE_AREA; offset++) {
    const color = colors[offset];
    if (color === TRANSPARENT) continue;
    pixels[offset] = alpha(color) === hidingAlpha ? color : blend(pixels[offset], color, opacity, mode);
  }
  return pixels;
}

export const compositeTile = (sheets: readonly Sheet[], column: number, row: number): Tile =>
  sheets.reduce<Tile>(
    (below, sheet) => blendTiles(below, sheet.surface.rows[row][column], sheet),
    TRANSPARENT,
  );

export function composite(size: Size, sheets: readonly Sheet[]): Surface {
  const blank = solidSurface(size);
  return {
    ...blank,
    rows: blank.rows.map((tiles, row) => tiles.map((_, column) => compositeTile(sheets, column, row))),
  };
}

/** One frame with its visible layers flattened. */
export const flatten = (picture: Picture, frameId: number): FrameBuffer =>
  readSurface(composite(picture, sheetsOf(picture, frameId)));
