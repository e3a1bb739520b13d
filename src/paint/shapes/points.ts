import type { LiveShape } from '../../document/live-shape.js';
import { samePoint, type Point } from '../../pixels/rect.js';
import type { Shape } from '../../raster/curve/curve.js';
import { between, distanceBetween, segmentsOf, squaredDistanceToSegment } from '../../raster/curve/path.js';
import { parsePath } from '../../raster/path/parse-path.js';
import { writePath, type PathSegment } from '../../raster/path/segment.js';
import { lineBetween } from '../line-between.js';
import { cornersOf, endsOf, extentOf, geometryExtent } from './geometry.js';
import { armsOfPath, pathWithMovedPoint, pathWithoutPoint, pathWithPointNear } from './path-points.js';
import { placedGeometry, simplifiedPencil } from './placement.js';
import { remembered } from './remembered.js';

// The points by which a shape is edited.

/** What its handles stand for. A pencil stroke keeps only the points at which it turns. */
export const editableGeometry = remembered((shape: LiveShape): Shape =>
  shape.freehand ? simplifiedPencil(placedGeometry(shape)) : placedGeometry(shape),
);

/** Whether handles would hide its ink, so that they show only when asked for. */
export function isDense(shape: LiveShape): boolean {
  const geometry = placedGeometry(shape);
  return !!shape.freehand || 'd' in geometry || 'runs' in geometry || pointsOf(geometry).length > 64;
}

/** A rectangle, circle or ellipse has the corners of its box. */
export function pointsOf(geometry: Shape): readonly Point[] {
  if (geometry.kind === 'line') return endsOf(geometry);
  if ('points' in geometry) return geometry.points;
  if ('runs' in geometry) return geometry.runs.flat();
  if ('d' in geometry) return parsePath(geometry.d).flatMap(({ points }) => points);
  return cornersOf(geometryExtent(geometry));
}

function segmentsFor(geometry: Shape): PathSegment[] {
  if (geometry.kind === 'path') return parsePath(geometry.d);
  const [first, ...points] = pointsOf(geometry);
  return [
    { command: 'M', points: [first] },
    { command: points.length === 2 ? 'Q' : 'C', points },
  ];
}

const isCurved = ({ kind }: Shape): boolean => kind === 'path' || kind === 'bezier';

/** The lines from a curve's points to their controls. */
export const armsOf = (geometry: Shape): (readonly [Point, Point])[] =>
  isCurved(geometry) ? armsOfPath(segmentsFor(geometry)) : [];

const pathLike = (geometry: Shape, segments: readonly PathSegment[]): Shape => ({
  ...(geometry.kind === 'path' && geometry),
  kind: 'path',
  d: writePath(segments),
});

/** A point, and where it is among those of its shape. */
export interface Pointed {
  readonly geometry: Shape;
  readonly index: number;
}

/** The corner opposite stays. Dragged past it, a corner becomes another, so the index may change. */
function withMovedCorner(geometry: Shape, index: number, to: Point): Pointed {
  const fixed = pointsOf(geometry)[(index + 2) % 4];
  const old = pointsOf(geometry)[index];
  const [dx, dy] = [to.x - fixed.x, to.y - fixed.y];
  const side = Math.abs(Math.abs(to.x - old.x) >= Math.abs(to.y - old.y) ? dx : dy);
  const corner =
    geometry.kind === 'circle'
      ? { x: fixed.x + (dx < 0 ? -side : side), y: fixed.y + (dy < 0 ? -side : side) }
      : to;
  const box = extentOf([fixed, corner]);
  const [rx, ry] = [(box.right - box.left) / 2, (box.bottom - box.top) / 2];
  const centre = { cx: box.left + rx, cy: box.top + ry };
  const moved: Shape =
    geometry.kind === 'rectangle'
      ? { kind: 'rectangle', x0: box.left, y0: box.top, x1: box.right, y1: box.bottom }
      : geometry.kind === 'circle'
        ? { kind: 'circle', ...centre, r: rx }
        : { kind: 'ellipse', ...centre, rx, ry };
  const corners = cornersOf(box);
  return {
    geometry: moved,
    index: samePoint(corners[index], corner) ? index : corners.findIndex((each) => samePoint(each, corner)),
  };
}

export function withMovedPoint(geometry: Shape, index: number, to: Point): Pointed {
  const from = pointsOf(geometry)[index];
  const moved = (points: readonly Point[]): Point[] => points.with(index, { ...from, ...to });
  if (geometry.kind === 'line')
    return { geometry: lineBetween(...(moved(endsOf(geometry)) as [Point, Point])), index };
  if ('points' in geometry) return { geometry: { ...geometry, points: moved(geometry.points) }, index };
  if ('d' in geometry)
    return { geometry: pathLike(geometry, pathWithMovedPoint(parsePath(geometry.d), index, to)), index };
  if (!('runs' in geometry)) return withMovedCorner(geometry, index, to);
  // One run begins where another ends.
  const runs = geometry.runs.map((run) =>
    run.map((point) => (samePoint(point, from) ? { ...point, ...to } : point)),
  );
  return { geometry: { ...geometry, runs }, index };
}

/** The runs of points that segments join, if that is all that the shape is. */
function runsOf(geometry: Shape): readonly (readonly Point[])[] | undefined {
  if (geometry.kind === 'circle' || geometry.kind === 'ellipse' || isCurved(geometry)) return undefined;
  return 'runs' in geometry ? geometry.runs : [pointsOf(geometry)];
}

const isLoop = ({ kind }: Shape): boolean => kind === 'polygon' || kind === 'rectangle';

function withRuns(geometry: Shape, runs: readonly (readonly Point[])[]): Shape {
  if ('runs' in geometry) return { ...geometry, runs };
  if ('points' in geometry) return { ...geometry, points: runs[0] };
  return { kind: isLoop(geometry) ? 'polygon' : 'polyline', points: runs[0] };
}

/** Adds a point to the part of the outline that is nearest `at`. A circle or an ellipse takes none. */
export function withPointNear(geometry: Shape, at: Point): Pointed | undefined {
  if (isCurved(geometry)) {
    const found = pathWithPointNear(segmentsFor(geometry), at);
    return found && { geometry: pathLike(geometry, found.segments), index: found.index };
  }
  const runs = runsOf(geometry) ?? [];
  let best: { distance: number; run: number; place: number } | undefined;
  for (const [run, points] of runs.entries())
    for (const [index, [a, b]] of segmentsOf(isLoop(geometry) ? [...points, points[0]] : points).entries()) {
      const distance = squaredDistanceToSegment(at.x, at.y, a, b);
      if (!best || distance < best.distance) best = { distance, run, place: index + 1 };
    }
  if (!best) return undefined;
  const { run, place } = best;
  const added = runs[run].toSpliced(place, 0, { ...runs[run][place - 1], x: at.x, y: at.y });
  return {
    geometry: withRuns(geometry, runs.with(run, added)),
    index: runs.slice(0, run).flat().length + place,
  };
}

/** Adds one halfway from a point to the next, or with none chosen in the middle of the longest side. */
export function withPointAfter(geometry: Shape, index: number | undefined): Pointed | undefined {
  const points = pointsOf(geometry);
  const sides = segmentsOf(isLoop(geometry) ? [...points, points[0]] : points);
  const longest = sides.reduce((a, b) => (distanceBetween(...b) > distanceBetween(...a) ? b : a));
  const { x, y } = between(
    ...(index === undefined ? longest : sides[Math.min(index, sides.length - 1)]),
    0.5,
  );
  return withPointNear(geometry, { x: Math.round(x), y: Math.round(y) });
}

/** Nothing if the shape needs all that it has. */
export function withoutPoint(geometry: Shape, index: number): Shape | undefined {
  if (geometry.kind === 'bezier') {
    const points = geometry.points.toSpliced(index, 1);
    return points.length === 2 ? lineBetween(points[0], points[1]) : { ...geometry, points };
  }
  if (geometry.kind === 'path') {
    const segments = pathWithoutPoint(parsePath(geometry.d), index);
    return segments && pathLike(geometry, segments);
  }
  const runs = runsOf(geometry);
  if (!runs || runs.flat().length <= (isLoop(geometry) ? 3 : 2)) return undefined;
  let at = 0;
  const left = runs.map((run) => run.filter(() => at++ !== index));
  return withRuns(
    geometry,
    left.filter((run) => run.length > 0),
  );
}
