import type { LiveShape, Matrix } from '../../document/live-shape.js';
import { alpha, type Color } from '../../pixels/color.js';
import { rectBetween, type Point, type Rect } from '../../pixels/rect.js';
import type { Algorithm, Sink } from '../../raster/algorithm.js';
import { translateShape, type Shape } from '../../raster/curve/curve.js';
import { repairOptions, type OptionValues } from '../../raster/option.js';
import { round } from '../../raster/shape.js';
import { lineNib } from '../freehand/line-nib.js';
import { plotterOn } from '../plotter.js';
import { scanForPainting } from '../without-corners.js';
import { shownAlgorithm } from './edges.js';
import { canBeFilled } from './geometry.js';
import { IDENTITY, inverse, mapPoint } from './matrix.js';
import { nudgeOf, pixelMatrixOf, placedGeometry, widthOf } from './placement.js';

/** One application of ink: a shape's inside, its outline, or both where they have one colour. */
export interface Coat {
  readonly part: 'fill' | 'stroke' | 'both';
  readonly color: Color;
}

/** In the order that they are painted. */
export function coatsOf(shape: LiveShape): Coat[] {
  const fill = canBeFilled(shape.geometry) ? shape.fill : undefined;
  const stroke = widthOf(shape) > 0 ? shape.stroke : undefined;
  const isAlike = fill === stroke && shape.fillEntry === shape.strokeEntry;
  if (fill !== undefined && isAlike && (shape.crisp || alpha(fill) === 255))
    return [{ part: 'both', color: fill }];
  return [
    ...(fill === undefined ? [] : [{ part: 'fill', color: fill } as const]),
    ...(stroke === undefined ? [] : [{ part: 'stroke', color: stroke } as const]),
  ];
}

/** What the library takes to draw its outline by `algorithm`. */
export function strokeOptionsOf(shape: LiveShape, algorithm = shownAlgorithm(shape)): OptionValues {
  const isTurned = shape.geometry.kind === 'rectangle' && placedGeometry(shape).kind !== 'rectangle';
  return {
    ...(isTurned ? { join: 'miter', ...shape.options, brush: 'square' } : shape.options),
    ...repairOptions(algorithm.options, shape.options),
    width: widthOf(shape),
  };
}

function mappedSink(sink: Sink, [a, b, c, d, e, f]: Matrix): Sink {
  return {
    pixel: (x, y, coverage) => sink.pixel(a * x + c * y + e, b * x + d * y + f, coverage),
    span(left, right, y) {
      if (a !== 0) sink.span(a * (a > 0 ? left : right) + e, a * (a > 0 ? right : left) + e, d * y + f);
      else for (let x = left; x <= right; x++) sink.pixel(c * y + e, b * x + f, 1);
    },
  };
}

const mappedClip = ({ x, y, width, height }: Rect, matrix: Matrix): Rect =>
  rectBetween(mapPoint(matrix, { x, y }), mapPoint(matrix, { x: x + width - 1, y: y + height - 1 }));

function tracePencil(
  points: readonly Point[],
  algorithm: Algorithm,
  options: OptionValues,
  sink: Sink,
  clip: Rect,
): void {
  const settings = { algorithm: algorithm.id, options };
  const plotter = plotterOn(sink, clip, settings);
  const nib = lineNib(plotter, settings);
  const isWhole = !algorithm.antialiased || points.length === 1;
  for (const point of points)
    nib.moveTo(isWhole ? { ...point, x: round(point.x), y: round(point.y) } : point);
  nib.drawTip?.(plotter);
}

function traceGeometry(shape: LiveShape, geometry: Shape, { part }: Coat, sink: Sink, clip: Rect): void {
  const algorithm = shownAlgorithm(shape);
  const options = strokeOptionsOf(shape, algorithm);
  if (shape.freehand && (geometry.kind === 'polyline' || geometry.kind === 'samples')) {
    const runs = geometry.kind === 'samples' ? geometry.runs : [geometry.points];
    return runs.forEach((points) => tracePencil(points, algorithm, options, sink, clip));
  }
  const trace = (shift: number, style: OptionValues): void =>
    scanForPainting(
      shift === 0 ? geometry : translateShape(geometry, shift, shift),
      algorithm.id,
      { ...options, ...style, clip },
      sink,
    );
  // An even brush reaches farther up and left than down and right.
  const brushShift = !shape.crisp && round(widthOf(shape)) % 2 === 0 && widthOf(shape) > 1 ? 0.5 : 0;
  const shift = algorithm.stamped ? brushShift : nudgeOf(shape);
  if (part !== 'fill') return trace(shift, { fill: part === 'both' });
  // A stamped outline runs through rounded points, so the inside must follow it or it would leak.
  const isHemmed = shape.stroke !== undefined && widthOf(shape) > 0;
  if (isHemmed ? algorithm.stamped && (shape.crisp || alpha(shape.stroke) === 255) : shape.crisp)
    trace(isHemmed ? shift : 0, { fill: true, width: 1 });
  else trace(nudgeOf(shape), { fill: true, stroke: false, width: 1 });
}

/** Sends one coat's coverage within `clip` to `sink`. A flipped shape gives the mirror image of its pixels, ties and all. */
export function traceCoat(shape: LiveShape, coat: Coat, sink: Sink, clip: Rect): void {
  const matrix = pixelMatrixOf(shape);
  if (!matrix || matrix === IDENTITY) traceGeometry(shape, placedGeometry(shape), coat, sink, clip);
  else
    traceGeometry(shape, shape.geometry, coat, mappedSink(sink, matrix), mappedClip(clip, inverse(matrix)));
}
