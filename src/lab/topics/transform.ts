import type { Point } from '../../pixels/rect.js';
import { num, pointText, term } from '../lessons/notation.js';
import { listText, readNumbers, readPoints, scatteredPoints } from './exercise.js';
import { columnsOf, MOST_POINTS, pointColumn, type Topic, type TopicStep } from './topic.js';

/** 3 × 3, row by row. It multiplies a column (x, y, 1) from the left. */
type Matrix = readonly (readonly number[])[];

interface Factor {
  readonly name: string;
  readonly matrix: Matrix;
}

const affine = (a: number, b: number, c: number, d: number, dx = 0, dy = 0): Matrix =>
  [
    [a, b, dx],
    [c, d, dy],
    [0, 0, 1],
  ].map((row) => row.map((value) => value + 0));

const times = (left: Matrix, right: Matrix): Matrix =>
  left.map((row) =>
    row.map((_, column) => row.reduce((sum, value, at) => sum + value * right[at][column], 0)),
  );

function applied(matrix: Matrix, { x, y }: Point): Point {
  const [newX, newY] = matrix.map(([a, b, c]) => a * x + b * y + c + 0);
  return { x: newX, y: newY };
}

const matrixText = (matrix: Matrix): string => `[${matrix.map((row) => row.map(num).join(' ')).join('; ')}]`;

const translation = (x: number, y: number): Factor => ({
  name: `translate by ${pointText({ x, y })}`,
  matrix: affine(1, 0, 0, 1, x, y),
});

/** Done about a point: there to the origin, the thing itself, and back. */
const about = (name: string, matrix: Matrix, x = 0, y = 0): Factor[] =>
  x === 0 && y === 0 ? [{ name, matrix }] : [translation(-x, -y), { name, matrix }, translation(x, y)];

/** Exact at right angles. */
function sine(degrees: number): number {
  const value = Math.sin((degrees * Math.PI) / 180);
  return degrees % 90 === 0 ? Math.round(value) : value;
}

function reflection([x0, y0, x1, y1]: readonly number[]): Factor[] {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const square = dx * dx + dy * dy;
  if (square === 0) throw new RangeError('reflect needs two different points of its line');
  const [cos, sin] = [(dx * dx - dy * dy) / square, (2 * dx * dy) / square];
  return about(
    `reflect in the line along ${pointText({ x: dx, y: dy })}`,
    affine(cos, sin, sin, -cos),
    x0,
    y0,
  );
}

const OPERATIONS = new Map<
  string,
  readonly [form: string, counts: number[], (numbers: number[]) => Factor[]]
>([
  ['translate', ['DX,DY', [2], ([x, y]) => [translation(x, y)]]],
  [
    'scale',
    [
      'SX,SY[,PX,PY]',
      [2, 4],
      ([sx, sy, x, y]) => about(`scale by ${num(sx)}, ${num(sy)}`, affine(sx, 0, 0, sy), x, y),
    ],
  ],
  [
    'rotate',
    [
      'A[,PX,PY]',
      [1, 3],
      ([a, x, y]) =>
        about(`rotate by ${num(a)}°`, affine(sine(a + 90), -sine(a), sine(a), sine(a + 90)), x, y),
    ],
  ],
  ['shear', ['SHX,SHY', [2], ([x, y]) => about(`shear by ${num(x)}, ${num(y)}`, affine(1, x, y, 1))]],
  ['reflect', ['X0,Y0,X1,Y1', [4], reflection]],
]);

const FORMS = [...OPERATIONS].map(([name, [form]]) => `${name}:${form}`).join('; ');
const MOST_OPERATIONS = 32;

function factorsOf(text: string): Factor[] {
  const items = text.split(';').filter((item) => item.trim());
  if (items.length === 0 || items.length > MOST_OPERATIONS)
    throw new RangeError(`do takes 1 to ${MOST_OPERATIONS} of ${FORMS}`);
  return items.flatMap((item) => {
    const [name, ...numbers] = item.trim().split(':');
    const operation = OPERATIONS.get(name);
    if (!operation) throw new RangeError(`Unknown operation "${name}". Known: ${FORMS}`);
    const [form, counts, factors] = operation;
    return factors(readNumbers(name, numbers.join(':'), form, counts));
  });
}

export const transform: Topic = {
  id: 'transform',
  name: 'Transformations',
  points: { least: 1, most: MOST_POINTS, closed: true },
  gives: 'points',
  settings: [{ id: 'do', label: 'Do, in order', kind: 'list', form: FORMS }],
  sample: { points: readPoints('0,0 1,1 5,2'), settings: { do: 'rotate:45,-1,-1' } },
  invent(dice, difficulty) {
    const pivot = `${dice(1, 3)},${dice(1, 3)}`;
    const operations = [
      [
        `translate:${dice(1, 5)},${dice(-4, 4)}`,
        `scale:${dice(2, 3)},${dice(1, 2)}`,
        `rotate:${90 * dice(1, 3)}`,
      ],
      [
        `scale:${dice(2, 3)},2,${pivot}`,
        `rotate:${90 * dice(1, 3)},${pivot}`,
        `shear:${dice(1, 2)},0;translate:${pivot}`,
      ],
      [
        `rotate:${15 * dice(2, 4)},${pivot};scale:2,2`,
        `reflect:0,${dice(1, 3)},${dice(1, 3)},5`,
        `shear:0,1;rotate:-45,${pivot}`,
      ],
    ][difficulty - 1];
    return { points: scatteredPoints(dice, 3, 6), settings: { do: operations[dice(0, 2)] } };
  },
  solve({ points, settings }) {
    const steps: TopicStep[] = [];
    let product = affine(1, 0, 0, 1);
    for (const { name, matrix } of factorsOf(settings.do)) {
      const before = product;
      product = times(matrix, before);
      steps.push({
        cells: { step: name, matrix: matrixText(matrix), product: matrixText(product) },
        data: { matrix, product },
        lines: [1, 2],
        remark: [
          `To ${name}, its matrix multiplies the product from the left.`,
          [matrix, before].map(matrixText).join(' · ') + ` = ${matrixText(product)}`,
        ],
        outline: points.map((point) => applied(product, point)),
        question: {
          prompt: `What are the first two rows of the matrix to ${name}?`,
          answer: matrix.slice(0, 2).flat(),
        },
      });
    }
    const result = points.map((point) => applied(product, point));
    points.forEach((point, index) => {
      const image = result[index];
      const [x, y] = product.map(
        ([a, b, c]) => `${num(a)}·${term(point.x)} + ${term(b)}·${term(point.y)} + ${term(c)}`,
      );
      steps.push({
        cells: { step: `point ${index + 1}`, point, image },
        lines: [3],
        remark: [`The product takes ${pointText(point)} to its place.`, `(${x}, ${y}) = ${pointText(image)}`],
        marks: [
          { role: 'guide', at: point, to: image },
          { role: 'exact', at: image, label: pointText(image) },
        ],
        outline: result,
        question: { prompt: `Where does ${pointText(point)} go?`, answer: [image] },
      });
    });
    return {
      columns: [
        ...columnsOf({ step: 'step', matrix: 'matrix', product: 'product so far' }),
        pointColumn('point', 'P'),
        pointColumn('image', 'P′'),
      ],
      code: [
        'M = the identity',
        'for each operation, in order',
        '  M = its matrix · M',
        'for each point: P′ = M · (x, y, 1)',
      ],
      steps,
      result,
      summary: `The points go to ${listText(result)}.`,
    };
  },
};
