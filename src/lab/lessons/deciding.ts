import type { Point } from '../../pixels/rect.js';
import type { TraceStep } from '../../raster/results.js';
import type { Mark } from '../grid/marks.js';
import type { Decision, Explanation, LessonColumn, Remark } from './lesson.js';
import { compass, equation, num, plus, pointText, subscript, type Sum } from './notation.js';

/** One of the two ways a step can go. */
export interface Branch {
  readonly move: Point;
  /** The test that p passes, such as `< 0`. */
  readonly when: '< 0' | '≥ 0' | '> 0' | '≤ 0';
  /** What that means on the grid. */
  readonly meaning: string;
  /** What is added to p. */
  readonly increment: Sum;
  readonly lines: readonly number[];
}

/** What sets one walk by the sign of p apart from another. */
export interface Rules {
  /** The two ways from the row before to this one. */
  branches(row: number): readonly [Branch, Branch];
  /** The p of a row that has no decision before it. */
  first(row: number): Sum;
  readonly startLines: readonly number[];
  /** Where p is tested, if not halfway between the candidates. */
  probe?(row: number): Point;
}

const passes = (p: number, when: Branch['when']): boolean =>
  ({ '< 0': p < 0, '≥ 0': p >= 0, '> 0': p > 0, '≤ 0': p <= 0 })[when];

/** Textbooks work a round shape about the origin. */
const local = ({ x, y, values }: TraceStep): Point => ({ x: values.x ?? x, y: values.y ?? y });

/** The table and the working of any walk that chooses between two pixels by the sign of p. */
export class Deciding {
  /** Each row's k, which starts again with each run or region. A row with no decision has −1. */
  private readonly counts: Int32Array;

  constructor(
    private readonly steps: readonly TraceStep[],
    private readonly rules: Rules,
  ) {
    this.counts = new Int32Array(steps.length);
    steps.forEach(({ values }, row) => {
      const goesOn = row > 0 && steps[row - 1].values.region === values.region;
      this.counts[row] = values.p === undefined ? -1 : goesOn ? this.counts[row - 1] + 1 : 0;
    });
  }

  k(row: number): number {
    return this.counts[row] ?? -1;
  }

  private fork(row: number): [taken: Branch, passed: Branch] {
    const [from, to] = [local(this.steps[row - 1]), local(this.steps[row])];
    const [a, b] = this.rules.branches(row);
    return to.x - from.x === a.move.x && to.y - from.y === a.move.y ? [a, b] : [b, a];
  }

  private update(row: number, branch = this.fork(row)[0]): Sum {
    const { p } = this.steps[row].values;
    const { formula, filled, value } = branch.increment;
    const added = (text: string): string => (text.startsWith('−') ? `− ${text.slice(1)}` : `+ ${text}`);
    return {
      formula: `p${subscript(this.k(row))} ${added(formula)}`,
      filled: `${num(p)} ${added(filled)}`,
      value: p + value,
    };
  }

  /** The trace's own value, where there is a next row to have one. */
  private nextP(row: number): number | undefined {
    if (this.k(row + 1) === this.k(row) + 1) return this.steps[row + 1].values.p;
    return this.k(row) < 0 || this.k(row + 1) === 0 ? undefined : this.update(row).value;
  }

  /** k, pₖ, the pixel and pₖ₊₁. The starting pixel's row has only p₀, as its next. */
  columns(pixel: readonly LessonColumn[]): LessonColumn[] {
    return [
      { id: 'k', label: 'k', cell: (row) => (this.k(row) < 0 ? undefined : this.k(row)) },
      { id: 'p', label: 'pₖ', cell: (row) => this.steps[row].values.p },
      ...pixel,
      { id: 'next_p', label: 'pₖ₊₁', cell: (row) => this.nextP(row) },
    ];
  }

  private origin(row: number): Remark {
    const k = this.k(row);
    if (k === 0) return ['The first decision value:', equation('p₀', this.rules.first(row))];
    const [{ move, when }] = this.fork(row - 1);
    return [
      `p${subscript(k - 1)} was ${when} and the step went ${compass(move)}, so:`,
      equation(`p${subscript(k)}`, this.update(row - 1)),
    ];
  }

  private decision(row: number): Decision {
    const { p } = this.steps[row].values;
    const k = this.k(row);
    const symbol = `p${subscript(k)}`;
    const [branch, other] = this.fork(row);
    const [taken, passed] = [branch, other].map(({ move }) => ({
      name: compass(move),
      at: plus(this.steps[row - 1], move),
    }));
    const reason: Remark = passes(p, branch.when)
      ? [
          `${branch.meaning}${p === 0 ? ' At 0 it is a tie, and the rule breaks it this way.' : ''}`,
          `${symbol} = ${num(p)} ${branch.when}, so ${taken.name}: ${pointText(local(this.steps[row]))}`,
        ]
      : [`${passed.name} would leave the shape’s box, so the step goes ${taken.name} whatever p is.`];
    const slip = k > 0 ? this.update(row - 1, this.fork(row - 1)[1]).value : undefined;
    return { symbol, p, origin: this.origin(row), slip, taken, passed, reason };
  }

  explain(row: number): Explanation {
    const k = this.k(row);
    if (k < 0) {
      const start: Remark = [`Plot the starting pixel, ${pointText(local(this.steps[row]))}.`];
      return {
        remarks: this.k(row + 1) === 0 ? [start, this.origin(row + 1)] : [start],
        lines: this.rules.startLines,
      };
    }
    const decision = this.decision(row);
    const { taken, passed } = decision;
    const halfway = { x: (taken.at.x + passed.at.x) / 2, y: (taken.at.y + passed.at.y) / 2 };
    const marks: Mark[] = [
      { role: 'candidate', at: passed.at, label: passed.name },
      { role: 'note', at: taken.at, label: taken.name },
      { role: 'midpoint', at: this.rules.probe?.(row) ?? halfway },
    ];
    const next: Remark = [
      'Then the next decision value:',
      equation(`p${subscript(k + 1)}`, this.update(row)),
    ];
    const remarks = [
      ...(k === 0 ? [decision.origin] : []),
      decision.reason,
      ...(this.k(row + 1) === 0 ? [] : [next]),
    ];
    return { remarks, lines: this.fork(row)[0].lines, marks, decision };
  }
}
