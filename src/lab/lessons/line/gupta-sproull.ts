import { coneFilter } from '../../../raster/cone-filter.js';
import type { Line } from '../../../raster/shape.js';
import { Deciding } from '../deciding.js';
import type { Lesson, Remark, LessonCase } from '../lesson.js';
import { lineFrame } from './line-frame.js';
import { NEXT_PIXEL, num, pixelColumn, plus, sum, valueColumn } from '../notation.js';
import { bresenhamRules, bresenhamCode } from './bresenham.js';

export function guptaSproullLesson({ shape, steps, options }: LessonCase<Line>): Lesson {
  const frame = lineFrame(shape);
  const { da, db, sign, point } = frame;
  const rules = bresenhamRules(frame);
  const deciding = new Deciding(steps, {
    ...rules,
    // Ends between pixels start the walk with an error already made.
    first: (row) =>
      rules.first(row).value === steps[row].values.p ? rules.first(row) : sum('', '', steps[row].values.p),
  });
  const apart = da === 0 ? 1 : da / Math.hypot(da, db);
  const width = Number(options.width);
  const distances = (row: number): number[] =>
    [-1, 0, 1].map((side) => Math.abs(steps[row].values.D - side * apart));
  return {
    columns: [
      ...deciding.columns([pixelColumn(steps, NEXT_PIXEL)]),
      valueColumn(steps, 'D'),
      valueColumn(steps, 'coverage', 'f(D)'),
    ],
    given: [...frame.given, `Δ${frame.a} / length = ${num(apart)}`],
    code: [
      ...bresenhamCode(frame, rules, 'shade(x, y)'),
      'shade: ink the pixel and its two neighbours by f(their distance D)',
    ],
    note: frame.note,
    inks: (row) => [0, -1, 1].map((side) => plus(steps[row], point(0, side * sign))),
    explain(row) {
      const explanation = deciding.explain(row);
      const shades = distances(row).map((D) => `f(${D.toFixed(2)}) = ${coneFilter(D, width).toFixed(2)}`);
      const shading: Remark = [
        'The cone table f turns the three pixels’ distances from the line into ink, which fades at the ends:',
        shades.join(', '),
      ];
      return { ...explanation, remarks: [...explanation.remarks, shading], lines: [...explanation.lines, 7] };
    },
  };
}
