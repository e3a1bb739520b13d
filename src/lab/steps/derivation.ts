import type { Point } from '../../pixels/rect.js';
import { alongLongerAxis, roundEnds } from '../../raster/line/longer-axis.js';
import { round, type Line } from '../../raster/shape.js';
import type { LessonColumn } from '../lessons/lesson.js';

/** A pixel, and the number that the stage holds when it plots it. */
interface Plotted extends Point {
  readonly held: number;
}

/** One stage on the way from y = mx + b to Bresenham. */
export interface Stage {
  readonly name: string;
  readonly idea: string;
  readonly code: readonly string[];
  /** The lines that are new. */
  readonly changed: readonly number[];
  /** What each pixel costs. */
  readonly cost: string;
  /** The heading for `held`. */
  readonly holds: string;
  /** Fractions are kept as whole multiples of 1/Δx, so that no tie is lost to rounding error. */
  walk(line: Line, dx: number, dy: number): Generator<Plotted>;
}

export const STAGES: readonly Stage[] = [
  {
    name: 'Multiply',
    idea: 'Start from the equation. In each column, work out y = mx + b and round it to the nearest row.',
    code: ['m = Δy / Δx; b = y₀ − m·x₀', 'for x from x₀ to x₁:', '  y = m·x + b', '  plot(x, round(y))'],
    changed: [2],
    cost: 'a multiplication, an addition and a rounding, all in fractions',
    holds: 'mx + b',
    *walk({ x0, y0, x1 }, dx, dy) {
      const b = y0 * dx - dy * x0;
      for (let x = x0; x <= x1; x++) yield { x, y: round((dy * x + b) / dx), held: (dy * x + b) / dx };
    },
  },
  {
    name: 'Add',
    idea: 'x grows by 1, so y grows by m. Add m to the last y, and the multiplication is gone. This is the DDA.',
    code: ['m = Δy / Δx; y = y₀', 'for x from x₀ to x₁:', '  plot(x, round(y))', '  y = y + m'],
    changed: [3],
    cost: 'an addition and a rounding, in fractions',
    holds: 'y',
    *walk({ x0, y0, x1 }, dx, dy) {
      for (let x = x0, y = y0 * dx; x <= x1; x++, y += dy) yield { x, y: round(y / dx), held: y / dx };
    },
  },
  {
    name: 'Keep an error term',
    idea: 'Split y into the whole row and the error e by which the line passes above it. When e reaches ½, the next row is nearer. The rounding is gone.',
    code: [
      'm = Δy / Δx; y = y₀; e = 0',
      'for x from x₀ to x₁:',
      '  plot(x, y)',
      '  e = e + m',
      '  if e ≥ ½: y = y + 1; e = e − 1',
    ],
    changed: [3, 4],
    cost: 'an addition or two and a comparison, still in fractions',
    holds: 'e',
    *walk({ x0, y0, x1 }, dx, dy) {
      for (let x = x0, y = y0, e = 0; x <= x1; x++) {
        yield { x, y, held: e / dx };
        e += dy;
        if (2 * e >= dx) [y, e] = [y + 1, e - dx];
      }
    },
  },
  {
    name: 'Scale to integers',
    idea: 'The test is e + m − ½ ≥ 0, and only its sign matters. Multiply it by 2Δx and call it p: every fraction is gone. This is Bresenham’s algorithm.',
    code: [
      'y = y₀; p = 2Δy − Δx',
      'for x from x₀ to x₁:',
      '  plot(x, y)',
      '  if p < 0: p = p + 2Δy',
      '  else: y = y + 1; p = p + 2Δy − 2Δx',
    ],
    changed: [0, 3, 4],
    cost: 'one addition and a test of sign, in whole numbers',
    holds: 'p',
    *walk({ x0, y0, x1 }, dx, dy) {
      for (let x = x0, y = y0, p = 2 * dy - dx; x <= x1; x++) {
        yield { x, y, held: p };
        if (p < 0) p += 2 * dy;
        else [y, p] = [y + 1, p + 2 * dy - 2 * dx];
      }
    },
  },
];

/** The line turned to rise gently to the right, which is the case that the stages treat. */
export function gentleLine(line: Line): Line {
  const { x0, y0, x1, y1 } = alongLongerAxis(roundEnds(line));
  return { kind: 'line', x0, y0, x1: Math.max(x1, x0 + 1), y1: y0 + Math.abs(y1 - y0) };
}

/** Runs a stage on a gentle line. Its table keeps the earlier stages' numbers beside its own. */
export function runStages(line: Line, stage: number): { pixels: Point[]; columns: LessonColumn[] } {
  const runs = STAGES.slice(0, stage + 1).map(({ walk }) => [
    ...walk(line, line.x1 - line.x0, line.y1 - line.y0),
  ]);
  const pixels = runs[stage].map(({ x, y }) => ({ x, y }));
  const held = runs.map((run, index): LessonColumn => ({
    id: `stage${index}`,
    label: STAGES[index].holds,
    cell: (row) => run[row].held,
  }));
  return {
    pixels,
    columns: [
      { id: 'x', label: 'x', cell: (row) => pixels[row].x },
      ...held,
      { id: 'pixel', label: 'pixel', cell: (row) => pixels[row] },
    ],
  };
}
