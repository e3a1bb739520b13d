import type { Point } from '../../pixels/rect.js';
import type { FillRule } from '../../raster/curve/curve.js';
import { num, pointText } from '../lessons/notation.js';
import { edgesOf, inventedPolygon, pixelBox, pixelCount, readPoints } from './exercise.js';
import { columnsOf, MOST_POINTS, type Topic, type TopicStep } from './topic.js';

const CODE = [
  'the edge table = each edge that is not level, by its lower y',
  'for each row y',
  '  make active the edges with ymin ≤ y, and drop those with ymax ≤ y',
  '  sort the active edges by their x on this row',
  '  fill from each x that leads in, rounded up, to just before the x that leads out',
  '  add 1/m to each x',
];

interface PolygonEdge {
  readonly name: string;
  readonly low: Point;
  readonly high: Point;
  /** What crossing it adds to the winding number. */
  readonly winds: 1 | -1;
}

/** What adding 1/m row by row would give, without its rounding. */
const xOn = ({ low, high }: PolygonEdge, y: number): number =>
  low.x + ((y - low.y) * (high.x - low.x)) / (high.y - low.y);

function tableRow({ name, low, high }: PolygonEdge): TopicStep {
  const run = (high.x - low.x) / (high.y - low.y);
  return {
    cells: { edges: name, y: low.y, ymax: high.y, x: num(low.x), run },
    data: { x: [low.x] },
    lines: [0],
    remark: [
      `${name} goes into the edge table at y = ${num(low.y)}.`,
      `1/m = ${num(high.x - low.x)}/${num(high.y - low.y)} = ${num(run)}`,
    ],
    marks: [
      { role: 'span', at: low, to: high },
      { role: 'exact', at: low, label: name },
    ],
    question: {
      prompt: `What is 1/m for the edge from ${pointText(low)} to ${pointText(high)}?`,
      answer: run,
    },
  };
}

function spansBetween(
  crossings: readonly { x: number; winds: number }[],
  rule: FillRule,
): [number, number][] {
  const spans: [number, number][] = [];
  let winding = 0;
  crossings.slice(0, -1).forEach(({ x, winds }, index) => {
    winding += winds;
    const [first, last] = [Math.ceil(x) + 0, Math.ceil(crossings[index + 1].x) - 1];
    if ((rule === 'nonzero' ? winding : winding % 2) !== 0 && first <= last) spans.push([first, last]);
  });
  return spans;
}

export const scanFill: Topic = {
  id: 'scan-fill',
  name: 'Scan-line filling',
  points: { least: 3, most: MOST_POINTS, closed: true },
  gives: 'pixels',
  settings: [{ id: 'rule', label: 'Rule', kind: 'choice', form: 'even-odd|nonzero', initial: 'even-odd' }],
  sample: { points: readPoints('2,3 7,1 13,5 13,11 7,7 2,9'), settings: {} },
  invent: (dice, difficulty) => ({ points: inventedPolygon(dice, difficulty, 3 + difficulty), settings: {} }),
  solve({ points, settings }) {
    const box = pixelBox(points);
    const table = edgesOf(points)
      .flatMap(([a, b], index): PolygonEdge[] => {
        const name = `e${index + 1}`;
        if (a.y === b.y) return [];
        return [a.y < b.y ? { name, low: a, high: b, winds: 1 } : { name, low: b, high: a, winds: -1 }];
      })
      .sort((a, b) => a.low.y - b.low.y || a.low.x - b.low.x);
    const steps = table.map(tableRow);
    for (let y = box.y; y < box.y + box.height; y++) {
      const active = table
        .filter(({ low, high }) => low.y <= y && y < high.y)
        .map((edge) => ({ ...edge, x: xOn(edge, y) }))
        .sort((a, b) => a.x - b.x);
      const spans = spansBetween(active, settings.rule as FillRule);
      const xs = active.map(({ x }) => x);
      const text =
        spans
          .map(([first, last]) => (first === last ? num(first) : `${num(first)} to ${num(last)}`))
          .join(', ') || 'none';
      steps.push({
        cells: {
          edges: active.map(({ name }) => name).join(' ') || 'none',
          y,
          x: xs.map(num).join(', '),
          spans: text,
        },
        data: { x: xs, spans },
        lines: [1, 2, 3, 4, 5],
        remark:
          active.length > 0
            ? [
                `Row ${num(y)} crosses ${active.length} edges. A centre on a left edge is in, and one on a right edge out.`,
                `fill ${text}`,
              ]
            : ['No edge is active: an edge does not count on its last row.'],
        marks: [
          { role: 'guide', at: { x: box.x - 1, y }, to: { x: box.x + box.width, y } },
          ...xs.map((x) => ({ role: 'exact' as const, at: { x, y }, label: num(x) })),
        ],
        fills: spans.flatMap(([first, last]) =>
          Array.from({ length: last - first + 1 }, (_, at) => ({ x: first + at, y })),
        ),
        question:
          active.length > 0
            ? {
                prompt: `At which x do the active edges cross row ${num(y)}, from left to right?`,
                answer: xs,
              }
            : undefined,
      });
    }
    const result = steps.flatMap(({ fills = [] }) => fills);
    return {
      columns: columnsOf({ edges: 'edges', y: 'y', ymax: 'ymax', x: 'x', run: '1/m', spans: 'spans' }),
      code: CODE,
      steps,
      result,
      summary:
        result.length > 0
          ? `The inside is ${pixelCount(result)}.`
          : 'No pixel’s centre is inside the polygon.',
    };
  },
};
