import { rgba, type Color } from '../pixels/color.js';
import { TILE_AREA, TILE_SHIFT } from '../pixels/tile.js';

/** What shows where a picture is transparent. */
export interface Checkerboard {
  /** Opaque. */
  readonly colors: readonly [Color, Color];
  /** Of a square, in the picture's pixels: one of `CHECKER_SIDES`. */
  readonly side: number;
}

/** A tile holds an even number of squares each way. */
export const CHECKER_SIDES = [1, 2, 4, 8, 16, 32];

// Close greys, in squares larger than a pixel, so that the faintest antialiased pixel is not taken for one.
export const LIGHT_CHECKERBOARD: Checkerboard = {
  colors: [rgba(226, 226, 226), rgba(214, 214, 214)],
  side: 8,
};
/** No darker, or black ink would not show. */
export const DARK_CHECKERBOARD: Checkerboard = { colors: [rgba(104, 104, 107), rgba(93, 93, 96)], side: 8 };

export const checkerTile = ({ colors, side }: Checkerboard): Uint32Array =>
  Uint32Array.from({ length: TILE_AREA }, (_, at) => colors[(at ^ (at >> TILE_SHIFT)) & side ? 1 : 0]);
