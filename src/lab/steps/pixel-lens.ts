import type { Point } from '../../pixels/rect.js';
import type { Region } from '../../raster/algorithm.js';
import { isCurve, type Shape } from '../../raster/curve/curve.js';
import { flatten } from '../../raster/curve/flatten.js';
import { rectangleRegion, strokeRegion } from '../../raster/curve/stroke-region.js';
import { isInside } from '../../raster/sample/scan-region.js';
import { trueStroke } from '../../raster/sample/true-stroke.js';
import { checkedRequest, type Options } from '../../raster/scan-convert.js';

function regionOf(shape: Shape, width: number, fill: boolean): Region {
  if (!isCurve(shape)) return trueStroke(shape, width, fill);
  if (shape.kind === 'rectangle') return rectangleRegion(shape, width, fill);
  return strokeRegion(
    flatten(shape),
    width,
    fill && shape.kind === 'polygon' ? (shape.rule ?? 'even-odd') : undefined,
  );
}

/** Where an algorithm tests a pixel, and what it finds. One with no pattern of points has found an inked pixel’s centre inside. */
export function samplesIn(
  shape: Shape,
  id: string,
  options: Options,
  pixel: Point,
): (Point & { inside: boolean })[] {
  const { algorithm, width, fill, options: own } = checkedRequest(shape, id, options);
  const region = regionOf(shape, width, fill);
  const points = algorithm.samplePoints?.(pixel.x, pixel.y, own);
  return (
    points?.map(({ x, y }) => ({ x, y, inside: isInside(region, x, y) })) ?? [
      { x: pixel.x, y: pixel.y, inside: true },
    ]
  );
}
