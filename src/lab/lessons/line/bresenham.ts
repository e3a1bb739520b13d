import { roundEnds } from '../../../raster/line/longer-axis.js';
import type { Line } from '../../../raster/shape.js';
import { Deciding, type Branch, type Rules } from '../deciding.js';
import type { Lesson, LessonCase } from '../lesson.js';
import { lineFrame, type LineFrame } from './line-frame.js';
import { NEXT_PIXEL, num, pixelColumn, sum, term } from '../notation.js';

/** Bresenham's rules. `names` are what the two increments are called, where they have names. */
export function bresenhamRules(
  { a, b, da, db, sign, heading, tieStays, point }: LineFrame,
  names?: readonly string[],
): Rules {
  const branches: [Branch, Branch] = [
    {
      move: point(heading, 0),
      when: tieStays ? '≤ 0' : '< 0',
      meaning: `The line ${tieStays ? 'does not pass' : 'falls short of'} the midpoint between the two candidates, so ${b} stays.`,
      increment: sum(names?.[0] ?? `2Δ${b}`, num(2 * db), 2 * db),
      lines: [3, 4],
    },
    {
      move: point(heading, sign),
      when: tieStays ? '> 0' : '≥ 0',
      meaning: `The line has ${tieStays ? 'passed' : 'reached'} the midpoint between the two candidates, so ${b} steps.`,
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

export function bresenhamCode(
  { a, b, heading, tieStays, stepAcross }: LineFrame,
  rules: Rules,
  plot = 'plot(x, y)',
): string[] {
  const [keep, step] = rules.branches(1).map(({ increment }) => increment.formula);
  return [
    `p = 2Δ${b} − Δ${a}`,
    plot,
    `repeat Δ${a} times:`,
    `  ${a} = ${a} ${heading < 0 ? '−' : '+'} 1`,
    `  if p ${tieStays ? '≤' : '<'} 0: p = p + ${keep}`,
    `  else: ${stepAcross}; p = p + ${step}`,
    `  ${plot}`,
  ];
}

export function bresenhamLesson({ shape, steps, options }: LessonCase<Line>): Lesson {
  const frame = lineFrame(roundEnds(shape), options);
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
