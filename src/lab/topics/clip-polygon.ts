import type { Point } from '../../pixels/rect.js';
import { pointText } from '../lessons/notation.js';
import { edgesOf, inventedPolygon, listText, readBox, readPoints } from './exercise.js';
import { columnsOf, MOST_POINTS, pointColumn, type Topic, type TopicStep } from './topic.js';
import { crossing, edgeMark, isBeyond, SLACK, WINDOW, windowEdges } from './window-edges.js';

const CODE = [
  'for each edge of the window',
  '  for each side from S to P of the polygon',
  '    in to in: put out P',
  '    in to out: put out the crossing',
  '    out to out: put out nothing',
  '    out to in: put out the crossing, then P',
  '  the polygon = what was put out',
];

const CASES = ['in to in', 'in to out', 'out to out', 'out to in'];
const REASONS = [
  'Both ends are inside, so P is kept.',
  'The side leaves, so only the crossing is kept.',
  'Both ends are outside, so nothing is kept.',
  'The side comes back in, so the crossing and P are kept.',
];

const coincide = (a: Point, b: Point): boolean => Math.hypot(a.x - b.x, a.y - b.y) <= SLACK;

/** A corner on the window's edge is put out twice, as itself and as a crossing. */
function withoutRepeats(points: readonly Point[]): Point[] {
  const kept = edgesOf(points).flatMap(([point, next]) => (coincide(point, next) ? [] : point));
  return kept.length > 0 ? kept : points.slice(0, 1);
}

function isConvex(points: readonly Point[]): boolean {
  const sides = edgesOf(points).flatMap(([a, b]) =>
    points.map((p) => (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x)),
  );
  return sides.every((side) => side >= 0) || sides.every((side) => side <= 0);
}

function summaryOf(given: readonly Point[], result: readonly Point[]): string {
  if (result.length === 0) return 'None of the polygon is in the window.';
  if (result.length < 3) return `The polygon only touches the window, at ${listText(result)}.`;
  const caveat = isConvex(given)
    ? ''
    : ' It was not convex, so separate pieces may be joined by sides that run along the window’s edge.';
  return `The clipped polygon is ${listText(result)}.${caveat}`;
}

export const clipPolygon: Topic = {
  id: 'clip-polygon',
  name: 'Clipping a polygon',
  points: { least: 3, most: MOST_POINTS, closed: true },
  gives: 'points',
  settings: [WINDOW],
  sample: { points: readPoints('1,5 8,12 13,7 7,2'), settings: { window: '3,4,11,10' } },
  invent: (dice, difficulty) => ({
    points: inventedPolygon(dice, difficulty, 7),
    settings: {
      window:
        difficulty === 1
          ? `0,0,${dice(8, 9)},14`
          : `${dice(2, 4)},${dice(2, 4)},${dice(9, 11)},${dice(9, 11)}`,
    },
  }),
  solve({ points, settings }) {
    const window = readBox('window', settings.window);
    const steps: TopicStep[] = [];
    let polygon = points;
    for (const edge of windowEdges(window)) {
      const output: Point[] = [];
      const guide = edgeMark(edge, window);
      for (const [s, p] of edgesOf(polygon)) {
        const [fromOut, toOut] = [isBeyond(s, edge), isBeyond(p, edge)];
        const kept = [...(fromOut === toOut ? [] : [crossing(s, p, edge)]), ...(toOut ? [] : [p])];
        const which = fromOut ? (toOut ? 2 : 3) : Number(toOut);
        output.push(...kept);
        steps.push({
          cells: { edge: edge.name, s, p, case: CASES[which], output: listText(kept) },
          data: { output: kept },
          lines: [1, 2 + which],
          remark: [REASONS[which]],
          marks: [
            guide,
            { role: 'span', at: s, to: p },
            ...kept.map((at) => ({ role: 'exact' as const, at, label: pointText(at) })),
          ],
          outline: polygon,
          question:
            fromOut === toOut
              ? undefined
              : {
                  prompt: `What does ${pointText(s)} to ${pointText(p)} put out at the ${edge.name} edge?`,
                  answer: kept,
                },
        });
      }
      polygon = withoutRepeats(output);
      steps.push({
        cells: { edge: edge.name, case: 'vertices after', output: listText(polygon) },
        data: { output: polygon },
        lines: [6],
        remark: [`The polygon after the ${edge.name} edge.`, listText(polygon)],
        marks: [guide],
        outline: polygon,
        question: {
          prompt: `How many vertices are there after the ${edge.name} edge?`,
          answer: polygon.length,
        },
      });
    }
    const columns = [
      ...columnsOf({ edge: 'edge' }),
      pointColumn('s', 'S'),
      pointColumn('p', 'P'),
      ...columnsOf({ case: 'case', output: 'output' }),
    ];
    return { columns, code: CODE, steps, result: polygon, summary: summaryOf(points, polygon) };
  },
};
