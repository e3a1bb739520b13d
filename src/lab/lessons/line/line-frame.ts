import type { Point } from '../../../pixels/rect.js';
import { alongLongerAxis } from '../../../raster/line/longer-axis.js';
import type { Line } from '../../../raster/shape.js';
import { num, pointText } from '../notation.js';

/** A line as its walk sees it, with the letters that suit it: `a` is the axis stepped along, `b` the one across. */
export interface LineFrame {
  readonly a: 'x' | 'y';
  readonly b: 'x' | 'y';
  readonly start: Point;
  readonly da: number;
  /** A magnitude; `sign` has its direction. */
  readonly db: number;
  readonly sign: 1 | -1;
  /** Pseudocode for one step across. */
  readonly stepAcross: string;
  readonly given: readonly string[];
  /** How the walk departs from the textbook's first octant, if it does. */
  readonly note?: string;
  point(along: number, across: number): Point;
}

export function lineFrame(line: Line): LineFrame {
  const { steep, x0, y0, x1, y1 } = alongLongerAxis(line);
  const [a, b] = steep ? (['y', 'x'] as const) : (['x', 'y'] as const);
  const point = (along: number, across: number): Point =>
    steep ? { x: across, y: along } : { x: along, y: across };
  const sign = y1 < y0 ? -1 : 1;
  const start = point(x0, y0);
  const notes = [
    steep && 'The line is steep, so x and y change parts: y steps each time.',
    start[a] !== (steep ? line.y0 : line.x0) &&
      `The walk starts at ${pointText(start)}, the end with the smaller ${a}.`,
    sign < 0 && `Since ${b} falls along the way, Δ${b} is a magnitude and a step takes 1 off ${b}.`,
  ];
  return {
    a,
    b,
    start,
    da: x1 - x0,
    db: Math.abs(y1 - y0),
    sign,
    stepAcross: `${b} = ${b} ${sign < 0 ? '−' : '+'} 1`,
    given: [`Δ${a} = ${num(x1 - x0)}`, `Δ${b} = ${num(Math.abs(y1 - y0))}`],
    note: notes.filter(Boolean).join(' ') || undefined,
    point,
  };
}
