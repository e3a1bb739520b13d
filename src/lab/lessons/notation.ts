import type { Point } from '../../pixels/rect.js';
import type { TraceStep } from '../../raster/results.js';
import { numberText } from '../tables/table.js';
import type { LessonColumn } from './lesson.js';

export const num = (value: number): string => numberText(value).replace('-', '−');

/** In brackets if it is negative, to follow an operator. */
export const term = (value: number): string => (value < 0 ? `(${num(value)})` : num(value));

export const pointText = ({ x, y }: Point): string => `(${num(x)}, ${num(y)})`;

export const subscript = (index: number): string =>
  String(index).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);

/** A formula, the same with its numbers filled in, and its value. */
export interface Sum {
  readonly formula: string;
  readonly filled: string;
  readonly value: number;
}

export const sum = (formula: string, filled: string, value: number): Sum => ({ formula, filled, value });

/** `name = formula = filled = value`, saying nothing twice. */
export const equation = (name: string, { formula, filled, value }: Sum): string =>
  [...new Set([name, formula, filled, num(value)])].filter(Boolean).join(' = ');

export const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });

/** With y up, as textbooks have it. */
export const compass = ({ x, y }: Point): string =>
  ['S', '', 'N'][Math.sign(y) + 1] + ['W', '', 'E'][Math.sign(x) + 1];

export const NEXT_PIXEL = '(xₖ₊₁, yₖ₊₁)';

export const countColumn: LessonColumn = { id: 'k', label: 'k', cell: (row) => row };

export const valueColumn = (
  steps: readonly TraceStep[],
  name: string,
  label = name,
  id = name,
): LessonColumn => ({
  id,
  label,
  cell: (row) => steps[row].values[name],
});

export const pixelColumn = (steps: readonly TraceStep[], label = 'pixel'): LessonColumn => ({
  id: 'pixel',
  label,
  axes: ['x', 'y'],
  cell: (row) => ({ x: steps[row].x, y: steps[row].y }),
});

/** A round shape's pixel counted from its centre and, unless that is the origin, where it is plotted. */
export function centredColumns(steps: readonly TraceStep[], label = '(x, y)'): LessonColumn[] {
  if (steps.every(({ x, y, values }) => x === values.x && y === values.y)) return [pixelColumn(steps, label)];
  const cell = (row: number): Point => ({ x: steps[row].values.x, y: steps[row].values.y });
  return [
    { id: 'offset', label, axes: ['x_from_centre', 'y_from_centre'], cell },
    pixelColumn(steps, 'plotted'),
  ];
}
