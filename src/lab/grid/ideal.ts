import { union, type Point, type Rect } from '../../pixels/rect.js';
import { isCurve, type Shape } from '../../raster/curve/curve.js';
import { flatten } from '../../raster/curve/flatten.js';
import { asEllipse } from '../../raster/shape.js';

type Path = readonly Point[];

/** The mathematical shape that the pixels stand for. */
export interface Ideal {
  readonly length: number;
  readonly closed: boolean;
  /** Holds the pixels nearest to it. */
  readonly box: Rect;
  /** Its straight segments, run by run. An ellipse has none. */
  readonly paths: readonly Path[];
  /** Negative inside a closed shape. */
  distance(x: number, y: number): number;
}

function segmentDistance(a: Point, b: Point, x: number, y: number): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const t = Math.min(1, Math.max(0, ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(a.x + t * dx - x, a.y + t * dy - y);
}

/** For a point in the first quadrant. Bisects for the angle at which the normal passes through it. */
function ellipseDistance(rx: number, ry: number, x: number, y: number): number {
  let [low, high] = [0, Math.PI / 2];
  for (let i = 0; i < 44; i++) {
    const angle = (low + high) / 2;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    if ((x - rx * cos) * -rx * sin + (y - ry * sin) * ry * cos > 0) low = angle;
    else high = angle;
  }
  const distance = Math.hypot(x - rx * Math.cos(low), y - ry * Math.sin(low));
  return (x / rx) ** 2 + (y / ry) ** 2 < 1 ? -distance : distance;
}

/** Ramanujan's second formula. */
function perimeter(rx: number, ry: number): number {
  const h = ((rx - ry) / (rx + ry || 1)) ** 2;
  return Math.PI * (rx + ry) * (1 + (3 * h) / (10 + Math.sqrt(4 - 3 * h)));
}

export const boxAround = (points: Path): Rect =>
  points.reduce<Rect | undefined>(
    (box, { x, y }) => union(box, { x: Math.round(x), y: Math.round(y), width: 1, height: 1 }),
    undefined,
  ) ?? { x: 0, y: 0, width: 1, height: 1 };

function windingNumber(path: Path, x: number, y: number): number {
  let turns = 0;
  for (let i = 1; i < path.length; i++) {
    const [a, b] = [path[i - 1], path[i]];
    if (a.y <= y !== b.y <= y && a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y) > x)
      turns += Math.sign(b.y - a.y);
  }
  return turns;
}

const STRETCH = 24;

/** Skips the stretches whose boxes are farther than the nearest segment so far. */
function distanceToPaths(paths: readonly Path[]): (x: number, y: number) => number {
  const stretches = paths.flatMap((path) =>
    Array.from({ length: Math.ceil(path.length / STRETCH) }, (_, i) => {
      const points = path.slice(i * STRETCH, (i + 1) * STRETCH + 1);
      return { points, box: boxAround(points) };
    }),
  );
  return (x, y) => {
    let least = Infinity;
    for (const { points } of stretches) least = Math.min(least, Math.hypot(points[0].x - x, points[0].y - y));
    for (const { points, box } of stretches) {
      if (Math.max(box.x - 1 - x, x - box.x - box.width, box.y - 1 - y, y - box.y - box.height) > least)
        continue;
      for (let i = 1; i < points.length; i++)
        least = Math.min(least, segmentDistance(points[i - 1], points[i], x, y));
    }
    return least;
  };
}

const pathLength = (path: Path): number =>
  path.slice(1).reduce((sum, { x, y }, i) => sum + Math.hypot(x - path[i].x, y - path[i].y), 0);

export const isClosed = ({ kind }: Shape): boolean =>
  ['circle', 'ellipse', 'rectangle', 'polygon'].includes(kind);

export function idealOf(shape: Shape): Ideal {
  const closed = isClosed(shape);
  if (shape.kind === 'circle' || shape.kind === 'ellipse') {
    const { cx, cy, rx, ry } = asEllipse(shape);
    return {
      length: perimeter(rx, ry),
      closed,
      box: boxAround([-1, 1].map((side) => ({ x: cx + side * rx, y: cy + side * ry }))),
      paths: [],
      distance: (x, y) =>
        rx === ry
          ? Math.hypot(x - cx, y - cy) - rx
          : ellipseDistance(rx, ry, Math.abs(x - cx), Math.abs(y - cy)),
    };
  }
  const paths = isCurve(shape)
    ? flatten(shape).map(({ points }) => points)
    : [
        [
          { x: shape.x0, y: shape.y0 },
          { x: shape.x1, y: shape.y1 },
        ],
      ];
  const unsigned = distanceToPaths(paths);
  const isInside = (turns: number): boolean =>
    ('rule' in shape && shape.rule === 'nonzero' ? turns : turns % 2) !== 0;
  return {
    length: paths.reduce((sum, path) => sum + pathLength(path), 0),
    closed,
    box: boxAround(paths.flat()),
    paths,
    distance: (x, y) => (closed && isInside(windingNumber(paths[0], x, y)) ? -1 : 1) * unsigned(x, y),
  };
}
