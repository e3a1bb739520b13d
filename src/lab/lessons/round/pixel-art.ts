import { roundBox } from '../../../raster/round/box.js';
import type { Lesson } from '../lesson.js';
import { centredColumns, countColumn, num, plus, pointText, valueColumn } from '../notation.js';
import { type Round } from './equation.js';

export function pixelArtLesson({ shape, steps }: Round): Lesson {
  const box = roundBox(shape);
  const [a, b] = [box.rx + 0.5, box.ry + 0.5];
  const level = (x: number, y: number): string =>
    `(${x} / ${a})² + (${y} / ${b})² = ${num((x / a) ** 2 + (y / b) ** 2)}`;
  return {
    columns: [countColumn, ...centredColumns(steps), valueColumn(steps, 'run', 'run length')],
    given: [`a = rₓ + ½ = ${a}`, `b = rᵧ + ½ = ${b}`],
    code: [
      'a pixel is inside if (x / a)² + (y / b)² ≤ 1, or on a middle row or column',
      'for each row, from the top:',
      '  plot the inside pixels that have a neighbour outside, and their mirrors',
      '  on a circle, leave out L-shaped corners',
    ],
    mirrors: 4,
    explain(row) {
      const { x, y } = steps[row].values;
      const isUnder = (x / a) ** 2 + ((y + 1) / b) ** 2 > 1 && (x > 0.5 || y === box.ry);
      const move = isUnder ? { x: 0, y: 1 } : { x: 1, y: 0 };
      const beyond = plus({ x, y }, move);
      return {
        remarks: [
          [
            (x / a) ** 2 + (y / b) ** 2 <= 1
              ? `The centre of ${pointText({ x, y })} is inside:`
              : `${pointText({ x, y })} counts as inside, being on a middle row or column:`,
            level(x, y),
          ],
          [`Its neighbour ${pointText(beyond)} is outside, so it is on the rim:`, level(beyond.x, beyond.y)],
        ],
        lines: [0, 2],
        marks: [{ role: 'candidate', at: plus(steps[row], move) }],
      };
    },
  };
}
