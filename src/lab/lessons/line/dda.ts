import type { Line } from '../../../raster/shape.js';
import type { Lesson, LessonCase } from '../lesson.js';
import { countColumn, num, pixelColumn, pointText, term, valueColumn } from '../notation.js';

const ROUNDINGS: Readonly<Record<string, string>> = {
  'half-up': 'Round, with halves going up:',
  'half-away': 'Round, with halves going away from zero:',
  'half-even': 'Round, with halves going to the even number:',
  truncate: 'Drop the fractions:',
};

export function ddaLesson({ steps, options }: LessonCase<Line>): Lesson {
  const { xIncrement, yIncrement } = steps[0].values;
  return {
    columns: [
      countColumn,
      valueColumn(steps, 'x', 'xₖ', 'exact_x'),
      valueColumn(steps, 'y', 'yₖ', 'exact_y'),
      pixelColumn(steps, 'rounded'),
    ],
    given: [
      `steps = ${steps.length - 1}`,
      `Δx / steps = ${num(xIncrement)}`,
      `Δy / steps = ${num(yIncrement)}`,
    ],
    code: [
      'steps = max(|Δx|, |Δy|)',
      'plot(round(x), round(y))',
      'repeat steps times:',
      '  x = x + Δx / steps',
      '  y = y + Δy / steps',
      '  plot(round(x), round(y))',
    ],
    explain(row) {
      const { x, y } = steps[row].values;
      if (row === 0) return { remarks: [[`Plot the first point, ${pointText(steps[0])}.`]], lines: [0, 1] };
      const before = steps[row - 1].values;
      return {
        remarks: [
          ['Add the increments:', `x = ${num(before.x)} + ${term(xIncrement)} = ${num(x)}`],
          ['', `y = ${num(before.y)} + ${term(yIncrement)} = ${num(y)}`],
          [ROUNDINGS[String(options.rounding)], `${pointText({ x, y })} rounds to ${pointText(steps[row])}`],
        ],
        lines: [3, 4, 5],
        marks: [{ role: 'exact', at: { x, y } }],
      };
    },
  };
}
