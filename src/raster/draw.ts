import { signed } from '../pixels/blend.js';
import { parseColor } from '../pixels/color.js';
import { editCopy, FrameBuffer, isAligned, type ImageDataLike } from '../pixels/frame-buffer.js';
import { boundsOf, type Rect } from '../pixels/rect.js';
import type { Shape } from './curve/curve.js';
import type { Target } from './fast/target.js';
import { drawByTwin, suitsTwins } from './fast/twins.js';
import { BlendingSink } from './runs/blending-sink.js';
import { carryOut, checkedRequest, type Options } from './scan-convert.js';

export interface DrawOptions extends Options {
  /** `#rgb`, `#rrggbb` or `#rrggbbaa`. */
  readonly color: string;
}

const clippedTo = ({ pixels, stride }: Pick<Target, 'pixels' | 'stride'>, clip: Rect): Target => ({
  pixels,
  stride,
  left: clip.x,
  top: clip.y,
  right: clip.x + clip.width - 1,
  bottom: clip.y + clip.height - 1,
});

// Callers draw many shapes in a row, and making a view or reading a colour costs as much as a short line.
const wholeTargets = new WeakMap<Uint8ClampedArray, Target>();
const colors = new Map<string, number>();

function wholeTarget(image: ImageDataLike): Target {
  let target = wholeTargets.get(image.data);
  if (!target || target.stride !== image.width || target.bottom !== image.height - 1) {
    target = clippedTo(
      { pixels: signed(FrameBuffer.over(image).pixels), stride: image.width },
      boundsOf(image),
    );
    wholeTargets.set(image.data, target);
  }
  return target;
}

function signedColor(text: string): number {
  let color = colors.get(text);
  if (color === undefined) {
    if (colors.size === 256) colors.clear();
    colors.set(text, (color = parseColor(text) | 0));
  }
  return color;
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
  const request = checkedRequest(shape, id, options, boundsOf(image));
  const whole = wholeTarget(image);
  const { clip } = request;
  if (clip.width === 0 || clip.height === 0) return;
  if (suitsTwins(request) && drawByTwin(clippedTo(whole, clip), shape, id, color)) return;
  const sink = new BlendingSink(whole.pixels, whole.stride, color);
  carryOut(shape, request, sink);
  sink.flush();
}
