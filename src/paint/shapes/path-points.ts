import { samePoint, type Point } from '../../pixels/rect.js';
import { between, distanceBetween } from '../../raster/curve/path.js';
import type { PathSegment } from '../../raster/path/segment.js';

// The points of a path are counted through all its segments, controls included.

type Segments = readonly PathSegment[];

const endOf = ({ points }: PathSegment): Point => points[points.length - 1];

function locate(segments: Segments, index: number): { readonly at: number; readonly isEnd: boolean } {
  let at = 0;
  while (index >= segments[at].points.length) index -= segments[at++].points.length;
  return { at, isEnd: index === segments[at].points.length - 1 };
}

export const armsOfPath = (segments: Segments): (readonly [Point, Point])[] =>
  segments.flatMap(({ points }, at) =>
    points.length < 2
      ? []
      : [
          [endOf(segments[at - 1]), points[0]] as const,
          [points[points.length - 1], points[points.length - 2]] as const,
        ],
  );

/** A point on the path takes along its controls, and any other that lies on it, as the two ends of a loop do. */
export function pathWithMovedPoint(segments: Segments, index: number, to: Point): PathSegment[] {
  const from = segments.flatMap(({ points }) => points)[index];
  const { isEnd } = locate(segments, index);
  const endsThere = (segment: PathSegment): boolean => isEnd && samePoint(endOf(segment), from);
  let counted = 0;
  return segments.map((segment, at) => ({
    ...segment,
    points: segment.points.map((point, place, { length }) => {
      const isControlOfIt = length === 3 && place < 2 && endsThere(place === 0 ? segments[at - 1] : segment);
      const follows = counted++ === index || isControlOfIt || (place === length - 1 && endsThere(segment));
      return follows ? { x: point.x + to.x - from.x, y: point.y + to.y - from.y } : point;
    }),
  }));
}

/** De Casteljau: the control points of the two curves into which `t` cuts one. */
function halves(points: readonly Point[], t: number): [Point[], Point[]] {
  if (points.length === 1) return [[points[0]], [points[0]]];
  const [before, after] = halves(
    points.slice(1).map((point, at) => between(points[at], point, t)),
    t,
  );
  return [
    [points[0], ...before],
    [...after, points[points.length - 1]],
  ];
}

const PROBES = 64;

/** Cuts the path where it passes nearest `near`. Its course stays as it was. */
export function pathWithPointNear(
  segments: Segments,
  near: Point,
): { readonly segments: PathSegment[]; readonly index: number } | undefined {
  let best: { distance: number; at: number; parts: [Point[], Point[]] } | undefined;
  let start = near;
  for (const [at, { command, points }] of segments.entries()) {
    if (command === 'M') start = points[0];
    else
      for (let probe = 1; probe < PROBES; probe++) {
        const parts = halves(
          [endOf(segments[at - 1]), ...(command === 'Z' ? [start] : points)],
          probe / PROBES,
        );
        const distance = distanceBetween(parts[1][0], near);
        if (!best || distance < best.distance) best = { distance, at, parts };
      }
  }
  if (!best) return undefined;
  const old = segments[best.at];
  const [first, second] = best.parts.map((points) => ({ command: old.command, points: points.slice(1) }));
  const cut = segments.toSpliced(
    best.at,
    1,
    ...(old.command === 'Z' ? [{ ...first, command: 'L' } as const, old] : [first, second]),
  );
  return { segments: cut, index: cut.slice(0, best.at + 1).flatMap(({ points }) => points).length - 1 };
}

/** Without a control a curve becomes simpler. Nothing if the path would have no segment left. */
export function pathWithoutPoint(segments: Segments, index: number): PathSegment[] | undefined {
  const { at, isEnd } = locate(segments, index);
  const [segment, next] = [segments[at], segments.at(at + 1)];
  const goesOn = next && next.command !== 'M' && next.command !== 'Z';
  let left: PathSegment[];
  if (!isEnd) {
    const point = segments.flatMap(({ points }) => points)[index];
    const points = segment.points.filter((other) => other !== point);
    left = segments.with(at, { command: points.length === 2 ? 'Q' : 'L', points });
  } else if (segment.command === 'M') {
    left = goesOn
      ? segments.toSpliced(at, 2, { command: 'M', points: [endOf(next)] })
      : segments.toSpliced(at, next?.command === 'Z' ? 2 : 1);
  } else if (segment.command === 'C' && next?.command === 'C') {
    left = segments.toSpliced(at, 2, { command: 'C', points: next.points.with(0, segment.points[0]) });
  } else left = segments.toSpliced(at, 1);
  return left.some(({ command }) => command !== 'M' && command !== 'Z') ? left : undefined;
}
