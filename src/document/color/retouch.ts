import type { Color } from '../../pixels/color.js';
import { choose } from '../../pixels/combine.js';
import { rimOf, type RimOptions } from '../../pixels/rim.js';
import { solidSurface, type Surface } from '../../pixels/surface.js';
import { asStretch, type Work } from '../../pixels/work.js';
import { imageKeyOf, selectionOf, type Picture } from '../picture.js';
import type { CelAddress } from '../structure.js';

/** Changes a cel's colours, and not its size. */
export type Retouch = (cel: Surface) => Work<Surface>;

/** Retouches the cels inside the selection. Cels that were one surface stay one. */
export function* retouchCels(picture: Picture, cels: readonly CelAddress[], retouch: Retouch): Work<Picture> {
  const selection = selectionOf(picture);
  const blank = solidSurface(picture);
  const results = new Map<Surface, Surface>();
  const surfaces = new Map(picture.surfaces);
  const keys = [...new Set(cels.map((address) => imageKeyOf(picture, address)))];
  for (const [index, key] of keys.entries()) {
    const cel = surfaces.get(key) ?? blank;
    let result = results.get(cel);
    if (!result) {
      result = yield* asStretch(
        retouch(cel),
        index / keys.length,
        (index + 1) / keys.length,
        cel.rows.length,
      );
      if (selection) result = yield* choose(selection, result, cel);
      results.set(cel, result);
    }
    if (result !== cel) surfaces.set(key, result);
  }
  return { ...picture, surfaces };
}

export const outline = (pixel: Color, options: RimOptions): Retouch =>
  function* (cel) {
    return yield* choose(yield* rimOf(cel, options), pixel, cel);
  };
