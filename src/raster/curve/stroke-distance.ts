import type { Point } from '../../pixels/rect.js';
import type { Region } from '../algorithm.js';
import type { Curve, FillRule } from './curve.js';
import { segmentsOf, squaredDistanceToSegment, type Path } from './path.js';
import { windsInside } from './scan-fill.js';

interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Segments in nested boxes, so that a question about one point looks at few of them. */
interface Node extends Box {
  readonly halves?: readonly [Node, Node];
  readonly a: Point;
  readonly b: Point;
}

function nest(segments: readonly [Point, Point][]): Node {
  const [a, b] = segments[0];
  const box = (xs: number[], ys: number[], halves?: [Node, Node]): Node => ({
    left: Math.min(...xs),
    top: Math.min(...ys),
    right: Math.max(...xs),
    bottom: Math.max(...ys),
    halves,
    a,
    b,
  });
  if (segments.length === 1) return box([a.x, b.x], [a.y, b.y]);
  const middle = segments.length >> 1;
  const [p, q] = [nest(segments.slice(0, middle)), nest(segments.slice(middle))];
  return box([p.left, p.right, q.left, q.right], [p.top, p.bottom, q.top, q.bottom], [p, q]);
}

const squaredDistanceToBox = ({ left, top, right, bottom }: Box, x: number, y: number): number =>
  Math.max(left - x, 0, x - right) ** 2 + Math.max(top - y, 0, y - bottom) ** 2;

/** The squared distance to the nearest segment, or `best` if that is less. */
function nearest(node: Node, x: number, y: number, best: number): number {
  if (!node.halves) return Math.min(best, squaredDistanceToSegment(x, y, node.a, node.b));
  const toFirst = squaredDistanceToBox(node.halves[0], x, y);
  const toSecond = squaredDistanceToBox(node.halves[1], x, y);
  const closer = toFirst <= toSecond ? 0 : 1;
  const found = Math.min(toFirst, toSecond) < best ? nearest(node.halves[closer], x, y, best) : best;
  return Math.max(toFirst, toSecond) < found ? nearest(node.halves[1 - closer], x, y, found) : found;
}

/** Counts the edges that a ray to the left crosses, downward ones as 1 and upward ones as −1. */
function winding(node: Node, x: number, y: number): number {
  if (y < node.top || y >= node.bottom || x < node.left) return 0;
  if (node.halves) return winding(node.halves[0], x, y) + winding(node.halves[1], x, y);
  const { a, b } = node;
  return a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y) <= x ? Math.sign(b.y - a.y) : 0;
}

export type Distance = Region['distance'];

/** The distance from all points within `width` / 2 of the paths and, with a rule, inside them. */
export function strokeDistance(paths: readonly Path[], width: number, rule?: FillRule): Distance {
  if (paths.length === 0) return () => 2 ** 24;
  const tree = nest(paths.flatMap(({ points }) => segmentsOf(points)));
  return (x, y) => {
    const toPath = Math.sqrt(nearest(tree, x, y, Infinity));
    return (rule && windsInside(winding(tree, x, y), rule) ? -toPath : toPath) - width / 2;
  };
}

/** The distance from a rectangle's stroke, which keeps its corners square. */
export function rectangleDistance(
  { x0, y0, x1, y1 }: Curve & { kind: 'rectangle' },
  width: number,
  fill: boolean,
): Distance {
  const box = {
    left: Math.min(x0, x1),
    top: Math.min(y0, y1),
    right: Math.max(x0, x1),
    bottom: Math.max(y0, y1),
  };
  const toGrownBox = (x: number, y: number, by: number): number => {
    const across = Math.max(box.left - x, x - box.right) - by;
    const down = Math.max(box.top - y, y - box.bottom) - by;
    return across > 0 && down > 0 ? Math.hypot(across, down) : Math.max(across, down);
  };
  const solid = fill || Math.min(box.right - box.left, box.bottom - box.top) <= width;
  return (x, y) => Math.max(toGrownBox(x, y, width / 2), solid ? -Infinity : -toGrownBox(x, y, -width / 2));
}
