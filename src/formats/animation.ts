import { celKey, newFrame, newLayer, type Picture } from '../document/picture.js';
import type { Color } from '../pixels/color.js';
import type { Surface } from '../pixels/surface.js';

/** A picture of one layer, with a frame for each of `cels`. */
export const animationOf = (
  cels: readonly { cel: Surface; ms?: number }[],
  palette: readonly Color[],
): Picture => ({
  width: cels[0].cel.width,
  height: cels[0].cel.height,
  layers: [newLayer(1)],
  frames: cels.map(({ ms }, index) => newFrame(index + 1, ms)),
  palette,
  surfaces: new Map(cels.map(({ cel }, index) => [celKey({ layerId: 1, frameId: index + 1 }), cel])),
});
