import { round, type Line } from '../shape.js';

export const roundEnds = ({ x0, y0, x1, y1 }: Line): Line => ({
  kind: 'line',
  x0: round(x0),
  y0: round(y0),
  x1: round(x1),
  y1: round(y1),
});

export const isSteep = ({ x0, y0, x1, y1 }: Line): boolean => Math.abs(y1 - y0) > Math.abs(x1 - x0);

/** The line with x and y swapped if it is `steep`, and its ends ordered so that x0 ≤ x1. */
export function alongLongerAxis(line: Line, steep = isSteep(line)): Line & { readonly steep: boolean } {
  const x0 = steep ? line.y0 : line.x0;
  const y0 = steep ? line.x0 : line.y0;
  const x1 = steep ? line.y1 : line.x1;
  const y1 = steep ? line.x1 : line.y1;
  return x0 <= x1
    ? { kind: 'line', steep, x0, y0, x1, y1 }
    : { kind: 'line', steep, x0: x1, y0: y1, x1: x0, y1: y0 };
}
