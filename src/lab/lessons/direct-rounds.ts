import type { Point } from '../../pixels/rect.js';
import { roundBox } from '../../raster/round/box.js';
import { halfChord } from '../../raster/round/equation.js';
import { asEllipse, type Circle, type Ellipse } from '../../raster/shape.js';
import type { Lesson, Subject } from './lesson.js';
import { centredColumns, countColumn, num, plus, pointText, term, valueColumn } from './notation.js';

type Round = Subject<Circle | Ellipse>;

const radii = (isCircle: boolean, { rx, ry }: Ellipse): string[] =>
  isCircle ? [`r = ${rx}`] : [`rₓ = ${rx}`, `rᵧ = ${ry}`];

const formulaOf = (isCircle: boolean, solved: 'x' | 'y'): string => {
  const [other, along, across] = solved === 'y' ? ['x', 'rₓ', 'rᵧ'] : ['y', 'rᵧ', 'rₓ'];
  return isCircle ? `√(r² − ${other}²)` : `${across}·√(1 − ${other}² / ${along}²)`;
};

/** Which coordinate a step solved the curve's equation for, the working, and the point on the curve. */
function solution(
  { cx, cy, rx, ry }: Ellipse,
  { x, y, exact }: Record<string, number>,
): { solved: 'x' | 'y'; working: string; at: Point } {
  const solved = Math.abs(halfChord(x, rx, ry) - exact) < 1e-9 && Math.abs(exact - y) < 1 ? 'y' : 'x';
  const [known, along, across] = solved === 'y' ? [x, rx, ry] : [y, ry, rx];
  const filled = rx === ry ? `√(${rx}² − ${term(known)}²)` : `${across}·√(1 − ${term(known)}² / ${along}²)`;
  const working = [solved, ...(along > 0 ? [formulaOf(rx === ry, solved), filled] : []), num(exact)].join(
    ' = ',
  );
  return { solved, working, at: plus({ x: cx, y: cy }, { x, y, [solved]: exact }) };
}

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
