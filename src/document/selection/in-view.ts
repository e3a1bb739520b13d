// A selection may be far larger than the picture. Scaled or turned about its own middle, it would go out of sight.
import {
  boundsOf,
  clamp,
  intersect,
  middleOf,
  sameSize,
  type Point,
  type Rect,
  type Size,
} from '../../pixels/rect.js';
import { centredOn, type Cutout } from './cutout.js';

/** What the cutout turns about, if not its own middle: its pivot, or what the picture shows of a larger one. */
export function pivotOf(cutout: Cutout, picture: Size): Point | undefined {
  const larger = cutout.mask && (cutout.width > picture.width || cutout.height > picture.height);
  const shown = larger ? intersect(cutout, boundsOf(picture)) : undefined;
  return cutout.pivot ?? (shown && middleOf(shown));
}

/** Where `box` goes at a new `size`: about its middle, or if it hangs over the picture's edge, about what is `seen`. */
export function rescaled(box: Rect, size: Size, picture: Size, seen: Rect): Rect {
  const inside = intersect(box, boundsOf(picture));
  if (!inside || sameSize(inside, box)) return centredOn(box, size);
  const part = intersect(inside, seen) ?? inside;
  const start = (axis: 'x' | 'y', side: keyof Size): number => {
    const middle = middleOf(part)[axis];
    const scaled = Math.round(middle - ((middle - box[axis]) * size[side]) / box[side]);
    // It goes on covering that part, or if it is now too small, lies within it.
    const flush = part[axis] + part[side] - size[side];
    return clamp(scaled, Math.min(part[axis], flush), Math.max(part[axis], flush));
  };
  return { x: start('x', 'width'), y: start('y', 'height'), width: size.width, height: size.height };
}
