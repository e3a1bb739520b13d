import type { Point } from '../../../pixels/rect.js';
import { halfChord } from '../../../raster/round/equation.js';
import { type Circle, type Ellipse } from '../../../raster/shape.js';
import type { LessonCase } from '../lesson.js';
import { num, plus, term } from '../notation.js';

export type Round = LessonCase<Circle | Ellipse>;

export const radii = (isCircle: boolean, { rx, ry }: Ellipse): string[] =>
  isCircle ? [`r = ${rx}`] : [`rₓ = ${rx}`, `rᵧ = ${ry}`];

export const formulaOf = (isCircle: boolean, solved: 'x' | 'y'): string => {
  const [other, along, across] = solved === 'y' ? ['x', 'rₓ', 'rᵧ'] : ['y', 'rᵧ', 'rₓ'];
  return isCircle ? `√(r² − ${other}²)` : `${across}·√(1 − ${other}² / ${along}²)`;
};

/** Which coordinate a step solved the curve's equation for, the working, and the point on the curve. */
export function solution(
  { cx, cy, rx, ry }: Ellipse,
  { x, y, exact }: Record<string, number>,
): { solved: 'x' | 'y'; working: string; at: Point } {
  const solved = Math.abs(halfChord(x, rx, ry) - exact) < 1e-9 && Math.abs(exact - y) < 1 ? 'y' : 'x';
  const [known, along, across] = solved === 'y' ? [x, rx, ry] : [y, ry, rx];
  const filled = rx === ry ? `√(${rx}² − ${term(known)}²)` : `${across}·√(1 − ${term(known)}² / ${along}²)`;
  const working = [solved, ...(along > 0 ? [formulaOf(rx === ry, solved), filled] : []), num(exact)].join(
    ' = ',
  );
  return { solved, working, at: plus({ x: cx, y: cy }, { x, y, [solved]: exact }) };
}
