import { coneFilter } from '../../../raster/cone-filter.js';
import { rasterize } from '../../../raster/results.js';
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
  // From the pixels themselves, since the stroke fades at its ends and f(D) does not.
  const inkAt = (row: number, side: number): number => {
    const clip = { ...plus(steps[row], point(0, side * sign)), width: 1, height: 1 };
    return rasterize(shape, 'gupta-sproull', { width, clip })[0]?.coverage ?? 0;
  };
  return {
    columns: [
      ...deciding.columns([pixelColumn(steps, NEXT_PIXEL)]),
      valueColumn(steps, 'D'),
      { id: 'coverage', label: 'ink', cell: (row) => inkAt(row, 0) },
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
      const shading: Remark[] = [
        ['The cone table f turns the three pixels’ distances from the line into ink:', shades.join(', ')],
      ];
      const inks = [-1, 0, 1].map((side) => inkAt(row, side).toFixed(2));
      if (inks.some((ink, side) => !shades[side].endsWith(ink)))
        shading.push(['Near an end the same table fades it, to:', inks.join(', ')]);
      return {
        ...explanation,
        remarks: [...explanation.remarks, ...shading],
        lines: [...explanation.lines, 7],
      };
    },
  };
}
