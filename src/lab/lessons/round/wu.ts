import type { Point } from '../../../pixels/rect.js';
import { asEllipse } from '../../../raster/shape.js';
import type { Lesson } from '../lesson.js';
import { centredColumns, countColumn, num, plus, pointText, valueColumn } from '../notation.js';
import { type Round, radii, formulaOf, solution } from './equation.js';

export function wuRoundLesson({ shape, steps, options }: Round): Lesson {
  const ellipse = asEllipse(shape);
  const isCircle = shape.kind === 'circle';
  const outer = (row: number): Point =>
    plus(steps[row], { x: 0, y: 0, [solution(ellipse, steps[row].values).solved]: 1 });
  const isSymmetric = (2 * ellipse.cx) % 1 === 0 && (2 * ellipse.cy) % 1 === 0;
  return {
    columns: [
      countColumn,
      valueColumn(steps, 'exact'),
      ...centredColumns(steps),
      valueColumn(steps, 'coverage', '1 − f'),
      valueColumn(steps, 'fraction', 'f'),
    ],
    given: radii(isCircle, ellipse),
    code: [
      'for each x where the curve is flat:',
      `  y = ${formulaOf(isCircle, 'y')}; f = how far past a pixel it is`,
      '  ink that pixel by 1 − f and the next by f',
      isCircle ? '  ink their mirrors alike' : 'then the same for each y where it is steep',
    ],
    note:
      Number(options.width) > 1 || options.fill
        ? 'These shares are those of the one-pixel outline.'
        : undefined,
    mirrors: isSymmetric ? (isCircle && (ellipse.cx - ellipse.cy) % 1 === 0 ? 8 : 4) : undefined,
    inks: (row) => [steps[row], outer(row)],
    explain(row) {
      const { fraction, coverage } = steps[row].values;
      const { solved, working, at } = solution(ellipse, steps[row].values);
      return {
        remarks: [
          ['Find the curve:', working],
          [
            'The nearer pixel gets more of the ink:',
            `${pointText(steps[row])} gets 1 − ${num(fraction)} = ${num(coverage)}`,
          ],
          ['', `${pointText(outer(row))} gets ${num(fraction)}`],
        ],
        lines: solved === 'y' ? [1, 2] : [3],
        marks: [{ role: 'exact', at }],
      };
    },
  };
}
