import { roundEnds } from '../../../raster/line/longer-axis.js';
import type { Line } from '../../../raster/shape.js';
import type { Lesson, LessonCase } from '../lesson.js';
import { lineFrame } from './line-frame.js';
import { countColumn, equation, num, pixelColumn, pointText, sum, term, valueColumn } from '../notation.js';

export function slopeInterceptLesson({ shape, steps, options }: LessonCase<Line>): Lesson {
  const line = roundEnds(shape);
  const stepsX = (options.axis === 'x' && line.x0 !== line.x1) || lineFrame(line).a === 'x';
  const [a, b] = stepsX ? (['x', 'y'] as const) : (['y', 'x'] as const);
  const { m, b: intercept } = steps[0].values;
  return {
    columns: [
      countColumn,
      { id: 'along', label: a, cell: (row) => steps[row][a] },
      valueColumn(steps, 'exact', `m${a} + b`),
      pixelColumn(steps),
    ],
    given: [`m = Δ${b} / Δ${a} = ${num(m)}`, `b = ${b}₀ − m${a}₀ = ${num(intercept)}`],
    code: [
      `m = Δ${b} / Δ${a}; b = ${b}₀ − m·${a}₀`,
      `for each ${a} from end to end:`,
      `  ${b} = round(m·${a} + b)`,
      '  plot(x, y)',
    ],
    note:
      Math.abs(m) > 1
        ? 'With |m| > 1, one step in x skips rows. Stepping y instead closes the gaps.'
        : undefined,
    explain(row) {
      const step = steps[row];
      const { exact } = step.values;
      return {
        remarks: [
          [
            'One multiplication finds the line:',
            equation(b, sum(`m${a} + b`, `${num(m)}·${term(step[a])} + ${term(intercept)}`, exact)),
          ],
          ['Rounding finds the pixel:', `round(${num(exact)}) = ${num(step[b])}, so ${pointText(step)}`],
        ],
        lines: [2, 3],
        marks: [{ role: 'exact', at: { x: step.x, y: step.y, [b]: exact } }],
      };
    },
  };
}
