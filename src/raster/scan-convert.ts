import type { Rect } from '../pixels/rect.js';
import type { Algorithm, Job, Observer, Sink } from './algorithm.js';
import { findAlgorithm } from './catalogue.js';
import { algorithmKindOf, checkShape, isCurve, type Shape } from './curve/curve.js';
import { drawCurve } from './curve/draw-curve.js';
import { drawInside } from './inside.js';
import { resolveOptions, type OptionSpec } from './option.js';
import { CAPS, JOINS, type Cap, type Join } from './pen.js';
import { ClippedSink } from './runs/clipped-sink.js';
import { checkRange } from './shape.js';

export interface Options {
  readonly width?: number;
  readonly fill?: boolean;
  /** False, with `fill`, draws the inside alone. */
  readonly stroke?: boolean;
  /** How a true stroke ends. A line's is square by default, any other's round. */
  readonly cap?: Cap;
  /** How a true stroke turns a corner. A rectangle's is a mitre by default, any other's round. */
  readonly join?: Join;
  /** A mitre longer than this many widths becomes a bevel. 4 by default. */
  readonly miterLimit?: number;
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

function checkChoice(field: string, value: unknown, choices: readonly unknown[]): void {
  if (value !== undefined && !choices.includes(value))
    throw new RangeError(`${field} must be one of ${choices.join(', ')}, not ${String(value)}`);
}

/** Only a true stroke can be thinner than a pixel. Any other is drawn one pixel wide. */
function checkedWidth(width: number, algorithm: Algorithm): number {
  if (typeof width !== 'number' || !(width > 0 && width <= MAX_WIDTH))
    throw new RangeError(
      `width must be a number from 1 to ${MAX_WIDTH}, or between 0 and 1, not ${String(width)}`,
    );
  return algorithm.cover ? width : Math.max(1, width);
}

/** The whole pixels whose centres lie in both rectangles. */
function checkedClip(clip: Rect, bounds: Rect): Rect {
  for (const field of ['x', 'y', 'width', 'height'] as const)
    checkRange(
      `clip.${field}`,
      clip[field],
      field.length > 1 ? 0 : -Number.MAX_SAFE_INTEGER,
      Number.MAX_SAFE_INTEGER,
    );
  const x = Math.max(Math.ceil(clip.x), bounds.x);
  const y = Math.max(Math.ceil(clip.y), bounds.y);
  const right = Math.min(Math.ceil(clip.x + clip.width), bounds.x + bounds.width);
  const bottom = Math.min(Math.ceil(clip.y + clip.height), bounds.y + bounds.height);
  return { x, y, width: Math.max(0, right - x), height: Math.max(0, bottom - y) };
}

export type Request = Omit<Job, 'sink' | 'observe'> & { readonly algorithm: Algorithm };

/** Checks a request and fills in its defaults. Throws a RangeError that names the first bad field. */
export function checkedRequest(shape: Shape, id: string, options: Options, bounds = EVERYWHERE): Request {
  checkShape(shape);
  const algorithm = findAlgorithm(algorithmKindOf(shape), id);
  const { width = 1, fill = false, stroke, cap, join, miterLimit, clip } = options;
  checkChoice('stroke', stroke, [true, false]);
  checkChoice('cap', cap, CAPS);
  checkChoice('join', join, JOINS);
  if (miterLimit !== undefined) checkRange('miterLimit', miterLimit, 1, Number.MAX_SAFE_INTEGER);
  const own = resolveOptions([...algorithm.options, BRUSH], options);
  return {
    algorithm,
    width: checkedWidth(width, algorithm),
    fill,
    stroke,
    cap,
    join,
    miterLimit,
    clip: clip ? checkedClip(clip, bounds) : bounds,
    options: own,
  };
}

/** Sends the shape's pixels to `sink`, as a checked request asks. `sink` and `observe` must not themselves draw. */
export function carryOut(shape: Shape, request: Request, sink: Sink, observe?: Observer): void {
  const { algorithm, width, fill, stroke, cap, join, miterLimit, clip, options } = request;
  const job = {
    width,
    fill,
    stroke,
    cap,
    join,
    miterLimit,
    clip,
    options,
    sink: new ClippedSink(sink, clip),
    observe,
  };
  if (job.stroke === false) drawInside(shape, algorithm, job);
  else if (isCurve(shape)) drawCurve(shape, algorithm, job);
  else if (shape.kind === 'line' && algorithm.cover && job.cap && job.cap !== 'square')
    drawCurve(
      {
        kind: 'polyline',
        points: [
          { x: shape.x0, y: shape.y0 },
          { x: shape.x1, y: shape.y1 },
        ],
      },
      algorithm,
      job,
    );
  else algorithm.rasterize(shape, job);
}

/** The one way in to every rasterizer: checks the request, then carries it out. */
export function scanConvert(
  shape: Shape,
  id: string,
  options: Options,
  sink: Sink,
  observe?: Observer,
): void {
  carryOut(shape, checkedRequest(shape, id, options), sink, observe);
}
