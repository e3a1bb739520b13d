import { roundBox } from '../../../raster/round/box.js';
import type { Lesson } from '../lesson.js';
import { centredColumns, countColumn, num, pointText, valueColumn } from '../notation.js';
import { type Round, radii, formulaOf, solution } from './equation.js';

export function cartesianLesson({ shape, steps, options }: Round): Lesson {
  const box = roundBox(shape);
  const isCircle = box.rx === box.ry;
  const both = options.axis === 'auto' || box.rx === 0;
  const loop = (solved: 'x' | 'y', where: string): string[] => [
    `for each ${solved === 'y' ? 'x' : 'y'}${where}:`,
    `  ${solved} = round(${formulaOf(isCircle, solved)})`,
    '  plot (x, y) and its mirrors',
  ];
  return {
    columns: [countColumn, valueColumn(steps, 'exact'), ...centredColumns(steps)],
    given: radii(isCircle, box),
    code: both
      ? [...loop('y', ' where the curve is flat'), ...loop('x', ' where it is steep')]
      : loop('y', ''),
    note: both
      ? undefined
      : 'Where the curve is steep, one step in x skips rows. Stepping y there closes the gaps.',
    mirrors: 4,
    explain(row) {
      const { values } = steps[row];
      const { solved, working, at } = solution(box, values);
      return {
        remarks: [
          [`Solve the equation for ${solved}:`, working],
          [
            'Round to the nearest pixel:',
            `${num(values.exact)} rounds to ${num(values[solved])}, so ${pointText({ x: values.x, y: values.y })}`,
          ],
        ],
        lines: solved === 'y' ? [1, 2] : [4, 5],
        marks: [{ role: 'exact', at }],
      };
    },
  };
}
