import { roundEnds } from '../../../raster/line/longer-axis.js';
import type { Line } from '../../../raster/shape.js';
import type { Mark } from '../../grid/marks.js';
import { Deciding } from '../deciding.js';
import type { Lesson, Remark, LessonCase } from '../lesson.js';
import { lineFrame } from './line-frame.js';
import { NEXT_PIXEL, equation, pixelColumn, sum, valueColumn } from '../notation.js';
import { bresenhamRules, bresenhamCode } from './bresenham.js';

export function parallelLesson({ shape, steps, options }: LessonCase<Line>): Lesson {
  const frame = lineFrame(roundEnds(shape));
  const { a, b, da, db, point, start } = frame;
  const rules = bresenhamRules(frame);
  const deciding = new Deciding(steps, {
    ...rules,
    first(row) {
      const { j, r } = steps[row - 1].values;
      return sum(
        `2Δ${b}·j − 2Δ${a}·r + 2Δ${b} − Δ${a}`,
        `${2 * db}·${j} − ${2 * da}·${r} + ${2 * db} − ${da}`,
        2 * db * j - 2 * da * r + 2 * db - da,
      );
    },
  });
  const length = Math.ceil(da / Number(options.partitions));
  const border = (along: number): Mark => ({
    role: 'guide',
    at: point(along - 0.5, start[b] - 2 * da - 9),
    to: point(along - 0.5, start[b] + 2 * da + 9),
  });
  return {
    columns: [valueColumn(steps, 'partition', 'run'), ...deciding.columns([pixelColumn(steps, NEXT_PIXEL)])],
    given: [...frame.given, `run length = ceil(${da} / ${options.partitions}) = ${length}`],
    code: [
      `each run at once: j = run · length; r = round(j·Δ${b} / Δ${a})`,
      `p = 2Δ${b}·j − 2Δ${a}·r + 2Δ${b} − Δ${a}; plot`,
      'until the next run begins:',
      ...bresenhamCode(frame, rules).slice(3),
    ],
    note: `No run needs anything from another, so here they all advance together. ${frame.note ?? ''}`,
    backdrop: steps.filter(({ values }) => values.j > 0).map((step) => border(step[a])),
    beat: (row) => deciding.k(row) + 1,
    explain(row) {
      const explanation = deciding.explain(row);
      const { j, r, partition } = steps[row].values;
      if (j === undefined) return explanation;
      const found: Remark = [
        `Run ${partition} starts j = ${j} along the line, and finds its own offset across:`,
        equation('r', sum(`round(j·Δ${b} / Δ${a})`, da ? `round(${j}·${db} / ${da})` : '', r)),
      ];
      return { ...explanation, remarks: [found, ...explanation.remarks] };
    },
  };
}
