import type { Point } from '../../pixels/rect.js';
import type { Mark } from '../grid/marks.js';
import { BOX_FORM, type Box } from './exercise.js';
import type { Setting } from './topic.js';

export const WINDOW: Setting = { id: 'window', label: 'Window', kind: 'box', form: BOX_FORM };

export interface WindowEdge {
  readonly name: 'left' | 'right' | 'bottom' | 'top';
  readonly axis: 'x' | 'y';
  /** Where it lies on that axis. */
  readonly at: number;
  /** The way along the axis that leads out of the window. */
  readonly out: 1 | -1;
}

export const windowEdges = ({ xmin, ymin, xmax, ymax }: Box): WindowEdge[] => [
  { name: 'left', axis: 'x', at: xmin, out: -1 },
  { name: 'right', axis: 'x', at: xmax, out: 1 },
  { name: 'bottom', axis: 'y', at: ymin, out: -1 },
  { name: 'top', axis: 'y', at: ymax, out: 1 },
];

/** Less than this is rounding, so that a line through a corner touches it. */
export const SLACK = 1e-9;

export const isBeyond = (point: Point, { axis, at, out }: WindowEdge): boolean =>
  (point[axis] - at) * out > SLACK;

/** Where the line through `a` and `b`, which is not parallel to the edge, meets it. */
export function crossing(a: Point, b: Point, { axis, at }: WindowEdge): Point {
  const other = axis === 'x' ? 'y' : 'x';
  const run = b[axis] - a[axis];
  const along = (a[other] * run + (b[other] - a[other]) * (at - a[axis])) / run + 0;
  return axis === 'x' ? { x: at, y: along } : { x: along, y: at };
}

/** The edge, drawn on past the window's corners. */
export function edgeMark({ axis, at }: WindowEdge, { xmin, ymin, xmax, ymax }: Box): Mark {
  const more = Math.max(1, xmax - xmin, ymax - ymin);
  return axis === 'x'
    ? { role: 'guide', at: { x: at, y: ymin - more }, to: { x: at, y: ymax + more } }
    : { role: 'guide', at: { x: xmin - more, y: at }, to: { x: xmax + more, y: at } };
}
