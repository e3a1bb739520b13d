import type { Point } from '../../../pixels/rect.js';
import { alongLongerAxis } from '../../../raster/line/longer-axis.js';
import type { Options } from '../../../raster/scan-convert.js';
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
  /** The direction along, which is −1 only on a walk from the first point. */
  readonly heading: 1 | -1;
  /** Whether p = 0 keeps the row. */
  readonly tieStays: boolean;
  /** Pseudocode for one step across. */
  readonly stepAcross: string;
  readonly given: readonly string[];
  /** How the walk departs from the textbook's first octant, if it does. */
  readonly note?: string;
  point(along: number, across: number): Point;
}

export function lineFrame(line: Line, { from, ties }: Options = {}): LineFrame {
  const { steep, ...ends } = alongLongerAxis(line);
  const heading = from === 'first' && ends.x0 !== (steep ? line.y0 : line.x0) ? -1 : 1;
  const { x0, y0, x1, y1 } = heading > 0 ? ends : { x0: ends.x1, y0: ends.y1, x1: ends.x0, y1: ends.y0 };
  const [a, b] = steep ? (['y', 'x'] as const) : (['x', 'y'] as const);
  const point = (along: number, across: number): Point =>
    steep ? { x: across, y: along } : { x: along, y: across };
  const sign = y1 < y0 ? -1 : 1;
  const start = point(x0, y0);
  const notes = [
    steep && 'The line is steep, so x and y change parts: y steps each time.',
    start[a] !== (steep ? line.y0 : line.x0) &&
      `The walk starts at ${pointText(start)}, the end with the smaller ${a}.`,
    heading < 0 && `Since ${a} falls along the way, Δ${a} is a magnitude and each step takes 1 off ${a}.`,
    sign < 0 && `Since ${b} falls along the way, Δ${b} is a magnitude and a step takes 1 off ${b}.`,
  ];
  return {
    a,
    b,
    start,
    da: Math.abs(x1 - x0),
    db: Math.abs(y1 - y0),
    sign,
    heading,
    tieStays: ties === 'stay',
    stepAcross: `${b} = ${b} ${sign < 0 ? '−' : '+'} 1`,
    given: [`Δ${a} = ${num(Math.abs(x1 - x0))}`, `Δ${b} = ${num(Math.abs(y1 - y0))}`],
    note: notes.filter(Boolean).join(' ') || undefined,
    point,
  };
}
