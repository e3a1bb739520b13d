import { roundBox } from '../../../raster/round/box.js';
import type { Lesson } from '../lesson.js';
import { centredColumns, countColumn, num, pointText, valueColumn } from '../notation.js';
import { type Round, radii } from './equation.js';

export function polarLesson({ shape, steps }: Round): Lesson {
  const box = roundBox(shape);
  const { cx, cy, rx, ry } = box;
  const [across, down] = rx === ry ? ['r', 'r'] : ['rₓ', 'rᵧ'];
  return {
    columns: [
      countColumn,
      valueColumn(steps, 'theta', 'θ'),
      valueColumn(steps, 'exactX', `${across} cos θ`, 'exact_x'),
      valueColumn(steps, 'exactY', `${down} sin θ`, 'exact_y'),
      ...centredColumns(steps),
    ],
    given: [...radii(rx === ry, box), `step = ${num(steps[1]?.values.theta ?? 0)} rad`],
    code: [
      'for θ from 0 to π/2, by step:',
      `  x = round(${across} cos θ)`,
      `  y = round(${down} sin θ)`,
      '  plot (x, y) and its mirrors',
    ],
    mirrors: 4,
    explain(row) {
      const { theta, exactX, exactY, x, y } = steps[row].values;
      const at = { x: cx + exactX, y: cy + exactY };
      const repeats = row > 0 && steps[row - 1].x === steps[row].x && steps[row - 1].y === steps[row].y;
      return {
        remarks: [
          [
            `Turn to θ = ${num(theta)}, which is ${((theta * 180) / Math.PI).toFixed(1)}°:`,
            `x = ${rx}·cos ${num(theta)} = ${num(exactX)}`,
          ],
          ['', `y = ${ry}·sin ${num(theta)} = ${num(exactY)}`],
          [
            repeats
              ? 'That rounds to the same pixel again, so this step is wasted:'
              : 'Round to the nearest pixel:',
            pointText({ x, y }),
          ],
        ],
        lines: [1, 2, 3],
        marks: [
          { role: 'guide', at: { x: cx, y: cy }, to: at },
          { role: 'exact', at },
        ],
      };
    },
  };
}
