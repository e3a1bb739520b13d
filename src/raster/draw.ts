import { over } from '../pixels/blend.js';
import { alpha, parseColor, type Color } from '../pixels/color.js';
import { FrameBuffer, type ImageDataLike } from '../pixels/frame-buffer.js';
import { boundsOf, intersect } from '../pixels/rect.js';
import type { Sink } from './algorithm.js';
import type { Figure } from './curve/curve.js';
import { checkedRequest, scanConvert, type Options } from './scan-convert.js';

export interface DrawOptions extends Options {
  /** `#rgb`, `#rrggbb` or `#rrggbbaa`. */
  readonly color: string;
}

function blendingSink({ pixels, width }: FrameBuffer, color: Color): Sink {
  return {
    pixel(x, y, coverage) {
      pixels[y * width + x] = over(pixels[y * width + x], color, Math.round(coverage * 255));
    },
    span(left, right, y) {
      const end = y * width + right + 1;
      if (alpha(color) === 255) pixels.fill(color, y * width + left, end);
      else for (let at = y * width + left; at < end; at++) pixels[at] = over(pixels[at], color);
    },
  };
}

/** Blends the figure into `target`, source-over. */
export function draw(target: ImageDataLike, figure: Figure, id: string, options: DrawOptions): void {
  const clip = intersect(checkedRequest(figure, id, options).clip, boundsOf(target));
  const sink = blendingSink(FrameBuffer.over(target), parseColor(options.color));
  if (clip) scanConvert(figure, id, { ...options, clip }, sink);
}
