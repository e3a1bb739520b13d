import { boxOf, type SplitImage } from '../../document/outside.js';
import { boundsOf, sameSize, union, type Rect } from '../../pixels/rect.js';
import { contentBounds } from '../../pixels/survey.js';

/** The least box that holds an image's pixels, on the canvas and off it. */
export function drawnBox({ inside, beyond }: SplitImage): Rect | undefined {
  const box = contentBounds(inside);
  return beyond ? union(box, boxOf(beyond)) : box;
}

export const holds = (outer: Rect, inner?: Rect): boolean => sameSize(union(inner, outer), outer);

/** The box that a cel is written with, unless it came with another. A background covers the canvas. */
export const usualBox = (image: SplitImage, isBackground = false): Rect | undefined =>
  isBackground ? union(drawnBox(image), boundsOf(image.inside)) : drawnBox(image);
