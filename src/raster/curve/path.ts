import { samePoint, type Point } from '../../pixels/rect.js';

/** A run of straight segments. A closed one ends with its first point. */
export interface Path {
  readonly points: readonly Point[];
  /** Whether its joints come from flattening, rather than being corners that someone placed. */
  readonly smooth: boolean;
  /** Whether its ends meet in a join, and have no caps. */
  readonly closed?: boolean;
  /** Those of its points that the curve was asked to pass through. */
  readonly knots?: readonly Point[];
}

export function closedPath(path: Path): Path {
  const { points } = path;
  const meets = points.length > 1 && samePoint(points[0], points[points.length - 1]);
  return { ...path, points: meets ? points : [...points, points[0]], closed: true };
}

export const between = (a: Point, b: Point, t: number): Point => ({
  x: a.x + (b.x - a.x) * t,
  y: a.y + (b.y - a.y) * t,
});

export const distanceBetween = (a: Point, b: Point): number => Math.hypot(b.x - a.x, b.y - a.y);

export function squaredDistanceToSegment(x: number, y: number, a: Point, b: Point): number {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const along = (x - a.x) * dx + (y - a.y) * dy;
  const t = along <= 0 ? 0 : Math.min(1, along / (dx * dx + dy * dy));
  return (x - a.x - t * dx) ** 2 + (y - a.y - t * dy) ** 2;
}

/** Each point with the next. A lone point is a segment of no length. */
export const segmentsOf = (points: readonly Point[]): [Point, Point][] =>
  points.length === 1 ? [[points[0], points[0]]] : points.slice(1).map((end, index) => [points[index], end]);

/** Drops points while the path stays within `tolerance` of all of them. */
export function simplify(points: readonly Point[], tolerance: number): Point[] {
  // A longer look ahead would make the cost quadratic.
  const reach = 128;
  const strays = (from: number, to: number): boolean => {
    for (let at = from + 1; at < to; at++) {
      const { x, y } = points[at];
      if (squaredDistanceToSegment(x, y, points[from], points[to]) > tolerance ** 2) return true;
    }
    return false;
  };
  const kept = [points[0]];
  for (let from = 0; from < points.length - 1;) {
    let to = from + 1;
    while (to + 1 < points.length && to - from < reach && !strays(from, to + 1)) to++;
    kept.push(points[(from = to)]);
  }
  return kept;
}
