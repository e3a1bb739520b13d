import { boundsOf, union, type Point, type Rect, type Size } from '../pixels/rect.js';
import type { Sink } from '../raster/algorithm.js';
import type { Repeats } from './drawing-settings.js';

/** How far past a small picture's edge a stroke still wraps. A limit keeps a wild drag cheap. */
const WRAP_REACH = 2048;

export const wrap = (value: number, side: number): number => ((value % side) + side) % side;

/** The pixel that faces `value` across an axis. */
export const reflect = (value: number, axis: number): number => 2 * axis - 1 - value;

/** The picture's pixel that is shown at `point`. Without tiling it may lie outside. */
export const wrapPoint = (point: Point, { width, height }: Size, { tiled }: Repeats): Point =>
  tiled ? { x: wrap(point.x, width), y: wrap(point.y, height) } : point;

/** A pixel and its mirror images. */
export function mirrorImages({ x, y }: Point, { axisX, axisY }: Repeats): Point[] {
  const both = (value: number, axis?: number): number[] =>
    axis === undefined ? [value] : [value, reflect(value, axis)];
  return both(y, axisY).flatMap((y) => both(x, axisX).map((x) => ({ x, y })));
}

/** The part of the plane from which a stroke can land on the picture. */
export function reachOf(size: Size, repeats: Repeats): Rect {
  const { width, height } = size;
  if (repeats.tiled) {
    const margin = Math.max(width, height, WRAP_REACH);
    return { x: -margin, y: -margin, width: width + 2 * margin, height: height + 2 * margin };
  }
  const { axisX = width / 2, axisY = height / 2 } = repeats;
  return union(boundsOf(size), {
    x: reflect(width - 1, axisX),
    y: reflect(height - 1, axisY),
    width,
    height,
  });
}

const wrapping = (sink: Sink, { width, height }: Size): Sink => ({
  pixel: (x, y, coverage) => sink.pixel(wrap(x, width), wrap(y, height), coverage),
  span(left, right, y) {
    const start = wrap(left, width);
    const end = start + right - left;
    sink.span(start, Math.min(end, width - 1), wrap(y, height));
    if (end >= width) sink.span(0, Math.min(end - width, width - 1), wrap(y, height));
  },
});

const mirroringX = (sink: Sink, axis: number): Sink => ({
  pixel(x, y, coverage) {
    sink.pixel(x, y, coverage);
    sink.pixel(reflect(x, axis), y, coverage);
  },
  span(left, right, y) {
    sink.span(left, right, y);
    sink.span(reflect(right, axis), reflect(left, axis), y);
  },
});

const mirroringY = (sink: Sink, axis: number): Sink => ({
  pixel(x, y, coverage) {
    sink.pixel(x, y, coverage);
    sink.pixel(x, reflect(y, axis), coverage);
  },
  span(left, right, y) {
    sink.span(left, right, y);
    sink.span(left, right, reflect(y, axis));
  },
});

/** Passes each pixel on to `sink` with its mirror images, all wrapped into the picture if it is tiled. */
export function repeating(sink: Sink, size: Size, { tiled, axisX, axisY }: Repeats): Sink {
  if (tiled) sink = wrapping(sink, size);
  if (axisX !== undefined) sink = mirroringX(sink, axisX);
  return axisY === undefined ? sink : mirroringY(sink, axisY);
}
