import { FrameBuffer } from '../../pixels/frame-buffer.js';
import { sameSize, type Point, type Rect } from '../../pixels/rect.js';

/** Copies `part` of `source` into `target`, with its corner at `to`. It must lie inside both. */
export function copyPixels(source: FrameBuffer, part: Rect, target: FrameBuffer, to: Point): void {
  for (let row = 0; row < part.height; row++) {
    const from = (part.y + row) * source.width + part.x;
    target.pixels.set(source.pixels.subarray(from, from + part.width), (to.y + row) * target.width + to.x);
  }
}

/** `part` must lie inside the image. */
export function cropped(image: FrameBuffer, part: Rect): FrameBuffer {
  if (sameSize(image, part)) return image;
  const result = new FrameBuffer(part.width, part.height);
  copyPixels(image, part, result, { x: 0, y: 0 });
  return result;
}
