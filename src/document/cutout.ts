import { WHITE } from '../pixels/color.js';
import { boundsOf, sameSize, type Point, type Rect, type Size } from '../pixels/rect.js';
import { reframe, resample, scaleAndTurn, type Reorientation } from '../pixels/resample.js';
import { solidSurface, type Surface } from '../pixels/surface.js';
import { contentBounds } from '../pixels/survey.js';
import type { Work } from '../pixels/work.js';
import { checkLimits } from './limits.js';

/** Pixels apart from any cel. They show scaled to this box, then turned about its middle. */
export interface Cutout extends Rect {
  /** Clockwise, in degrees. */
  readonly angle: number;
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

export const moved = (cutout: Cutout, by: Point): Cutout => ({
  ...cutout,
  x: cutout.x + by.x,
  y: cutout.y + by.y,
});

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
  const { pixels, mask, angle } = cutout;
  if (angle === 0 && sameSize(cutout, pixels)) return cutout;
  const last = lastShaped.get(pixels);
  if (last && last.from.mask === mask && last.from.angle === angle && sameSize(last.from, cutout))
    return moved(last.to, { x: cutout.x - last.from.x, y: cutout.y - last.from.y });
  const mapping = scaleAndTurn(pixels, cutout, angle);
  checkLimits(cutout);
  checkLimits(mapping.size);
  const outline = mask && (yield* resample(mask, mapping));
  const tight = (outline && contentBounds(outline)) ?? boundsOf(mapping.size);
  const whole = cutoutAt(
    centredOn(cutout, mapping.size),
    yield* reframe(yield* resample(pixels, mapping), tight),
    outline && (yield* reframe(outline, tight)),
  );
  const to = moved(whole, tight);
  lastShaped.set(pixels, { from: cutout, to });
  return to;
}

/** Flips or turns exactly what shows, about its middle. */
export function* reoriented(cutout: Cutout, reorient: Reorientation): Work<Cutout> {
  const shown = yield* shaped(cutout);
  const mapping = reorient(shown);
  const mask = shown.mask && (yield* resample(shown.mask, mapping));
  return cutoutAt(centredOn(shown, mapping.size), yield* resample(shown.pixels, mapping), mask);
}

/** Stretches what shows to fill `box`. */
export function* stretched(cutout: Cutout, box: Rect): Work<Cutout> {
  return { ...(cutout.angle === 0 ? cutout : yield* shaped(cutout)), ...box };
}

/** `degrees` further clockwise. */
export const turned = (cutout: Cutout, degrees: number): Cutout => ({
  ...cutout,
  angle: (((cutout.angle + degrees) % 360) + 360) % 360,
});
