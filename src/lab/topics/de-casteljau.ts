import type { Mark } from '../grid/marks.js';
import { num, pointText, subscript } from '../lessons/notation.js';
import { readNumbers, readPoints } from './exercise.js';
import { columnsOf, pointColumn, type Topic, type TopicStep } from './topic.js';

const CODE = [
  'level 0 = the control points',
  'while the level has more than one point',
  '  for each two neighbours A and B: the next level gets (1 − t)·A + t·B',
  'the point that is left is on the curve',
];

export const deCasteljau: Topic = {
  id: 'de-casteljau',
  name: 'De Casteljau’s algorithm',
  points: { least: 1, most: 16, closed: false },
  gives: 'points',
  settings: [{ id: 't', label: 't', kind: 'fraction', form: 'T', initial: '0.5' }],
  sample: { points: readPoints('0,0 2,8 10,8 12,2'), settings: {} },
  invent: (dice, difficulty) => ({
    points: Array.from({ length: difficulty === 1 ? 3 : 4 }, (_, index) => ({
      x: 4 * index + dice(0, 2),
      y: 2 * dice(0, 5),
    })),
    settings: { t: String([0.5, dice(1, 3) / 4, dice(1, 9) / 10][difficulty - 1]) },
  }),
  solve({ points, settings }) {
    const [t] = readNumbers('t', settings.t, 'one number');
    if (t < 0 || t > 1) throw new RangeError(`t must be from 0 to 1, not ${num(t)}`);
    const steps = points.map((point, index): TopicStep => ({
      cells: { level: 0, index, point },
      lines: [0],
      remark: [`The control point P${subscript(index)}.`],
      marks: [{ role: 'exact', at: point, label: `P${subscript(index)}` }],
    }));
    const scaffold: Mark[] = [];
    let row = points;
    for (let level = 1; row.length > 1; level++) {
      const above = row;
      row = above.slice(1).map((b, index) => {
        const a = above[index];
        const point = { x: (1 - t) * a.x + t * b.x, y: (1 - t) * a.y + t * b.y };
        steps.push({
          cells: { level, index, a, b, point },
          lines: above.length === 2 ? [1, 2, 3] : [1, 2],
          remark: [
            `The point ${num(t)} of the way from A to B.`,
            `${num(1 - t)} · ${pointText(a)} + ${num(t)} · ${pointText(b)} = ${pointText(point)}`,
          ],
          marks: [
            ...scaffold,
            { role: 'span', at: a, to: b },
            { role: 'exact', at: point, label: pointText(point) },
          ],
          question: {
            prompt: `Which point is ${num(t)} of the way from ${pointText(a)} to ${pointText(b)}?`,
            answer: [point],
          },
        });
        scaffold.push({ role: 'guide', at: a, to: b });
        return point;
      });
    }
    return {
      columns: [
        ...columnsOf({ level: 'level', index: 'i' }),
        pointColumn('a', 'A'),
        pointColumn('b', 'B'),
        pointColumn('point', 'point'),
      ],
      code: CODE,
      steps,
      result: row,
      summary: `At t = ${num(t)} the curve is at ${pointText(row[0])}.`,
    };
  },
};
