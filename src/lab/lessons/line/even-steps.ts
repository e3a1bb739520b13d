import { roundEnds } from '../../../raster/line/longer-axis.js';
import type { Line } from '../../../raster/shape.js';
import type { Lesson, LessonCase } from '../lesson.js';
import { lineFrame } from './line-frame.js';
import { countColumn, pixelColumn, pointText, valueColumn } from '../notation.js';

export function evenStepsLesson({ shape, steps }: LessonCase<Line>): Lesson {
  const { a, b, da, db, start, note } = lineFrame(roundEnds(shape));
  return {
    columns: [countColumn, valueColumn(steps, 'run'), valueColumn(steps, 'length'), pixelColumn(steps)],
    given: [`pixels = Δ${a} + 1 = ${da + 1}`, `runs = Δ${b} + 1 = ${db + 1}`],
    code: [
      'for each run:',
      '  first = round(run · pixels / runs)',
      '  next = round((run + 1) · pixels / runs)',
      '  plot from first to next − 1',
    ],
    note,
    explain(row) {
      const { run, length } = steps[row].values;
      const first = Math.round((run * (da + 1)) / (db + 1));
      return {
        remarks: [
          [`Run ${run} starts this far along:`, `round(${run}·${da + 1} / ${db + 1}) = ${first}`],
          ['The next one starts at:', `round(${run + 1}·${da + 1} / ${db + 1}) = ${first + length}`],
          [
            `So ${pointText(steps[row])} is pixel ${steps[row][a] - start[a] - first + 1} of a run of ${length}.`,
          ],
        ],
        lines: steps[row][a] - start[a] === first ? [1, 2, 3] : [3],
      };
    },
  };
}
