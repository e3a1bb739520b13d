// Floating pixels are always stamped into their cel, so nothing else needs to know of them. Beside the cel the
// picture keeps the pixels as they were lifted, and what they cover, so that they can move on without loss.
import { TRANSPARENT } from '../pixels/color.js';
import { choose, stack } from '../pixels/combine.js';
import { boundsOf, sameSize, type Rect, type Size } from '../pixels/rect.js';
import { reframe } from '../pixels/resample.js';
import { solidSurface, type Surface } from '../pixels/surface.js';
import { samePixels } from '../pixels/survey.js';
import { asWork, type MaybeWork, type Work } from '../pixels/work.js';
import { cutoutAt, shaped, type Cutout } from './cutout.js';
import {
  celKey,
  celOf,
  FLOATING,
  selectionOf,
  withCel,
  withSelection,
  withSurface,
  type Picture,
} from './picture.js';
import { floatingCutout, maskBounds } from './selection-shape.js';
import type { CelAddress } from './structure.js';

/** Pixels in the hand, and the cel as it is without them. */
export interface Lifted {
  readonly cutout: Cutout;
  readonly ground: Surface;
}

const placed = (surface: Surface, at: Rect, { width, height }: Size): Work<Surface> =>
  reframe(surface, { x: -at.x, y: -at.y, width, height });

/** Takes the floating pixels up again, unless they belong to another cel or have been painted over. */
export function* resume(picture: Picture, address: CelAddress): Work<Lifted | undefined> {
  const cutout = floatingCutout(picture);
  const under = picture.surfaces.get(FLOATING.under);
  if (!cutout || !under || !sameSize(under, picture)) return undefined;
  if (!picture.floating || celKey(picture.floating.cel) !== celKey(address)) return undefined;
  const [cel, selection] = [celOf(picture, address), selectionOf(picture)];
  const ground = selection ? yield* choose(selection, under, cel) : under;
  const shown = yield* shaped(cutout);
  const expected = yield* stack(ground, yield* placed(shown.pixels, shown, picture));
  return samePixels(expected, cel) ? { cutout, ground } : undefined;
}

/** The selected part of a picture-sized surface, or with no selection all of it. */
export function* cutOut(source: Surface, selection: Surface | undefined): Work<Cutout> {
  if (!selection) return cutoutAt(boundsOf(source), source);
  const box = maskBounds(selection) ?? boundsOf(source);
  const pixels = yield* reframe(yield* choose(selection, source, solidSurface(source)), box);
  return cutoutAt(box, pixels, yield* reframe(selection, box));
}

/** Takes up the selected pixels, or with no selection the whole cel. */
export function* lift(picture: Picture, address: CelAddress): Work<Lifted> {
  const resumed = yield* resume(picture, address);
  if (resumed) return resumed;
  const [cel, selection] = [celOf(picture, address), selectionOf(picture)];
  const ground = selection ? yield* choose(selection, TRANSPARENT, cel) : solidSurface(picture);
  return { cutout: yield* cutOut(cel, selection), ground };
}

/** Stamps the cutout on the ground. Its shape becomes the selection, even if none of it lies on the picture. */
export function* putDown(picture: Picture, cel: CelAddress, { cutout, ground }: Lifted): Work<Picture> {
  const shown = yield* shaped(cutout);
  if (shown.mask && !maskBounds(shown.mask)) return withSelection(withCel(picture, cel, ground), undefined);
  const selection = shown.mask && (yield* placed(shown.mask, shown, picture));
  const stamped = yield* stack(ground, yield* placed(shown.pixels, shown, picture));
  const under = selection ? yield* choose(selection, ground, solidSurface(picture)) : ground;
  const { pixels, mask, ...place } = cutout;
  let result = withSelection(withCel(picture, cel, stamped), selection);
  result = withSurface(result, FLOATING.pixels, pixels);
  result = withSurface(result, FLOATING.mask, mask);
  result = withSurface(result, FLOATING.under, under);
  return { ...result, floating: { ...place, cel } };
}

/** Lifts, alters and puts down. */
export function* alterFloating(
  picture: Picture,
  cel: CelAddress,
  alter: (cutout: Cutout) => MaybeWork<Cutout>,
): Work<Picture> {
  const { cutout, ground } = yield* lift(picture, cel);
  return yield* putDown(picture, cel, { ground, cutout: yield* asWork(alter(cutout)) });
}

/** Removes the selected pixels. Floating ones give back what they covered. */
export function* clearSelected(picture: Picture, cel: CelAddress): Work<Picture> {
  const { ground } = yield* lift(picture, cel);
  const selection = selectionOf(picture);
  const cleared = ground === celOf(picture, cel) ? picture : withCel(picture, cel, ground);
  return withSelection(cleared, selection && maskBounds(selection) ? selection : undefined);
}
