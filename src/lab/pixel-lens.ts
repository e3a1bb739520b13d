import type { Point } from '../pixels/rect.js';
import type { Region } from '../raster/algorithm.js';
import { isCurve, type Figure } from '../raster/curve/curve.js';
import { flatten } from '../raster/curve/flatten.js';
import { rectangleRegion, strokeRegion } from '../raster/curve/stroke-region.js';
import { isInside } from '../raster/sample/scan-region.js';
import { trueStroke } from '../raster/sample/true-stroke.js';
import { checkedRequest, type Options } from '../raster/scan-convert.js';

function regionOf(figure: Figure, width: number, fill: boolean): Region {
  if (!isCurve(figure)) return trueStroke(figure, width, fill);
  if (figure.kind === 'rectangle') return rectangleRegion(figure, width, fill);
  return strokeRegion(
    flatten(figure),
    width,
    fill && figure.kind === 'polygon' ? (figure.rule ?? 'even-odd') : undefined,
  );
}

/** Where an algorithm tests a pixel, and what it finds. One with no pattern of points has found an inked pixel’s centre inside. */
export function samplesIn(
  figure: Figure,
  id: string,
  options: Options,
  pixel: Point,
): (Point & { inside: boolean })[] {
  const { algorithm, width, fill, options: own } = checkedRequest(figure, id, options);
  const region = regionOf(figure, width, fill);
  const points = algorithm.samplePoints?.(pixel.x, pixel.y, own);
  return (
    points?.map(({ x, y }) => ({ x, y, inside: isInside(region, x, y) })) ?? [
      { x: pixel.x, y: pixel.y, inside: true },
    ]
  );
}
