import { contains, type Rect } from '../pixels/rect.js';
import type { Observer, Sink } from './algorithm.js';
import { findAlgorithm } from './catalogue.js';
import { resolveOptions } from './option.js';
import { checkRange, checkShape, type Shape } from './shape.js';

export interface Options {
  readonly width?: number;
  readonly fill?: boolean;
  readonly clip?: Rect;
  /** The algorithm's own options. */
  readonly [option: string]: unknown;
}

const MAX_WIDTH = 16_384;
const EVERYWHERE: Rect = { x: -(2 ** 22), y: -(2 ** 22), width: 2 ** 23, height: 2 ** 23 };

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

/** The one way in to every rasterizer: checks the request, then sends the shape's pixels to `sink`. */
export function scanConvert(
  shape: Shape,
  id: string,
  options: Options,
  sink: Sink,
  observe?: Observer,
): void {
  const algorithm = findAlgorithm(shape.kind, id);
  const { width = 1, fill = false, clip = EVERYWHERE } = options;
  checkShape(shape);
  checkRange('width', width, 1, MAX_WIDTH);
  const own = resolveOptions(algorithm.options, options);
  algorithm.rasterize(shape, { width, fill, clip, options: own, sink: clipped(sink, clip), observe });
}
