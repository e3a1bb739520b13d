import { roundEnds } from '../../../raster/line/longer-axis.js';
import type { Line } from '../../../raster/shape.js';
import type { Lesson, LessonCase } from '../lesson.js';
import { lineFrame } from './line-frame.js';
import { countColumn, pixelColumn, plus, pointText, valueColumn } from '../notation.js';

export function scanlineLesson({ shape, steps }: LessonCase<Line>): Lesson {
  const { a, b, da, db, sign, start, point, given, note } = lineFrame(roundEnds(shape));
  return {
    columns: [
      countColumn,
      valueColumn(steps, 'quotient'),
      valueColumn(steps, 'remainder'),
      pixelColumn(steps),
    ],
    given,
    code: [
      `for each k from 0 to Δ${a}, in any order:`,
      `  q, r = k·Δ${b} divided by Δ${a}`,
      `  if 2r ≥ Δ${a}: q = q + 1`,
      `  ${a} = ${a}₀ + k; ${b} = ${b}₀ ${sign < 0 ? '−' : '+'} q; plot`,
    ],
    note,
    explain(row) {
      const { quotient, remainder } = steps[row].values;
      if (da === 0) return { remarks: [['Both ends are this one pixel.']], lines: [3] };
      const roundsUp = 2 * remainder >= da;
      return {
        remarks: [
          [
            'Find where the line crosses, in whole numbers:',
            `k·Δ${b} = ${row}·${db} = ${quotient}·${da} + ${remainder}`,
          ],
          [
            roundsUp
              ? 'The remainder is half or more, so round up:'
              : 'The remainder is under half, so round down:',
            `2·${remainder} ${roundsUp ? '≥' : '<'} ${da}, so ${pointText(steps[row])}`,
          ],
        ],
        lines: roundsUp ? [1, 2, 3] : [1, 3],
        marks: [{ role: 'exact', at: plus(start, point(row, (sign * row * db) / da)) }],
      };
    },
  };
}
