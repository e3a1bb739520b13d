import type { Algorithm, Job } from './algorithm.js';
import { isCurve, type Shape } from './curve/curve.js';
import { curveRegion, fillRuleOf } from './curve/curve-region.js';
import { flatten } from './curve/flatten.js';
import { scanFill } from './curve/scan-fill.js';
import { rowsOf, within } from './range.js';
import { coverByArea } from './sample/area-box.js';
import { coverByCone } from './sample/area-cone.js';
import { trueStroke } from './sample/true-stroke.js';
import { asEllipse, type Ellipse } from './shape.js';

function fillEllipse({ cx, cy, rx, ry }: Ellipse, { clip, sink }: Job): void {
  const { first, last } = within(rowsOf(clip), cy - ry, cy + ry);
  for (let y = first; y <= last; y++) {
    const reach = (rx * Math.sqrt(Math.max(0, ry * ry - (y - cy) ** 2))) / ry;
    sink.span(Math.ceil(cx - reach), Math.ceil(cx + reach) - 1, y);
  }
}

/** The antialiased algorithm's filter, for a region that its own way of drawing does not suit. */
export const filterOf = ({ id, cover }: Algorithm): NonNullable<Algorithm['cover']> =>
  id === 'gupta-sproull' ? coverByCone : (cover ?? coverByArea);

/**
 * Draws a shape's inside alone. A hard edge takes the pixels whose centres are inside, or on a left or top edge,
 * so two shapes that share an edge share no pixel and leave none out.
 */
export function drawInside(shape: Shape, algorithm: Algorithm, job: Job): void {
  if (!job.fill || shape.kind === 'line') return;
  if (!isCurve(shape)) {
    const ellipse = asEllipse(shape);
    if (ellipse.rx === 0 || ellipse.ry === 0) return;
    return algorithm.antialiased
      ? filterOf(algorithm)(trueStroke(shape, 0, true), job)
      : fillEllipse(ellipse, job);
  }
  const rule = fillRuleOf(shape, job);
  if (!rule) return;
  const paths = flatten(shape);
  if (algorithm.antialiased) filterOf(algorithm)(curveRegion(shape, paths, job), job);
  else
    scanFill(
      paths.map(({ points }) => points),
      rule,
      job.clip,
      job.sink,
    );
}
