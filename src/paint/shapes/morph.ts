import { differenceBetween } from '../../history/difference.js';
import type { Point } from '../../pixels/rect.js';
import type { Shape } from '../../raster/curve/curve.js';
import { between, distanceBetween } from '../../raster/curve/path.js';
import { parsePath } from '../../raster/path/parse-path.js';
import { writePath } from '../../raster/path/segment.js';
import { asEllipse } from '../../raster/shape.js';
import { canBeFilled, outlineOf } from './geometry.js';
import { tidy } from './matrix.js';

// The geometry part of the way from one to another.

export const lerp = (from: number, to: number, t: number): number => tidy(from + (to - from) * t);

export const sameData = (a: unknown, b: unknown): boolean => differenceBetween(a, b) === undefined;

/** Mixes the numbers of two values that are built alike. Nothing if they are not. */
function mixed<T>(from: T, to: T, t: number): T | undefined {
  if (typeof from === 'number' && typeof to === 'number') return lerp(from, to, t) as T;
  if (!(from instanceof Object && to instanceof Object)) return from === to ? from : undefined;
  if (Object.keys(from).length !== Object.keys(to).length) return undefined;
  const entries = Object.entries(from).map(([key, value]) => [key, mixed(value, to[key as keyof T], t)]);
  if (entries.some(([, value]) => value === undefined)) return undefined;
  return (Array.isArray(from) ? entries.map(([, value]) => value) : Object.fromEntries(entries)) as T;
}

/** For each point, the share of the whole length that lies before it. */
function sharesAlong(points: readonly Point[]): number[] {
  let length = 0;
  const lengths = points.map(
    (point, index) => (length += distanceBetween(points[index - 1] ?? point, point)),
  );
  return lengths.map((so) => (length > 0 ? so / length : 0));
}

function pointsAt(points: readonly Point[], shares: readonly number[]): Point[] {
  const own = sharesAlong(points);
  let at = 0;
  return shares.map((share) => {
    while (at + 2 < points.length && own[at + 1] < share) at++;
    const span = (own[at + 1] ?? 0) - own[at];
    return span > 0 ? between(points[at], points[at + 1], (share - own[at]) / span) : points[at];
  });
}

/** Pairs points by how far along they are. Each outline's corners are among them. */
function mixedOutline(from: readonly Point[], to: readonly Point[], t: number): Point[] {
  const shares = [...new Set([...sharesAlong(from), ...sharesAlong(to)])].sort((a, b) => a - b);
  const ends = pointsAt(to, shares);
  return pointsAt(from, shares).map(({ x, y }, index) => ({
    x: lerp(x, ends[index].x, t),
    y: lerp(y, ends[index].y, t),
  }));
}

/** Point by point where the two are built alike, and else along their outlines. */
export function morphed(from: Shape, to: Shape, t: number): Shape {
  const near = t <= 0.5 ? from : to;
  if ('cx' in from && 'cx' in to && from.kind !== to.kind) return morphed(asEllipse(from), asEllipse(to), t);
  if (near.kind === 'fit' && from.kind === 'fit' && to.kind === 'fit') {
    const points = mixed(from.points, to.points, t);
    if (points) return { ...near, points };
  } else if (near.kind === 'path' && from.kind === 'path' && to.kind === 'path') {
    const segments = mixed(parsePath(from.d), parsePath(to.d), t);
    if (segments) return { ...near, d: writePath(segments) };
  } else {
    const alike = mixed(from, to, t);
    if (alike) return alike;
  }
  const [starts, ends] = [outlineOf(from), outlineOf(to)];
  if (starts.length !== ends.length || starts.length === 0) return near;
  const runs = starts.map(({ points }, index) => mixedOutline(points, ends[index].points, t));
  const rule = 'rule' in near && near.rule ? { rule: near.rule } : {};
  if (!canBeFilled(near))
    return runs.length === 1 ? { kind: 'polyline', points: runs[0] } : { kind: 'samples', runs };
  if (near.kind !== 'path' && runs.length === 1)
    return { kind: 'polygon', points: runs[0].length > 1 ? runs[0].slice(0, -1) : runs[0], ...rule };
  const segments = runs.flatMap((run) =>
    run.map((point, index) => ({ command: index === 0 ? 'M' : 'L', points: [point] }) as const),
  );
  return { kind: 'path', d: writePath(segments), ...rule };
}
