import type { Line } from '../../../raster/shape.js';
import type { Lesson, LessonCase } from '../lesson.js';
import { lineFrame } from './line-frame.js';
import { countColumn, num, pixelColumn, plus, pointText, term, valueColumn } from '../notation.js';

export function wuLineLesson({ shape, steps, options }: LessonCase<Line>): Lesson {
  const { a, b, da, db, sign, start, point } = lineFrame(shape);
  const m = da === 0 ? 0 : (sign * db) / da;
  const width = Number(options.width);
  const far = (row: number): ReturnType<typeof point> => plus(steps[row], point(0, width));
  const edge = width === 1 ? b : `${b} − ${(width - 1) / 2}`;
  return {
    columns: [
      countColumn,
      valueColumn(steps, 'exact', `exact ${b}`),
      pixelColumn(steps),
      valueColumn(steps, 'coverage', '1 − f'),
      valueColumn(steps, 'fraction', 'f'),
    ],
    given: [`m = Δ${b} / Δ${a} = ${num(m)}`],
    code: [
      `for each ${a} from end to end:`,
      `  ${b} = ${b}₀ + m·(${a} − ${a}₀)`,
      `  f = the fractional part of ${edge}`,
      `  ink floor(${edge}) by 1 − f`,
      `  ink floor(${edge}) + ${width} by f`,
    ],
    note: [
      width > 1 && 'The pixels between the two are solid.',
      options.ends === 'half' &&
        'In the two end columns these shares are then multiplied by how much of the column the line spans.',
    ]
      .filter(Boolean)
      .join(' '),
    inks: (row) => Array.from({ length: width + 1 }, (_, across) => plus(steps[row], point(0, across))),
    explain(row) {
      const step = steps[row];
      const { exact, fraction, coverage } = step.values;
      return {
        remarks: [
          [
            'Find the line:',
            `${b} = ${num(start[b])} + ${term(m)}·${term(step[a] - start[a])} = ${num(exact)}`,
          ],
          [
            'The nearer pixel gets more of the ink:',
            `${pointText(step)} gets 1 − ${num(fraction)} = ${num(coverage)}`,
          ],
          ['', `${pointText(far(row))} gets ${num(fraction)}`],
        ],
        lines: [1, 2, 3, 4],
        marks: [{ role: 'exact', at: point(step[a], exact) }],
      };
    },
  };
}
