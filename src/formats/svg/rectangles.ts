import { alpha, type Color } from '../../pixels/color.js';
import type { FrameBuffer } from '../../pixels/frame-buffer.js';
import type { Rect } from '../../pixels/rect.js';

/**
 * Covers the visible pixels with rectangles of one colour each, none overlapping: from the first pixel that is left,
 * as far right as the colour goes, then as far down as that whole run does. It clears `image` as it goes.
 */
export function* mergedRectangles({
  pixels,
  width: stride,
}: FrameBuffer): Generator<Rect & { color: Color }> {
  const isRun = (from: number, length: number, color: Color): boolean => {
    for (let at = from; at < from + length; at++) if (pixels[at] !== color) return false;
    return true;
  };
  for (let at = 0; at < pixels.length; at++) {
    const color = pixels[at];
    if (alpha(color) === 0) continue;
    const x = at % stride;
    let [width, height] = [1, 1];
    while (x + width < stride && pixels[at + width] === color) width++;
    for (let below = at + stride; isRun(below, width, color); below += stride, height++)
      pixels.fill(0, below, below + width);
    yield { x, y: (at - x) / stride, width, height, color };
    at += width - 1;
  }
}
