import type { Point } from '../../pixels/rect.js';
import type { Algorithm } from '../../raster/algorithm.js';
import type { Remark } from '../lessons/lesson.js';
import { num, pointText } from '../lessons/notation.js';
import { variantGiving } from '../notes/match-notes.js';
import { MISPRINTS } from '../notes/misprints.js';
import type { Variant } from '../notes/variants.js';
import type { Walk } from './walk.js';

export interface Verdict {
  readonly right: boolean;
  readonly headline: string;
  readonly why: readonly Remark[];
  /** A convention or a variant under which a wrong answer would be right. */
  readonly variant?: Variant;
}

/** Whether it goes from pixel to pixel, so that there is a next one to ask for. */
export const canPractise = ({ antialiased, stamped }: Algorithm): boolean => stamped && !antialiased;

export const hasDecisions = ({ steps }: Walk): boolean => steps.some(({ values }) => 'p' in values);

const same = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;

/** The first row after `solved` that has something to work out; none once the walk is done. */
export function nextQuestion(walk: Walk, solved: number): number | undefined {
  const { steps } = walk;
  const decides = hasDecisions(walk);
  for (let row = solved + 1; row < steps.length; row++) {
    if (decides ? 'p' in steps[row].values : !same(steps[row], steps[row - 1])) return row;
  }
  return undefined;
}

/** Why the answer to a row is what it is. */
export function workingOf(walk: Walk, row: number, ask: 'pixel' | 'p'): readonly Remark[] {
  const { remarks, decision } = walk.lesson.explain(row);
  if (!decision) return remarks;
  return ask === 'p' ? [decision.origin, decision.reason] : [decision.reason];
}

const otherwiseRight = (guess: string, variant: Variant, why: readonly Remark[]): Verdict => ({
  right: false,
  headline: `Not ${guess} here, but that is what ${variant.name} gives.`,
  why,
  variant,
});

export function judgePixel(walk: Walk, row: number, guess: Point): Verdict {
  const why = workingOf(walk, row, 'pixel');
  const { decision } = walk.lesson.explain(row);
  if (same(guess, walk.steps[row])) return { right: true, headline: `Right: ${pointText(guess)}.`, why };
  const variant = variantGiving(guess, row, walk);
  if (variant) return otherwiseRight(pointText(guess), variant, why);
  const headline = `Not ${pointText(guess)}.`;
  if (!decision || same(guess, decision.passed.at)) return { right: false, headline, why };
  const candidates = [decision.taken, decision.passed].sort(
    (a, b) => a.name.length - b.name.length || a.name.localeCompare(b.name),
  );
  const names = candidates.map(({ name, at }) => `${name} ${pointText(at)}`).join(' and ');
  const hint = `From ${pointText(walk.steps[row - 1])} there are only two candidates, ${names}. The sign of ${decision.symbol} chooses.`;
  return { right: false, headline, why: [[hint]] };
}

/** Reads `-3`, `−8.75` or `5/4`. */
function readNumber(text: string): number | undefined {
  const parts = /^([+-]?(?:\d+\.?\d*|\.\d+))(?:\/([1-9]\d*))?$/.exec(
    text.replace(/\s/g, '').replace(/[−–]/, '-'),
  );
  return parts ? Number(parts[1]) / Number(parts[2] ?? 1) : undefined;
}

export function judgeP(walk: Walk, row: number, typed: string): Verdict {
  const { decision } = walk.lesson.explain(row);
  const guess = readNumber(typed);
  if (!decision || guess === undefined)
    return { right: false, headline: 'Type a number, such as 3, −7 or 5/4.', why: [] };
  const { symbol, p, slip, origin } = decision;
  const is = (value: number | undefined): boolean => value !== undefined && Math.abs(guess - value) < 0.001;
  if (is(p))
    return { right: true, headline: `Right: ${symbol} = ${num(p)}.`, why: workingOf(walk, row, 'p') };
  const variant = variantGiving(guess, row, walk);
  if (variant) return otherwiseRight(num(guess), variant, [origin]);
  const diagnosis = is(slip) ? ' That is the other branch’s update.' : is(-p) ? ' Check the sign.' : '';
  return {
    right: false,
    headline: `Not ${num(guess)}.${diagnosis}`,
    why: is(slip) && walk.shape.kind === 'circle' ? [origin, [MISPRINTS.swapped]] : [origin],
  };
}
