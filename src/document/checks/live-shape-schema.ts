import * as v from 'valibot';
import { checkShape, type Shape } from '../../raster/curve/curve.js';
import { COORDINATE_LIMIT } from '../../raster/shape.js';
import { LIMITS } from './limits.js';
import { segmentCount, type LiveShape, type Shapes } from '../live-shape.js';
import { between, color, count, finite } from './schemas.js';
import type { Structure } from '../structure.js';

function isGeometry(value: unknown): boolean {
  try {
    checkShape(value as Shape);
    return true;
  } catch {
    return false;
  }
}

const flag = v.optional(v.boolean());
const coordinate = between(-COORDINATE_LIMIT, COORDINATE_LIMIT);
const values = v.record(v.string(), v.optional(v.union([finite, v.string(), v.boolean()])));

const liveShape = v.object({
  id: count,
  name: v.optional(v.string()),
  geometry: v.custom(isGeometry),
  matrix: v.optional(v.pipe(v.array(finite), v.length(6))),
  stroke: v.optional(color),
  fill: v.optional(color),
  strokeEntry: v.optional(count),
  fillEntry: v.optional(count),
  hard: v.string(),
  smooth: v.string(),
  edges: v.picklist(['hard', 'smooth']),
  options: v.intersect([values, v.object({ width: v.optional(between(0, LIMITS.side)) })]),
  crisp: flag,
  freehand: flag,
  ink: v.optional(v.object({ settings: values, otherColor: color, palette: v.optional(v.array(color)) })),
  tiled: flag,
  axisX: v.optional(coordinate),
  axisY: v.optional(coordinate),
  text: v.optional(values),
});

/** Shapes never change, so an edit of one among thousands checks only that one. */
const sound = new WeakSet<LiveShape>();

function isLiveShape(value: unknown): value is LiveShape {
  if (!sound.has(value as LiveShape) && v.is(liveShape, value)) sound.add(value as LiveShape);
  return sound.has(value as LiveShape);
}

const isShapeList = (list: unknown): boolean =>
  Array.isArray(list) && list.every(isLiveShape) && new Set(list.map(({ id }) => id)).size === list.length;

export const shapesSource = v.object({ kind: v.literal('shapes'), shapes: v.custom(isShapeList) });

/** Throws a RangeError that names the limit that so many shapes or segments would pass. */
export function checkShapeCounts(shapes: number, segments = 0): void {
  const past = (found: number, limit: number, what: string): void => {
    if (found <= limit) return;
    const [many, most] = [found, limit].map((each) => each.toLocaleString('en'));
    throw new RangeError(`${many} ${what} is past the limit of ${most} ${what} in a picture`);
  };
  past(shapes, LIMITS.shapes, 'shapes');
  past(segments, LIMITS.segments, 'path segments');
}

const segmentSums = new WeakMap<Shapes, number>();

export function checkShapeLimits({ images = {} }: Structure): void {
  let [shapes, segments] = [0, 0];
  for (const { source } of Object.values(images)) {
    if (source?.kind !== 'shapes') continue;
    const sum =
      segmentSums.get(source) ?? source.shapes.reduce((sum, each) => sum + segmentCount(each.geometry), 0);
    segmentSums.set(source, sum);
    shapes += source.shapes.length;
    segments += sum;
  }
  checkShapeCounts(shapes, segments);
}
