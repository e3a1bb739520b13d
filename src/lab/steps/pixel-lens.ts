import type { Point } from '../../pixels/rect.js';
import { isCurve, type Shape } from '../../raster/curve/curve.js';
import { curveRegion } from '../../raster/curve/curve-region.js';
import { flatten } from '../../raster/curve/flatten.js';
import { isInside } from '../../raster/sample/scan-region.js';
import { trueStroke } from '../../raster/sample/true-stroke.js';
import { checkedRequest, type Options } from '../../raster/scan-convert.js';

/** Where an algorithm tests a pixel, and what it finds. One with no pattern of points has found an inked pixel’s centre inside. */
export function samplesIn(
  shape: Shape,
  id: string,
  options: Options,
  pixel: Point,
): (Point & { inside: boolean })[] {
  const request = checkedRequest(shape, id, options);
  const { algorithm, width, fill, options: own } = request;
  const region = isCurve(shape)
    ? curveRegion(shape, flatten(shape), request)
    : trueStroke(shape, width, fill);
  const points = algorithm.samplePoints?.(pixel.x, pixel.y, own);
  return (
    points?.map(({ x, y }) => ({ x, y, inside: isInside(region, x, y) })) ?? [
      { x: pixel.x, y: pixel.y, inside: true },
    ]
  );
}
