import type { Point, Rect } from '../../pixels/rect.js';
import { checkShape } from '../../raster/curve/curve.js';
import { flatten } from '../../raster/curve/flatten.js';
import { fitPolynomial } from '../../raster/curve/least-squares.js';
import type { OptionValues } from '../../raster/option.js';
import { joined } from '../curve-tools.js';
import { axesOf, checkLength, placed, rangeOf, withMargin, type Viewing } from './graph.js';

export interface DataCurve {
  /** The data, in pixels. */
  readonly points: readonly Point[];
  readonly axes: readonly (readonly Point[])[];
}

function viewingOf(data: readonly Point[], { joining, degree }: OptionValues, box: Rect): Viewing {
  const fit = joining === 'fit' ? fitPolynomial(data, Number(degree)) : undefined;
  const [x, y] = [data.map(({ x }) => x), data.flatMap(({ x, y }) => [y, fit?.at(x) ?? y])]
    .map(rangeOf)
    .map(withMargin);
  return { x, y, box };
}

/** Places data in `box` with y up or, if `options.units` is `pixels`, takes it as it is. */
export function placeData(data: readonly Point[], options: OptionValues, box: Rect): DataCurve {
  const viewing = options.units === 'pixels' ? undefined : viewingOf(data, options, box);
  const points = viewing ? data.map((point) => placed(viewing, point)) : data;
  const curve = joined(points, options);
  checkShape(curve);
  checkLength(flatten(curve).map((path) => path.points));
  return { points, axes: viewing && options.axes ? axesOf(viewing) : [] };
}
