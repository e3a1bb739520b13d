import type { Point } from '../../pixels/rect.js';
import { num, pointText, term } from '../lessons/notation.js';
import { listText, readBox, readPoints, type Box } from './exercise.js';
import { columnsOf, pointColumn, type Solution, type Topic, type TopicStep } from './topic.js';
import { crossing, edgeMark, isBeyond, SLACK, WINDOW, windowEdges } from './window-edges.js';

type Working = Omit<Solution, 'summary'>;

const bits = (code: number): string => code.toString(2).padStart(4, '0');

function cohenSutherland([first, last]: readonly Point[], window: Box): Working {
  const edges = windowEdges(window);
  const outcode = (point: Point): number =>
    edges.reduce((code, edge, bit) => code | (Number(isBeyond(point, edge)) << bit), 0);
  const steps: TopicStep[] = [];
  const columns = [
    pointColumn('p0', 'P₀'),
    ...columnsOf({ code0: 'code₀' }),
    pointColumn('p1', 'P₁'),
    ...columnsOf({ code1: 'code₁', action: 'action' }),
    pointColumn('cut', 'cut at'),
  ];
  const code = [
    'repeat',
    '  code₀, code₁ = the outcodes of P₀ and P₁  (top, bottom, right, left)',
    '  if code₀ OR code₁ = 0: accept P₀P₁',
    '  if code₀ AND code₁ ≠ 0: reject',
    '  take an end whose code is not 0, and an edge that it lies beyond',
    '  move that end to where the line meets the edge',
  ];
  for (let ends = [first, last]; ;) {
    const codes = ends.map(outcode);
    const cells = { p0: ends[0], code0: bits(codes[0]), p1: ends[1], code1: bits(codes[1]) };
    const marks = ends.map((at, end) => ({ role: 'exact' as const, at, label: bits(codes[end]) }));
    const prompt = `Which outcodes have ${pointText(ends[0])} and ${pointText(ends[1])}? The bits are top, bottom, right, left.`;
    const question = { prompt, answer: codes.map(bits).join(' ') };
    if ((codes[0] | codes[1]) === 0) {
      steps.push({
        cells: { ...cells, action: 'accept' },
        lines: [1, 2],
        remark: ['Both codes are 0000, so all of this lies in the window.'],
        marks,
        outline: ends,
        question,
      });
      return { columns, code, steps, result: ends };
    }
    if (codes[0] & codes[1]) {
      const sum = `${bits(codes[0])} AND ${bits(codes[1])} = ${bits(codes[0] & codes[1])}`;
      steps.push({
        cells: { ...cells, action: 'reject' },
        lines: [1, 3],
        remark: ['Both ends lie beyond the same edge, so none of this is in the window.', sum],
        marks,
        outline: [],
        question,
      });
      return { columns, code, steps, result: [] };
    }
    const end = codes[0] ? 0 : 1;
    const edge = edges[Math.log2(codes[end] & -codes[end])];
    // Always from the line as it was given, so that rounding does not build up.
    const cut = crossing(first, last, edge);
    const [along, across] = edge.axis === 'x' ? (['y', 'x'] as const) : (['x', 'y'] as const);
    const slope = `${term(last[along] - first[along])}/${term(last[across] - first[across])}`;
    const sum = `${along} = ${num(first[along])} + (${num(edge.at)} − ${term(first[across])}) · ${slope} = ${num(cut[along])}`;
    const name = `P${'₀₁'[end]}`;
    ends = ends.with(end, cut);
    steps.push({
      cells: { ...cells, action: `cut ${name} at ${edge.name}`, cut },
      lines: [1, 4, 5],
      remark: [
        `${name} lies beyond the ${edge.name} edge, ${across} = ${num(edge.at)}, and moves to it.`,
        sum,
      ],
      marks: [...marks, edgeMark(edge, window), { role: 'midpoint', at: cut, label: pointText(cut) }],
      outline: ends,
      question: { prompt: `Where does the line meet the ${edge.name} edge?`, answer: [cut] },
    });
  }
}

function liangBarsky([first, last]: readonly Point[], window: Box): Working {
  const at = (t: number): Point =>
    t === 1 ? last : { x: first.x + t * (last.x - first.x), y: first.y + t * (last.y - first.y) };
  const steps: TopicStep[] = [];
  const columns = [
    ...columnsOf({ edge: 'edge', p: 'p', q: 'q', r: 'r = q/p', t0: 't₀', t1: 't₁' }),
    pointColumn('end', 'end'),
  ];
  const code = [
    't₀ = 0, t₁ = 1',
    'for each edge, with p = −Δx, Δx, −Δy, Δy and q = how far inside P₀ is',
    '  if p = 0 and q < 0: reject',
    '  if p < 0: t₀ = max(t₀, q/p)',
    '  if p > 0: t₁ = min(t₁, q/p)',
    '  if t₀ > t₁: reject',
    'the ends are P₀ + t₀·(Δx, Δy) and P₀ + t₁·(Δx, Δy)',
  ];
  let [t0, t1] = [0, 1];
  for (const edge of windowEdges(window)) {
    const p = edge.out * (last[edge.axis] - first[edge.axis]) + 0;
    const q = edge.out * (edge.at - first[edge.axis]) + 0;
    const r = p === 0 ? undefined : q / p + 0;
    if (r !== undefined && p < 0) t0 = Math.max(t0, r);
    if (r !== undefined && p > 0) t1 = Math.min(t1, r);
    const rejected = (p === 0 && q < 0) || t0 > t1 + SLACK / Math.max(1, Math.abs(p));
    const course =
      p === 0
        ? `runs beside the ${edge.name} edge, ${q < 0 ? 'outside' : 'inside'} it`
        : `${p < 0 ? 'comes in' : 'goes out'} across the ${edge.name} edge`;
    steps.push({
      cells: { edge: edge.name, p, q, r, t0, t1 },
      lines: p === 0 ? [1, 2] : [1, p < 0 ? 3 : 4, 5],
      remark: [
        `The line ${course}.${rejected ? ' Nothing of it is left.' : ''}`,
        r === undefined ? undefined : `r = ${num(q)}/${term(p)} = ${num(r)}`,
      ],
      marks: [
        edgeMark(edge, window),
        ...(r === undefined ? [] : [{ role: 'midpoint' as const, at: at(r), label: `t = ${num(r)}` }]),
      ],
      outline: rejected ? [] : [at(t0), at(t1)],
      question: { prompt: `What are p and q for the ${edge.name} edge?`, answer: [p, q] },
    });
    if (rejected) return { columns, code, steps, result: [] };
  }
  const result = [at(t0), at(t1)];
  [t0, t1].forEach((t, index) => {
    const [name, end] = [`t${'₀₁'[index]}`, result[index]];
    steps.push({
      cells: { [`t${index}`]: t, end },
      lines: [6],
      remark: [
        `The end at ${name}.`,
        `${pointText(first)} + ${num(t)} · ${pointText({ x: last.x - first.x, y: last.y - first.y })} = ${pointText(end)}`,
      ],
      marks: [{ role: 'exact', at: end, label: pointText(end) }],
      outline: result,
      question: { prompt: `Which point is at ${name} = ${num(t)}?`, answer: [end] },
    });
  });
  return { columns, code, steps, result };
}

export const clipLine: Topic = {
  id: 'clip-line',
  name: 'Clipping a line',
  points: { least: 2, most: 2, closed: false },
  gives: 'points',
  settings: [
    WINDOW,
    {
      id: 'algorithm',
      label: 'Algorithm',
      kind: 'choice',
      form: 'cohen-sutherland|liang-barsky',
      initial: 'cohen-sutherland',
    },
  ],
  sample: { points: readPoints('7,9 11,4'), settings: { window: '4,4,10,8' } },
  invent(dice, difficulty) {
    const [xmax, ymax] = [dice(8, 12), dice(8, 10)];
    const points = [
      [
        { x: dice(5, xmax - 1), y: dice(5, ymax - 1) },
        { x: xmax + dice(1, 4), y: dice(4, ymax) },
      ],
      [
        { x: dice(0, 3), y: dice(4, ymax) },
        { x: dice(6, xmax), y: ymax + dice(1, 4) },
      ],
      [
        { x: dice(-3, 3), y: dice(-2, 3) },
        { x: dice(6, xmax + 5), y: ymax + dice(1, 5) },
      ],
    ][difficulty - 1];
    return { points, settings: { window: `4,4,${xmax},${ymax}` } };
  },
  solve({ points, settings }) {
    const clip = settings.algorithm === 'liang-barsky' ? liangBarsky : cohenSutherland;
    const working = clip(points, readBox('window', settings.window));
    const { result } = working;
    return {
      ...working,
      summary:
        result.length > 0
          ? `What is left runs between ${listText(result).replace(') (', ') and (')}.`
          : 'None of the line is in the window.',
    };
  },
};
