import { sameSize, type Point, type Rect } from '../../pixels/rect.js';
import { scaleAndTurn } from '../../pixels/resample.js';
import type { Surface } from '../../pixels/surface.js';
import { contentBounds } from '../../pixels/survey.js';
import { finish } from '../../pixels/work.js';
import { shaped, type Cutout } from './cutout.js';
import { checkLimits } from '../checks/limits.js';
import { FLOATING, selectionOf, type Picture } from '../picture.js';
import { isCelAddress } from '../checks/validation.js';

/** The cutout that was last put down, in whichever cel. A damaged record is ignored: the cel has the pixels. */
export function floatingCutout({ floating, surfaces }: Picture): Cutout | undefined {
  const [pixels, mask] = [surfaces.get(FLOATING.pixels), surfaces.get(FLOATING.mask)];
  if (!floating || !pixels || !isCelAddress(floating.cel) || (mask && !sameSize(mask, pixels)))
    return undefined;
  const { x, y, width, height, angle, clean, pivot } = floating;
  if (![x, y].every(Number.isSafeInteger) || !Number.isFinite(angle)) return undefined;
  try {
    checkLimits(floating);
    checkLimits(scaleAndTurn(pixels, floating, angle).size);
  } catch {
    return undefined;
  }
  return { x, y, width, height, angle, pixels, mask, ...(clean && { clean }), ...(pivot && { pivot }) };
}

/** The selection's mask, and where it lies. That of floating pixels may reach past the picture's edges. */
export function selectionShape(picture: Picture): { readonly mask: Surface; readonly at: Point } | undefined {
  const cutout = floatingCutout(picture);
  const shown = cutout?.mask && finish(shaped(cutout));
  if (shown?.mask) return { mask: shown.mask, at: { x: shown.x, y: shown.y } };
  const mask = selectionOf(picture);
  return mask && { mask, at: { x: 0, y: 0 } };
}

const knownBounds = new WeakMap<Surface, Rect | undefined>();

/** The box around a mask's selected pixels. It is remembered, since it is asked for at every move. */
export function maskBounds(mask: Surface): Rect | undefined {
  if (!knownBounds.has(mask)) knownBounds.set(mask, contentBounds(mask));
  return knownBounds.get(mask);
}

/** The box around the selection, floating pixels past the picture's edges included. */
export function selectionBounds(picture: Picture): Rect | undefined {
  const shape = selectionShape(picture);
  const box = shape && maskBounds(shape.mask);
  return box && { ...box, x: box.x + shape.at.x, y: box.y + shape.at.y };
}
