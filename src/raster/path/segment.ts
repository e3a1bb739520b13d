import type { Point } from '../../pixels/rect.js';

/**
 * One step of a path, in absolute coordinates. `M` starts a subpath, and one follows every `Z` that is not last.
 * `points` ends with where the step leads: one point for `M` and `L`, two for `Q`, three for `C`, none for `Z`.
 */
export interface PathSegment {
  readonly command: 'M' | 'L' | 'Q' | 'C' | 'Z';
  readonly points: readonly Point[];
}

export const mapSegments = (segments: readonly PathSegment[], move: (point: Point) => Point): PathSegment[] =>
  segments.map(({ command, points }) => ({ command, points: points.map((point) => move(point)) }));

/** SVG path data that reads back as the very same segments. */
export const writePath = (segments: readonly PathSegment[]): string =>
  segments.map(({ command, points }) => command + points.map(({ x, y }) => `${x} ${y}`).join(' ')).join('');
