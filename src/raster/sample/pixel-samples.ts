import type { Point } from '../../pixels/rect.js';
import { checkedRequest, type Options } from '../scan-convert.js';
import type { Shape } from '../shape.js';
import { isInside } from './scan-region.js';
import { trueStroke } from './true-stroke.js';

export interface Sample extends Point {
  readonly inside: boolean;
}

/** Where the algorithm tests `pixel`, and what it finds. Empty for those that test no points. */
export function pixelSamples(shape: Shape, id: string, options: Options, pixel: Point): Sample[] {
  const { algorithm, width, fill, options: own } = checkedRequest(shape, id, options);
  const region = trueStroke(shape, width, fill);
  const points = algorithm.samplePoints?.(pixel.x, pixel.y, own) ?? [];
  return points.map(({ x, y }) => ({ x, y, inside: isInside(region, x, y) }));
}
