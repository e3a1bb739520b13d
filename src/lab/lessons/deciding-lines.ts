import { roundEnds } from '../../raster/line/longer-axis.js';
import { coneFilter } from '../../raster/cone-filter.js';
import type { Line } from '../../raster/shape.js';
import type { Mark } from '../marks.js';
import { Deciding, type Branch, type Rules } from './deciding.js';
import type { Lesson, Remark, Subject } from './lesson.js';
import { lineFrame, type LineFrame } from './line-frame.js';
import { compass, equation, num, pixelColumn, plus, sum, term, valueColumn } from './notation.js';

const NEXT_PIXEL = '(xₖ₊₁, yₖ₊₁)';

/** Bresenham's rules. `names` are what the two increments are called, where they have names. */
function bresenhamRules({ a, b, da, db, sign, point }: LineFrame, names?: readonly string[]): Rules {
  const branches: [Branch, Branch] = [
    {
      move: point(1, 0),
      when: '< 0',
      meaning: `The line falls short of the midpoint between the two candidates, so ${b} stays.`,
      increment: sum(names?.[0] ?? `2Δ${b}`, num(2 * db), 2 * db),
      lines: [3, 4],
    },
    {
      move: point(1, sign),
      when: '≥ 0',
      meaning: `The line has reached the midpoint between the two candidates, so ${b} steps.`,
      increment: names
        ? sum(names[1], term(2 * db - 2 * da), 2 * db - 2 * da)
        : sum(`2Δ${b} − 2Δ${a}`, `${num(2 * db)} − ${num(2 * da)}`, 2 * db - 2 * da),
      lines: [3, 5],
    },
  ];
  return {
    branches: () => branches,
    first: () => sum(`2Δ${b} − Δ${a}`, `2·${num(db)} − ${num(da)}`, 2 * db - da),
    startLines: [0, 1],
  };
}

function bresenhamCode({ a, b, stepAcross }: LineFrame, rules: Rules, plot = 'plot(x, y)'): string[] {
  const [keep, step] = rules.branches(1).map(({ increment }) => increment.formula);
  return [
    `p = 2Δ${b} − Δ${a}`,
    plot,
    `repeat Δ${a} times:`,
    `  ${a} = ${a} + 1`,
    `  if p < 0: p = p + ${keep}`,
    `  else: ${stepAcross}; p = p + ${step}`,
    `  ${plot}`,
  ];
}

export function bresenhamLesson({ shape, steps }: Subject<Line>): Lesson {
  const frame = lineFrame(roundEnds(shape));
  const { a, b, da, db } = frame;
  const rules = bresenhamRules(frame);
  const deciding = new Deciding(steps, rules);
  const shortCut =
    db === 0 || db === da ? 'On this line p never changes, so a program can skip the test.' : '';
  return {
    columns: deciding.columns([pixelColumn(steps, NEXT_PIXEL)]),
    given: [...frame.given, `2Δ${b} = ${2 * db}`, `2Δ${b} − 2Δ${a} = ${num(2 * db - 2 * da)}`],
    code: bresenhamCode(frame, rules),
    note: `${frame.note ?? ''} ${shortCut}`.trim(),
    explain: (row) => deciding.explain(row),
  };
}

export function midpointLineLesson({ shape, steps }: Subject<Line>): Lesson {
  const frame = lineFrame(roundEnds(shape));
  const { a, b, da, db, sign, point } = frame;
  const names = [point(1, 0), point(1, sign)].map((move) => `Δ${compass(move)}`);
  const rules = bresenhamRules(frame, names);
  const deciding = new Deciding(steps, rules);
  return {
    columns: deciding.columns([pixelColumn(steps, NEXT_PIXEL)]),
    given: [
      ...frame.given,
      `${names[0]} = 2Δ${b} = ${2 * db}`,
      `${names[1]} = 2(Δ${b} − Δ${a}) = ${num(2 * db - 2 * da)}`,
    ],
    code: bresenhamCode(frame, rules),
    note: `p, which many notes call d, is the line’s implicit function at the midpoint, doubled to keep it whole. ${frame.note ?? ''}`,
    explain: (row) => deciding.explain(row),
  };
}

export function fourConnectedLesson({ shape, steps }: Subject<Line>): Lesson {
  const frame = lineFrame(roundEnds(shape));
  const { a, b, da, db, sign, point } = frame;
  const leaves = (axis: string): string =>
    `The line leaves this pixel by the side that ${axis} crosses, on that side of the corner.`;
  const deciding = new Deciding(steps, {
    branches: () => [
      {
        move: point(1, 0),
        when: '< 0',
        meaning: leaves(a),
        increment: sum(`2Δ${b}`, num(2 * db), 2 * db),
        lines: [3],
      },
      {
        move: point(0, sign),
        when: '≥ 0',
        meaning: leaves(b),
        increment: sum(`−2Δ${a}`, num(-2 * da), -2 * da),
        lines: [4],
      },
    ],
    first: () => sum(`Δ${b} − Δ${a}`, `${db} − ${da}`, db - da),
    startLines: [0, 1],
  });
  return {
    columns: deciding.columns([pixelColumn(steps, NEXT_PIXEL)]),
    given: frame.given,
    code: [
      `p = Δ${b} − Δ${a}`,
      'plot(x, y)',
      'repeat Δx + Δy times:',
      `  if p < 0: ${a} = ${a} + 1; p = p + 2Δ${b}`,
      `  else: ${frame.stepAcross}; p = p − 2Δ${a}`,
      '  plot(x, y)',
    ],
    note: frame.note,
    explain: (row) => deciding.explain(row),
  };
}

export function parallelLesson({ shape, steps, options }: Subject<Line>): Lesson {
  const frame = lineFrame(roundEnds(shape));
  const { a, b, da, db, point, start } = frame;
  const rules = bresenhamRules(frame);
  const deciding = new Deciding(steps, {
    ...rules,
    first(row) {
      const { j, r } = steps[row - 1].values;
      return sum(
        `2Δ${b}·j − 2Δ${a}·r + 2Δ${b} − Δ${a}`,
        `${2 * db}·${j} − ${2 * da}·${r} + ${2 * db} − ${da}`,
        2 * db * j - 2 * da * r + 2 * db - da,
      );
    },
  });
  const length = Math.ceil(da / Number(options.partitions));
  const border = (along: number): Mark => ({
    role: 'guide',
    at: point(along - 0.5, start[b] - 2 * da - 9),
    to: point(along - 0.5, start[b] + 2 * da + 9),
  });
  return {
    columns: [valueColumn(steps, 'partition', 'run'), ...deciding.columns([pixelColumn(steps, NEXT_PIXEL)])],
    given: [...frame.given, `run length = ceil(${da} / ${options.partitions}) = ${length}`],
    code: [
      `each run at once: j = run · length; r = round(j·Δ${b} / Δ${a})`,
      `p = 2Δ${b}·j − 2Δ${a}·r + 2Δ${b} − Δ${a}; plot`,
      'until the next run begins:',
      ...bresenhamCode(frame, rules).slice(3),
    ],
    note: `No run needs anything from another, so here they all advance together. ${frame.note ?? ''}`,
    backdrop: steps.filter(({ values }) => values.j > 0).map((step) => border(step[a])),
    beat: (row) => deciding.k(row) + 1,
    explain(row) {
      const explanation = deciding.explain(row);
      const { j, r, partition } = steps[row].values;
      if (j === undefined) return explanation;
      const found: Remark = [
        `Run ${partition} starts j = ${j} along the line, and finds its own offset across:`,
        equation('r', sum(`round(j·Δ${b} / Δ${a})`, da ? `round(${j}·${db} / ${da})` : '', r)),
      ];
      return { ...explanation, remarks: [found, ...explanation.remarks] };
    },
  };
}

export function guptaSproullLesson({ shape, steps, options }: Subject<Line>): Lesson {
  const frame = lineFrame(shape);
  const { da, db, sign, point } = frame;
  const rules = bresenhamRules(frame);
  const deciding = new Deciding(steps, {
    ...rules,
    // Ends between pixels start the walk with an error already made.
    first: (row) =>
      rules.first(row).value === steps[row].values.p ? rules.first(row) : sum('', '', steps[row].values.p),
  });
  const apart = da === 0 ? 1 : da / Math.hypot(da, db);
  const width = Number(options.width);
  const distances = (row: number): number[] =>
    [-1, 0, 1].map((side) => Math.abs(steps[row].values.D - side * apart));
  return {
    columns: [
      ...deciding.columns([pixelColumn(steps, NEXT_PIXEL)]),
      valueColumn(steps, 'D'),
      valueColumn(steps, 'coverage', 'f(D)'),
    ],
    given: [...frame.given, `Δ${frame.a} / length = ${num(apart)}`],
    code: [
      ...bresenhamCode(frame, rules, 'shade(x, y)'),
      'shade: ink the pixel and its two neighbours by f(their distance D)',
    ],
    note: frame.note,
    inks: (row) => [0, -1, 1].map((side) => plus(steps[row], point(0, side * sign))),
    explain(row) {
      const explanation = deciding.explain(row);
      const shades = distances(row).map((D) => `f(${D.toFixed(2)}) = ${coneFilter(D, width).toFixed(2)}`);
      const shading: Remark = [
        'The cone table f turns the three pixels’ distances from the line into ink, which fades at the ends:',
        shades.join(', '),
      ];
      return { ...explanation, remarks: [...explanation.remarks, shading], lines: [...explanation.lines, 7] };
    },
  };
}
