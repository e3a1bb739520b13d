// In tiled mode, what is moved past one edge comes in at the other.
import { stack } from '../../pixels/combine.js';
import type { Point, Size } from '../../pixels/rect.js';
import { reframe } from '../../pixels/resample.js';
import { solidSurface, type Surface } from '../../pixels/surface.js';
import type { Work } from '../../pixels/work.js';
import { cutoutAt, moved, shaped, withPivot, type Cutout } from './cutout.js';
import { cutOut, lift, type Lifted } from './floating.js';
import { splitCel } from '../outside.js';
import { selectionOf, type Picture } from '../picture.js';
import type { CelAddress } from '../structure.js';

const wrappedInto = ({ x, y }: Point, { width, height }: Size): Point => ({
  x: x - Math.floor(x / width) * width,
  y: y - Math.floor(y / height) * height,
});

/** A surface of `size` that holds one no larger, placed at `at` and wrapped. */
export function* rolled(surface: Surface, at: Point, { width, height }: Size): Work<Surface> {
  const { x, y } = wrappedInto(at, { width, height });
  let result = solidSurface({ width, height });
  for (const top of [y, y - height])
    for (const left of [x, x - width])
      result = yield* stack(result, yield* reframe(surface, { x: -left, y: -top, width, height }));
  return result;
}

/** As `lift`, but a whole cel leaves what it has off the canvas where it is. */
export function* liftTile(picture: Picture, cel: CelAddress): Work<Lifted> {
  if (selectionOf(picture)) return yield* lift(picture, cel);
  const { inside, beyond } = splitCel(picture, cel);
  return { cutout: cutoutAt({ x: 0, y: 0 }, inside), ground: { inside: solidSurface(picture), beyond } };
}

/** The cutout, wrapped into the picture. One that is larger would cover itself, and is left as it is. */
export function* wrapped(cutout: Cutout, size: Size): Work<Cutout> {
  const shown = yield* shaped(cutout);
  if (shown.width > size.width || shown.height > size.height) return cutout;
  const at = wrappedInto(shown, size);
  if (at.x + shown.width <= size.width && at.y + shown.height <= size.height)
    return moved(cutout, { x: at.x - shown.x, y: at.y - shown.y });
  const mask = shown.mask && (yield* rolled(shown.mask, at, size));
  const whole = yield* cutOut(yield* rolled(shown.pixels, at, size), mask);
  return withPivot(whole, cutout.pivot && wrappedInto(cutout.pivot, size));
}
