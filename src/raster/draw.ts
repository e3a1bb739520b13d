import { over } from '../pixels/blend.js';
import { alpha, BLACK, parseColor, type Color } from '../pixels/color.js';
import { editCopy, FrameBuffer, isAligned, type ImageDataLike } from '../pixels/frame-buffer.js';
import { boundsOf, intersect, type Rect } from '../pixels/rect.js';
import type { Sink } from './algorithm.js';
import type { Shape } from './curve/curve.js';
import type { Target } from './fast/target.js';
import { drawByTwin } from './fast/twins.js';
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

function targetOf({ pixels, width }: FrameBuffer, clip: Rect): Target {
  return {
    pixels: new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length),
    stride: width,
    left: clip.x,
    top: clip.y,
    right: clip.x + clip.width - 1,
    bottom: clip.y + clip.height - 1,
  };
}

// Callers draw many shapes in a row, and making a view or reading a colour costs as much as a short line.
const wholeTargets = new WeakMap<Uint8ClampedArray, Target>();
let recent = { text: '#000', color: BLACK | 0 };

function wholeTarget(image: ImageDataLike): Target {
  let target = wholeTargets.get(image.data);
  if (!target || target.stride !== image.width || target.bottom !== image.height - 1) {
    wholeTargets.set(image.data, (target = targetOf(FrameBuffer.over(image), boundsOf(image))));
  }
  return target;
}

function signedColor(text: string): number {
  if (text !== recent.text) recent = { text, color: parseColor(text) | 0 };
  return recent.color;
}

/** Whether there is no option to check. */
function hasOnlyColor(options: DrawOptions): boolean {
  for (const name in options) if (name !== 'color') return false;
  return true;
}

/** Blends the shape into `image`, source-over. */
export function draw(image: ImageDataLike, shape: Shape, id: string, options: DrawOptions): void {
  const color = signedColor(options?.color);
  if (!isAligned(image)) return editCopy(image, (copy) => draw(copy, shape, id, options));
  if (hasOnlyColor(options) && drawByTwin(wholeTarget(image), shape, id, color)) return;
  const request = checkedRequest(shape, id, options);
  const buffer = FrameBuffer.over(image);
  const clip = intersect(request.clip, boundsOf(image));
  if (!clip) return;
  if (
    request.width === 1 &&
    !request.fill &&
    request.stroke !== false &&
    drawByTwin(targetOf(buffer, clip), shape, id, color)
  )
    return;
  scanConvert(shape, id, { ...options, clip }, blendingSink(buffer, color >>> 0));
}
