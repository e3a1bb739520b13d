import { contains, type Rect } from '../pixels/rect.js';
import type { Algorithm, Job, Observer, Sink } from './algorithm.js';
import { findAlgorithm } from './catalogue.js';
import { algorithmKindOf, checkShape, isCurve, type Shape } from './curve/curve.js';
import { drawCurve } from './curve/draw-curve.js';
import { resolveOptions, type OptionSpec } from './option.js';
import { checkRange } from './shape.js';

export interface Options {
  readonly width?: number;
  readonly fill?: boolean;
  readonly clip?: Rect;
  /** The algorithm's own options. */
  readonly [option: string]: unknown;
}

const MAX_WIDTH = 16_384;
const EVERYWHERE: Rect = { x: -(2 ** 22), y: -(2 ** 22), width: 2 ** 23, height: 2 ** 23 };

const BRUSH: OptionSpec = {
  id: 'brush',
  label: 'Brush',
  type: 'choice',
  initial: 'round',
  choices: ['round', 'square'].map((value) => ({ value, label: value })),
};

/** The whole pixels whose centres lie in the rectangle. */
function checkedClip(clip: Rect): Rect {
  for (const field of ['x', 'y', 'width', 'height'] as const)
    checkRange(
      `clip.${field}`,
      clip[field],
      field.length > 1 ? 0 : -Number.MAX_SAFE_INTEGER,
      Number.MAX_SAFE_INTEGER,
    );
  const x = Math.max(Math.ceil(clip.x), EVERYWHERE.x);
  const y = Math.max(Math.ceil(clip.y), EVERYWHERE.y);
  const right = Math.min(Math.ceil(clip.x + clip.width), -EVERYWHERE.x);
  const bottom = Math.min(Math.ceil(clip.y + clip.height), -EVERYWHERE.y);
  return { x, y, width: Math.max(0, right - x), height: Math.max(0, bottom - y) };
}

function clipped(sink: Sink, clip: Rect): Sink {
  return {
    pixel(x, y, coverage) {
      if (coverage > 0 && contains(clip, x, y)) sink.pixel(x, y, Math.min(coverage, 1));
    },
    span(left, right, y) {
      const first = Math.max(left, clip.x);
      const last = Math.min(right, clip.x + clip.width - 1);
      if (first <= last && contains(clip, first, y)) sink.span(first, last, y);
    },
  };
}

/** Checks a request and fills in its defaults. Throws a RangeError that names the first bad field. */
export function checkedRequest(
  shape: Shape,
  id: string,
  options: Options,
): Omit<Job, 'sink' | 'observe'> & { readonly algorithm: Algorithm } {
  checkShape(shape);
  const algorithm = findAlgorithm(algorithmKindOf(shape), id);
  const { width = 1, fill = false, clip } = options;
  checkRange('width', width, 1, MAX_WIDTH);
  const own = resolveOptions([...algorithm.options, BRUSH], options);
  return { algorithm, width, fill, clip: clip ? checkedClip(clip) : EVERYWHERE, options: own };
}

/** The one way in to every rasterizer: checks the request, then sends the shape's pixels to `sink`. */
export function scanConvert(
  shape: Shape,
  id: string,
  options: Options,
  sink: Sink,
  observe?: Observer,
): void {
  const { algorithm, ...request } = checkedRequest(shape, id, options);
  const job = { ...request, sink: clipped(sink, request.clip), observe };
  if (isCurve(shape)) drawCurve(shape, algorithm, job);
  else algorithm.rasterize(shape, job);
}
