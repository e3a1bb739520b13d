import { round, type Line } from '../shape.js';

/**
 * A line seen as the textbooks see it: `dx` ≥ `dy` ≥ 0, walked from (0, 0), which is the end with the
 * smaller coordinate on the longer axis. `x` and `y` take a point of that walk back to the picture.
 */
export interface FirstOctant {
  readonly dx: number;
  readonly dy: number;
  x(along: number, across: number): number;
  y(along: number, across: number): number;
}

export const roundEnds = ({ x0, y0, x1, y1 }: Line): Line => ({
  kind: 'line',
  x0: round(x0),
  y0: round(y0),
  x1: round(x1),
  y1: round(y1),
});

export function firstOctant(line: Line): FirstOctant {
  const { steep, x0, y0, x1, y1 } = alongLongerAxis(roundEnds(line));
  const sign = y1 < y0 ? -1 : 1;
  const major = (along: number): number => x0 + along;
  const minor = (_: number, across: number): number => y0 + sign * across;
  return { dx: x1 - x0, dy: Math.abs(y1 - y0), x: steep ? minor : major, y: steep ? major : minor };
}

/** The line with x and y swapped if it is `steep`, and its ends ordered so that x0 ≤ x1. */
export function alongLongerAxis(line: Line): Line & { readonly steep: boolean } {
  const steep = Math.abs(line.y1 - line.y0) > Math.abs(line.x1 - line.x0);
  const [x0, y0, x1, y1] = steep
    ? [line.y0, line.x0, line.y1, line.x1]
    : [line.x0, line.y0, line.x1, line.y1];
  return x0 <= x1
    ? { kind: 'line', steep, x0, y0, x1, y1 }
    : { kind: 'line', steep, x0: x1, y0: y1, x1: x0, y1: y0 };
}
