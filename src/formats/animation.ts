import { celKey, newFrame, newLayer, type Picture } from '../document/picture.js';
import type { Color } from '../pixels/color.js';
import type { Size } from '../pixels/rect.js';
import type { Surface } from '../pixels/surface.js';
import { TILE_SIZE } from '../pixels/tile.js';
import type { Still } from './contents.js';

export interface TimedCel {
  readonly cel: Surface;
  readonly ms?: number;
}

/** A picture of one layer, with a frame for each of `cels`. */
export const animationOf = (cels: readonly TimedCel[], palette: readonly Color[]): Picture => ({
  width: cels[0].cel.width,
  height: cels[0].cel.height,
  layers: [newLayer(1)],
  frames: cels.map(({ ms }, index) => newFrame(index + 1, ms)),
  palette,
  surfaces: new Map(cels.map(({ cel }, index) => [celKey({ layerId: 1, frameId: index + 1 }), cel])),
});

/** The most pixels that the tiles under boxes of these sizes can have, wherever the boxes lie. */
export const mostPixelsUnder = (sizes: readonly Size[]): number =>
  sizes.reduce((sum, { width, height }) => sum + (width + 2 * TILE_SIZE) * (height + 2 * TILE_SIZE), 0);

/** What a GIF or an animated PNG is written from. */
export interface Animation {
  readonly durations: readonly number[];
  /** Draws a frame when it is wanted, so that few are in memory. */
  frame(index: number): Still;
  /** 0 is for ever. */
  readonly plays: number;
}
