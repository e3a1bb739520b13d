import { resampleCleanly } from '../../pixels/clean-turn.js';
import { WHITE } from '../../pixels/color.js';
import { choose } from '../../pixels/combine.js';
import { boundsOf, middleOf, sameSize, type Point, type Rect, type Size } from '../../pixels/rect.js';
import { reframe, resample, scaleAndTurn, type Mapping, type Reorientation } from '../../pixels/resample.js';
import { solidSurface, type Surface } from '../../pixels/surface.js';
import { contentBounds } from '../../pixels/survey.js';
import type { Work } from '../../pixels/work.js';
import { checkLimits } from '../checks/limits.js';

/** Pixels apart from any cel. They show scaled to this box, then turned about its middle. */
export interface Cutout extends Rect {
  /** Clockwise, in degrees. */
  readonly angle: number;
  /** Whether they are turned so that outlines stay clean, and not by nearest neighbour. */
  readonly clean?: boolean;
  /** The point of the picture that they turn and flip about, if not their middle. It moves with them. */
  readonly pivot?: Point;
  /** As they were lifted, so that scaling and turning again and again loses no more than doing it once. */
  readonly pixels: Surface;
  /** Which of them are selected. A whole cel has none. */
  readonly mask?: Surface;
}

export const cutoutAt = ({ x, y }: Point, pixels: Surface, mask?: Surface): Cutout => ({
  ...boundsOf(pixels),
  x,
  y,
  angle: 0,
  pixels,
  mask,
});

/** Pixels of which the whole rectangle is selected. */
export const rectangularCutout = (at: Point, pixels: Surface): Cutout =>
  cutoutAt(at, pixels, solidSurface(pixels, WHITE));

export function withPivot(cutout: Cutout, pivot: Point | undefined): Cutout {
  const result: Cutout & { pivot?: Point } = { ...cutout, pivot };
  if (!pivot) delete result.pivot;
  return result;
}

export function moved(cutout: Cutout, by: Point): Cutout {
  const shifted = ({ x, y }: Point): Point => ({ x: x + by.x, y: y + by.y });
  return withPivot({ ...cutout, ...shifted(cutout) }, cutout.pivot && shifted(cutout.pivot));
}

/** A box of `size` on the middle of `box`. Halves go toward zero, so that going back gives `box` again. */
export const centredOn = (box: Rect, { width, height }: Size): Rect => ({
  x: box.x + Math.trunc((box.width - width) / 2),
  y: box.y + Math.trunc((box.height - height) / 2),
  width,
  height,
});

/** By the pixels that were shaped: a drag shapes the same ones again and again. */
const lastShaped = new WeakMap<Surface, { from: Cutout; to: Cutout }>();

/** The cutout as it shows: one of its pixels to each of the picture's. Throws if that is past the limits. */
export function* shaped(cutout: Cutout): Work<Cutout> {
  const { pixels, mask, angle, clean } = cutout;
  if (angle === 0 && sameSize(cutout, pixels)) return cutout;
  const last = lastShaped.get(pixels);
  const alike = (from: Cutout): boolean =>
    from.mask === mask && from.angle === angle && from.clean === clean && sameSize(from, cutout);
  if (last && alike(last.from))
    return moved(last.to, { x: cutout.x - last.from.x, y: cutout.y - last.from.y });
  const mapping = scaleAndTurn(pixels, cutout, angle);
  checkLimits(cutout);
  checkLimits(mapping.size);
  const cleanly = clean && angle % 90 !== 0;
  const sampled = yield* (cleanly ? resampleCleanly : resample)(pixels, mapping);
  let outline = mask && (yield* resample(mask, mapping));
  // Evening out a slope may put a pixel just outside the mask.
  if (outline && cleanly) outline = yield* choose(sampled, WHITE, outline);
  const tight = (outline && contentBounds(outline)) ?? boundsOf(mapping.size);
  const whole = cutoutAt(
    centredOn(cutout, mapping.size),
    yield* reframe(sampled, tight),
    outline && (yield* reframe(outline, tight)),
  );
  const to = moved(whole, tight);
  lastShaped.set(pixels, { from: cutout, to });
  return to;
}

/** The middle of the box that it shows in. */
export const shownMiddle = (cutout: Cutout): Point =>
  middleOf(centredOn(cutout, scaleAndTurn(cutout, cutout, cutout.angle).size));

/** `after` is `before` mapped about its own middle. This moves it to where mapping about `pivot` would put it. */
function about(pivot: Point | undefined, { across, down }: Mapping, before: Cutout, after: Cutout): Cutout {
  if (!pivot) return withPivot(after, before.pivot);
  const [from, now] = [shownMiddle(before), shownMiddle(after)];
  const [x, y] = [from.x - pivot.x, from.y - pivot.y];
  const by = {
    x: Math.round(pivot.x + x * across.x + y * across.y - now.x),
    y: Math.round(pivot.y + x * down.x + y * down.y - now.y),
  };
  return withPivot(moved(after, by), before.pivot);
}

/** Flips or turns exactly what shows, about `pivot` or else its middle. */
export function* reoriented(cutout: Cutout, reorient: Reorientation, pivot = cutout.pivot): Work<Cutout> {
  const shown = withPivot(yield* shaped(cutout), cutout.pivot);
  const mapping = reorient(shown);
  const mask = shown.mask && (yield* resample(shown.mask, mapping));
  const result = cutoutAt(centredOn(shown, mapping.size), yield* resample(shown.pixels, mapping), mask);
  return about(pivot, mapping, shown, result);
}

/** Stretches what shows to fill `box`. */
export function* stretched(cutout: Cutout, box: Rect): Work<Cutout> {
  return withPivot({ ...(cutout.angle === 0 ? cutout : yield* shaped(cutout)), ...box }, cutout.pivot);
}

/** `degrees` further clockwise, about `pivot` or else its middle. */
export function turned(
  cutout: Cutout,
  degrees: number,
  { pivot = cutout.pivot, clean = false }: Pick<Cutout, 'pivot' | 'clean'> = {},
): Cutout {
  const angle = Number((((cutout.angle + degrees) % 360) + 360).toFixed(6)) % 360;
  const result: Cutout & { clean?: boolean } = { ...cutout, angle, clean };
  if (!clean) delete result.clean;
  return about(pivot, scaleAndTurn(cutout, cutout, degrees), cutout, result);
}
