import { samePoint, type Point } from '../../pixels/rect.js';
import { flattenBezier, type Fineness } from '../curve/bezier.js';
import type { Path } from '../curve/path.js';
import { COORDINATE_LIMIT } from '../shape.js';
import { parsePath } from './parse-path.js';
import type { PathSegment } from './segment.js';

// One drawing checks the data, then flattens it, perhaps band after band.
let recent: { d: string; segments: readonly PathSegment[] } = { d: '', segments: [] };

/** Throws a RangeError unless `d` is path data that can be drawn. */
export function checkedSegments(d: string): readonly PathSegment[] {
  if (typeof d !== 'string') throw new RangeError(`d must be SVG path data, not ${String(d)}`);
  if (d !== recent.d) recent = { d, segments: parsePath(d, COORDINATE_LIMIT) };
  return recent.segments;
}

/** Each subpath as straight segments, with its own points as knots. One that only moves is left out. */
export function flattenSubpaths(d: string, fineness: Fineness): Path[] {
  const paths: { points: Point[]; knots: Point[]; smooth: boolean; closed: boolean }[] = [];
  for (const { command, points } of checkedSegments(d)) {
    if (command === 'M') {
      paths.push({ points: [points[0]], knots: [points[0]], smooth: false, closed: false });
      continue;
    }
    const path = paths[paths.length - 1];
    const from = path.points[path.points.length - 1];
    if (command === 'Z') {
      path.closed = true;
      if (path.points.length === 1 || !samePoint(from, path.points[0])) path.points.push(path.points[0]);
      continue;
    }
    path.knots.push(points[points.length - 1]);
    path.smooth ||= command !== 'L';
    if (command === 'L') path.points.push(points[0]);
    else for (const point of flattenBezier([from, ...points], fineness).slice(1)) path.points.push(point);
  }
  return paths.filter(({ points }) => points.length > 1);
}
