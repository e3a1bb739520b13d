import { samePixelMeaning } from '../../document/color/indexed.js';
import { withSurface, type Picture } from '../../document/picture.js';
import { findPatch } from '../../pixels/patch.js';
import { sameSize } from '../../pixels/rect.js';
import { solidSurface } from '../../pixels/surface.js';
import type { Work } from '../../pixels/work.js';
import { drawShapes, redrawShapes } from './draw-shapes.js';
import { drawingOf } from './shape-cels.js';

/**
 * `after`, with the pixels and shapes of one image of a shape layer in agreement. If only the shapes changed, or
 * the colours that they can have, they are redrawn. If only the pixels did, there is no agreement to be had.
 */
export function* agreeOnShapes(before: Picture, after: Picture, key: string): Work<Picture | undefined> {
  const [was, is] = [drawingOf(before, key), drawingOf(after, key)];
  if (is.shapes.length > 0 && !samePixelMeaning(before, after))
    return withSurface(after, key, yield* drawShapes(after, is.shapes));
  if (is.shapes !== was.shapes && before.surfaces.get(key) === after.surfaces.get(key))
    return withSurface(after, key, yield* redrawShapes(after, was, is.shapes));
  if (is.shapes !== was.shapes && is.shapes.length > 0) return after;
  const expected = is.shapes.length > 0 ? was.surface : solidSurface(after);
  return sameSize(expected, after) && (yield* findPatch(expected, is.surface)).length === 0
    ? after
    : undefined;
}
