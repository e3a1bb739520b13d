import type { Point } from '../../pixels/rect.js';
import { num, pointText, subscript, term } from '../lessons/notation.js';
import { inventedPolygon, pixelBox, pixelCount, readPoints } from './exercise.js';
import { columnsOf, pointColumn, type Topic, type TopicStep } from './topic.js';

const CODE = [
  'for each corner i: Eᵢ(x, y) = a·x + b·y + c, 0 on the edge opposite and positive inside',
  'for each pixel in the box around the triangle',
  '  work out E₀, E₁, E₂; the weights are wᵢ = Eᵢ / (E₀ + E₁ + E₂)',
  '  fill it if every Eᵢ > 0, or = 0 on an edge with a > 0, or with a = 0 and b > 0',
];

const COLUMNS = [
  pointColumn('pixel', 'pixel'),
  ...columnsOf({ e0: 'E₀', e1: 'E₁', e2: 'E₂', w0: 'w₀', w1: 'w₁', w2: 'w₂', inside: 'inside' }),
];

/** Twice the area, positive if the corners go anticlockwise with y up. */
const twiceArea = (a: Point, b: Point, c: Point): number =>
  (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

export const triangle: Topic = {
  id: 'triangle',
  name: 'Filling a triangle',
  points: { least: 3, most: 3, closed: true },
  gives: 'pixels',
  settings: [],
  sample: { points: readPoints('1,1 7,2 3,6'), settings: {} },
  invent: (dice, difficulty) => ({ points: inventedPolygon(dice, 1, 1 + difficulty), settings: {} }),
  solve({ points }) {
    const box = pixelBox(points);
    const area = twiceArea(points[0], points[1], points[2]);
    const sign = Math.sign(area) || 1;
    const edges = points.map((_, corner) => {
      const [from, to] = [points[(corner + 1) % 3], points[(corner + 2) % 3]];
      const [a, b] = [sign * (from.y - to.y) + 0, sign * (to.x - from.x) + 0];
      const at = (point: Point): number => sign * twiceArea(from, to, point) + 0;
      return { from, to, a, b, at, takesTies: a > 0 || (a === 0 && b > 0) };
    });
    const steps = edges.map(({ from, to, a, b, at, takesTies }, corner): TopicStep => {
      const c = at({ x: 0, y: 0 });
      const [name, formula] = [`E${subscript(corner)}`, `${num(a)}x + ${term(b)}y + ${term(c)}`];
      const edge = `the edge from ${pointText(from)} to ${pointText(to)}`;
      return {
        cells: { [`e${corner}`]: formula },
        data: { a, b, c },
        lines: [0],
        remark: [
          `${name} is 0 on ${edge}. A centre on it is ${takesTies ? 'in' : 'out'}.`,
          `${name} = ${formula}`,
        ],
        marks: [{ role: 'span', at: from, to }],
        question: {
          prompt: `What are a, b and c for ${edge}, with ${name} = ${num(Math.abs(area))} at the opposite corner?`,
          answer: [a, b, c],
        },
      };
    });
    if (area === 0)
      return {
        columns: COLUMNS,
        code: CODE,
        steps,
        result: [],
        summary: 'The corners lie on one line, so the triangle has no inside.',
      };
    for (let y = box.y; y < box.y + box.height; y++) {
      for (let x = box.x; x < box.x + box.width; x++) {
        const pixel = { x, y };
        const [e0, e1, e2] = edges.map(({ at }) => at(pixel));
        const values = [e0, e1, e2];
        const [w0, w1, w2] = values.map((value) => value / Math.abs(area));
        const failed = values.findIndex((value, at) => value < 0 || (value === 0 && !edges[at].takesTies));
        const name = `E${subscript(failed)}`;
        const why =
          values[failed] < 0
            ? `${name} is negative`
            : `${name} is 0 on an edge that leaves its pixels to the triangle beside it`;
        steps.push({
          cells: { pixel, e0, e1, e2, w0, w1, w2, inside: failed < 0 ? 'yes' : 'no' },
          lines: failed < 0 ? [1, 2, 3] : [1, 2],
          remark: [
            failed < 0 ? 'It passes all three edges, and is filled.' : `${why}, so it is not filled.`,
            `E = ${values.map(num).join(', ')}`,
          ],
          marks: [{ role: failed < 0 ? 'chosen' : 'candidate', at: pixel }],
          fills: failed < 0 ? [pixel] : [],
          question:
            Math.min(...values) < 0
              ? undefined
              : { prompt: `What are E₀, E₁ and E₂ at ${pointText(pixel)}?`, answer: values },
        });
      }
    }
    const result = steps.flatMap(({ fills = [] }) => fills);
    return { columns: COLUMNS, code: CODE, steps, result, summary: `The inside is ${pixelCount(result)}.` };
  },
};
