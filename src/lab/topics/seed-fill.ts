import { contains, type Point, type Rect } from '../../pixels/rect.js';
import { rasterize } from '../../raster/results.js';
import { round } from '../../raster/shape.js';
import { num, pointText } from '../lessons/notation.js';
import { inventedPolygon, pixelBox, pixelCount, readPoint, readPoints } from './exercise.js';
import { columnsOf, MOST_POINTS, pointColumn, type Topic, type TopicStep } from './topic.js';

const CODES: Readonly<Record<string, readonly string[]>> = {
  stack: [
    'push the seed',
    'while the stack is not empty',
    '  pop a pixel; if it is filled already, go on',
    '  fill it',
    '  push each neighbour that is neither boundary nor filled',
  ],
  span: [
    'push the seed',
    'while the stack is not empty',
    '  pop a pixel; if it is filled already, go on',
    '  fill its row to the left and right, up to the boundary',
    '  in the rows above and below, push the rightmost pixel of each open run',
  ],
};

/** Right, left, up and down, then the corners. */
const NEIGHBOURS = readPoints('1,0 -1,0 0,1 0,-1 1,1 -1,1 1,-1 -1,-1');

/** The pixels that a pop fills, and those that it then pushes. */
type Spread = (
  pixel: Point,
  isOpen: (pixel: Point) => boolean,
  corners: boolean,
) => readonly [Point[], Point[]];

const byPixel: Spread = (pixel, isOpen, corners) => [
  [pixel],
  NEIGHBOURS.slice(0, corners ? 8 : 4)
    .map(({ x, y }) => ({ x: pixel.x + x, y: pixel.y + y }))
    .filter(isOpen),
];

const bySpan: Spread = ({ x, y }, isOpen, corners) => {
  let [left, right] = [x, x];
  while (isOpen({ x: left - 1, y })) left--;
  while (isOpen({ x: right + 1, y })) right++;
  const row = (from: number, to: number, y: number): Point[] =>
    Array.from({ length: to - from + 1 }, (_, at) => ({ x: from + at, y }));
  const runEnds = (y: number): Point[] =>
    row(left - Number(corners), right + Number(corners), y).filter(
      (pixel, at, all) => isOpen(pixel) && !(all[at + 1] && isOpen(all[at + 1])),
    );
  return [row(left, right, y), [...runEnds(y + 1), ...runEnds(y - 1)]];
};

const grown = ({ x, y, width, height }: Rect): Rect => ({
  x: x - 1,
  y: y - 1,
  width: width + 2,
  height: height + 2,
});

export const seedFill: Topic = {
  id: 'seed-fill',
  name: 'Seed filling',
  points: { least: 3, most: MOST_POINTS, closed: true },
  gives: 'pixels',
  settings: [
    { id: 'seed', label: 'Seed', kind: 'point', form: 'X,Y' },
    { id: 'connectivity', label: 'Neighbours', kind: 'choice', form: '4|8', initial: '4' },
    { id: 'algorithm', label: 'Algorithm', kind: 'choice', form: 'stack|span', initial: 'stack' },
  ],
  sample: { points: readPoints('1,1 8,1 8,4 4,7 1,5'), settings: { seed: '4,3' } },
  invent(dice, difficulty) {
    const middle = difficulty === 1 ? 4 : 2 + difficulty;
    return { points: inventedPolygon(dice, difficulty, middle), settings: { seed: `${middle},${middle}` } };
  },
  solve({ points, settings }) {
    const box = pixelBox(points.map(({ x, y }) => ({ x: round(x), y: round(y) })));
    const [field, seed] = [grown(box), readPoint('seed', settings.seed)];
    if (!Number.isInteger(seed.x) || !Number.isInteger(seed.y))
      throw new RangeError(`The seed must be a whole pixel, not ${pointText(seed)}`);
    if (!contains(field, seed.x, seed.y))
      throw new RangeError(`The seed ${pointText(seed)} is more than one pixel outside the polygon’s box`);
    const boundary = rasterize({ kind: 'polygon', points }, 'bresenham').map(({ x, y }) => ({ x, y }));
    const closed = new Set(boundary.map(pointText));
    const isOpen = (pixel: Point): boolean =>
      contains(field, pixel.x, pixel.y) && !closed.has(pointText(pixel));
    const spread = settings.algorithm === 'span' ? bySpan : byPixel;
    const steps: TopicStep[] = [];
    const stack: Point[] = [];
    const push = (pixel: Point, line: number, remark: string): void =>
      void steps.push({
        cells: { action: 'push', pixel, depth: stack.push(pixel) },
        lines: [line],
        remark: [remark],
        marks: [{ role: 'candidate', at: pixel }],
      });

    push(seed, 0, 'The seed goes on the stack.');
    for (let pixel = stack.pop(); pixel; pixel = stack.pop()) {
      const [fills, next] = isOpen(pixel) ? spread(pixel, isOpen, settings.connectivity === '8') : [[], []];
      for (const filled of fills) closed.add(pointText(filled));
      const filled =
        fills.length > 1
          ? `x = ${num(fills[0].x)} to ${num(fills[fills.length - 1].x)}`
          : fills.map(pointText).join('');
      steps.push({
        cells: { action: 'pop', pixel, filled: filled || 'nothing', depth: stack.length },
        data: { filled: fills },
        lines: filled ? [1, 2, 3] : [1, 2],
        remark: [
          filled
            ? `The last pixel pushed comes off, and ${filled} is filled.`
            : 'It is filled already, or on the boundary.',
        ],
        marks: [{ role: 'chosen', at: pixel }],
        fills,
        question: filled ? { prompt: 'Which pixel comes off the stack next?', answer: [pixel] } : undefined,
      });
      for (const neighbour of next)
        push(
          neighbour,
          4,
          `${pointText(neighbour)} is neither boundary nor filled, so it waits on the stack.`,
        );
    }
    const result = steps.flatMap(({ fills = [] }) => fills);
    const escaped = result.some(({ x, y }) => !contains(box, x, y));
    const cause =
      settings.connectivity === '8'
        ? 'eight neighbours slip between the diagonal steps of the boundary, or the seed is outside'
        : 'the seed is outside the boundary';
    return {
      columns: [
        ...columnsOf({ action: 'action' }),
        pointColumn('pixel', 'pixel'),
        ...columnsOf({ filled: 'fills', depth: 'on the stack' }),
      ],
      code: CODES[settings.algorithm],
      steps,
      result,
      boundary,
      summary:
        result.length === 0
          ? 'The seed is on the boundary, so nothing is filled.'
          : `It fills ${pixelCount(result)}.${escaped ? ` It leaks, and is stopped one pixel outside the polygon’s box: ${cause}.` : ''}`,
    };
  },
};
