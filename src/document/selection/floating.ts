// Floating pixels are always stamped into their cel, so nothing else needs to know of them. Beside the cel the
// picture keeps the pixels as they were lifted, and what they cover, so that they can move on without loss.
import { WHITE } from '../../pixels/color.js';
import { choose, stack } from '../../pixels/combine.js';
import { boundsOf, sameSize, type Rect, type Size } from '../../pixels/rect.js';
import { reframe } from '../../pixels/resample.js';
import { solidSurface, type Surface } from '../../pixels/surface.js';
import { samePixels } from '../../pixels/survey.js';
import { asWork, type MaybeWork, type Work } from '../../pixels/work.js';
import { erasedPixel, showsTransparentEntry } from '../layers/background.js';
import { cutoutAt, shaped, type Cutout } from './cutout.js';
import { beyondCanvas, joinParts, laidOver, splitCel, withSplitImage, type SplitImage } from '../outside.js';
import {
  celKey,
  celOf,
  FLOATING,
  imageKeyOf,
  selectionOf,
  withSelection,
  withSurface,
  type Picture,
} from '../picture.js';
import { floatingCutout, maskBounds } from './selection-shape.js';
import type { CelAddress } from '../structure.js';

/** Pixels in the hand, and the cel as it is without them. */
export interface Lifted {
  readonly cutout: Cutout;
  readonly ground: SplitImage;
}

const placed = (surface: Surface, at: Rect, { width, height }: Size): Work<Surface> =>
  reframe(surface, { x: -at.x, y: -at.y, width, height });

/** If it `covers`, its transparent pixels replace what is under them too. */
function* stamp({ inside, beyond }: SplitImage, shown: Cutout, covers: boolean): Work<SplitImage> {
  const overhang = yield* beyondCanvas(inside, { x: shown.x, y: shown.y, surface: shown.pixels });
  const pixels = yield* placed(shown.pixels, shown, inside);
  const shape = covers && (yield* placed(shown.mask ?? solidSurface(shown.pixels, WHITE), shown, inside));
  return {
    inside: yield* shape ? choose(shape, pixels, inside) : stack(inside, pixels),
    beyond: yield* laidOver(beyond, overhang),
  };
}

/** Takes the floating pixels up again, unless they belong to another cel or have been painted over. */
export function* resume(picture: Picture, address: CelAddress): Work<Lifted | undefined> {
  const cutout = floatingCutout(picture);
  const under = picture.surfaces.get(FLOATING.under);
  if (!cutout || !under || !sameSize(under, picture)) return undefined;
  if (!picture.floating || celKey(picture.floating.cel) !== celKey(address)) return undefined;
  const [cel, selection] = [celOf(picture, address), selectionOf(picture)];
  const inside = selection ? yield* choose(selection, under, cel) : under;
  const [at, surface] = [picture.floating.beyond, picture.surfaces.get(FLOATING.beyond)];
  const ground = { inside, beyond: at && surface && { ...at, surface } };
  const shown = yield* shaped(cutout);
  const [expected, { beyond }] = [
    yield* stamp(ground, shown, showsTransparentEntry(picture, address)),
    splitCel(picture, address),
  ];
  // Format 1 did not stamp what hung over the edge.
  const sameBeyond = !beyond || (expected.beyond && samePixels(expected.beyond.surface, beyond.surface));
  return sameBeyond && samePixels(expected.inside, cel) ? { cutout, ground } : undefined;
}

/** The selected part of a picture-sized surface, or with no selection all of it. */
export function* cutOut(source: Surface, selection: Surface | undefined): Work<Cutout> {
  if (!selection) return cutoutAt(boundsOf(source), source);
  const box = maskBounds(selection) ?? boundsOf(source);
  const pixels = yield* reframe(yield* choose(selection, source, solidSurface(source)), box);
  return cutoutAt(box, pixels, yield* reframe(selection, box));
}

/** Takes up the selected pixels, or with no selection the whole cel, on the canvas and off it. */
export function* lift(picture: Picture, address: CelAddress): Work<Lifted> {
  const resumed = yield* resume(picture, address);
  if (resumed) return resumed;
  const [cel, selection] = [splitCel(picture, address), selectionOf(picture)];
  if (selection) {
    const ground = { ...cel, inside: yield* choose(selection, erasedPixel(picture, address), cel.inside) };
    return { cutout: yield* cutOut(cel.inside, selection), ground };
  }
  const whole = yield* joinParts(cel);
  return {
    cutout: cutoutAt(whole, whole.surface),
    ground: { inside: solidSurface(picture, erasedPixel(picture, address)) },
  };
}

/** Stamps the cutout on the ground. Its shape becomes the selection, even if none of it lies on the picture. */
export function* putDown(picture: Picture, cel: CelAddress, { cutout, ground }: Lifted): Work<Picture> {
  const shown = yield* shaped(cutout);
  const key = imageKeyOf(picture, cel);
  if (shown.mask && !maskBounds(shown.mask))
    return withSelection(withSplitImage(picture, key, ground), undefined);
  const { inside, beyond } = ground;
  const selection = shown.mask && (yield* placed(shown.mask, shown, picture));
  const under = selection ? yield* choose(selection, inside, solidSurface(picture)) : inside;
  const { pixels, mask, ...place } = cutout;
  let result = withSelection(
    withSplitImage(picture, key, yield* stamp(ground, shown, showsTransparentEntry(picture, cel))),
    selection,
  );
  result = withSurface(result, FLOATING.pixels, pixels);
  result = withSurface(result, FLOATING.mask, mask);
  result = withSurface(result, FLOATING.under, under);
  result = withSurface(result, FLOATING.beyond, beyond?.surface);
  return { ...result, floating: { ...place, cel, ...(beyond && { beyond: { x: beyond.x, y: beyond.y } }) } };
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
  const untouched = ground.inside === celOf(picture, cel) && !picture.floating;
  const cleared = untouched ? picture : withSplitImage(picture, imageKeyOf(picture, cel), ground);
  return withSelection(cleared, selection && maskBounds(selection) ? selection : undefined);
}
