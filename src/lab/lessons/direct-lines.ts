import { roundEnds } from '../../raster/line/longer-axis.js';
import type { Line } from '../../raster/shape.js';
import type { Lesson, Subject } from './lesson.js';
import { lineFrame } from './line-frame.js';
import {
  countColumn,
  equation,
  num,
  pixelColumn,
  plus,
  pointText,
  sum,
  term,
  valueColumn,
} from './notation.js';

export function slopeInterceptLesson({ shape, steps, options }: Subject<Line>): Lesson {
  const line = roundEnds(shape);
  const stepsX = (options.axis === 'x' && line.x0 !== line.x1) || lineFrame(line).a === 'x';
  const [a, b] = stepsX ? (['x', 'y'] as const) : (['y', 'x'] as const);
  const { m, b: intercept } = steps[0].values;
  return {
    columns: [
      countColumn,
      { id: 'along', label: a, cell: (row) => steps[row][a] },
      valueColumn(steps, 'exact', `m${a} + b`),
      pixelColumn(steps),
    ],
    given: [`m = Δ${b} / Δ${a} = ${num(m)}`, `b = ${b}₀ − m${a}₀ = ${num(intercept)}`],
    code: [
      `m = Δ${b} / Δ${a}; b = ${b}₀ − m·${a}₀`,
      `for each ${a} from end to end:`,
      `  ${b} = round(m·${a} + b)`,
      '  plot(x, y)',
    ],
    note:
      Math.abs(m) > 1
        ? 'With |m| > 1, one step in x skips rows. Stepping y instead closes the gaps.'
        : undefined,
    explain(row) {
      const step = steps[row];
      const { exact } = step.values;
      return {
        remarks: [
          [
            'One multiplication finds the line:',
            equation(b, sum(`m${a} + b`, `${num(m)}·${term(step[a])} + ${term(intercept)}`, exact)),
          ],
          ['Rounding finds the pixel:', `round(${num(exact)}) = ${num(step[b])}, so ${pointText(step)}`],
        ],
        lines: [2, 3],
        marks: [{ role: 'exact', at: { x: step.x, y: step.y, [b]: exact } }],
      };
    },
  };
}

export function ddaLesson({ steps }: Subject<Line>): Lesson {
  const { xIncrement, yIncrement } = steps[0].values;
  return {
    columns: [
      countColumn,
      valueColumn(steps, 'x', 'xₖ', 'exact_x'),
      valueColumn(steps, 'y', 'yₖ', 'exact_y'),
      pixelColumn(steps, 'rounded'),
    ],
    given: [
      `steps = ${steps.length - 1}`,
      `Δx / steps = ${num(xIncrement)}`,
      `Δy / steps = ${num(yIncrement)}`,
    ],
    code: [
      'steps = max(|Δx|, |Δy|)',
      'plot(round(x), round(y))',
      'repeat steps times:',
      '  x = x + Δx / steps',
      '  y = y + Δy / steps',
      '  plot(round(x), round(y))',
    ],
    explain(row) {
      const { x, y } = steps[row].values;
      if (row === 0) return { remarks: [[`Plot the first point, ${pointText(steps[0])}.`]], lines: [0, 1] };
      const before = steps[row - 1].values;
      return {
        remarks: [
          ['Add the increments:', `x = ${num(before.x)} + ${term(xIncrement)} = ${num(x)}`],
          ['', `y = ${num(before.y)} + ${term(yIncrement)} = ${num(y)}`],
          ['Round, with halves going up:', `${pointText({ x, y })} rounds to ${pointText(steps[row])}`],
        ],
        lines: [3, 4, 5],
        marks: [{ role: 'exact', at: { x, y } }],
      };
    },
  };
}

export function scanlineLesson({ shape, steps }: Subject<Line>): Lesson {
  const { a, b, da, db, sign, start, point, given, note } = lineFrame(roundEnds(shape));
  return {
    columns: [
      countColumn,
      valueColumn(steps, 'quotient'),
      valueColumn(steps, 'remainder'),
      pixelColumn(steps),
    ],
    given,
    code: [
      `for each k from 0 to Δ${a}, in any order:`,
      `  q, r = k·Δ${b} divided by Δ${a}`,
      `  if 2r ≥ Δ${a}: q = q + 1`,
      `  ${a} = ${a}₀ + k; ${b} = ${b}₀ ${sign < 0 ? '−' : '+'} q; plot`,
    ],
    note,
    explain(row) {
      const { quotient, remainder } = steps[row].values;
      if (da === 0) return { remarks: [['Both ends are this one pixel.']], lines: [3] };
      const roundsUp = 2 * remainder >= da;
      return {
        remarks: [
          [
            'Find where the line crosses, in whole numbers:',
            `k·Δ${b} = ${row}·${db} = ${quotient}·${da} + ${remainder}`,
          ],
          [
            roundsUp
              ? 'The remainder is half or more, so round up:'
              : 'The remainder is under half, so round down:',
            `2·${remainder} ${roundsUp ? '≥' : '<'} ${da}, so ${pointText(steps[row])}`,
          ],
        ],
        lines: roundsUp ? [1, 2, 3] : [1, 3],
        marks: [{ role: 'exact', at: plus(start, point(row, (sign * row * db) / da)) }],
      };
    },
  };
}

export function evenStepsLesson({ shape, steps }: Subject<Line>): Lesson {
  const { a, b, da, db, start, note } = lineFrame(roundEnds(shape));
  return {
    columns: [countColumn, valueColumn(steps, 'run'), valueColumn(steps, 'length'), pixelColumn(steps)],
    given: [`pixels = Δ${a} + 1 = ${da + 1}`, `runs = Δ${b} + 1 = ${db + 1}`],
    code: [
      'for each run:',
      '  first = round(run · pixels / runs)',
      '  next = round((run + 1) · pixels / runs)',
      '  plot from first to next − 1',
    ],
    note,
    explain(row) {
      const { run, length } = steps[row].values;
      const first = Math.round((run * (da + 1)) / (db + 1));
      return {
        remarks: [
          [`Run ${run} starts this far along:`, `round(${run}·${da + 1} / ${db + 1}) = ${first}`],
          ['The next one starts at:', `round(${run + 1}·${da + 1} / ${db + 1}) = ${first + length}`],
          [
            `So ${pointText(steps[row])} is pixel ${steps[row][a] - start[a] - first + 1} of a run of ${length}.`,
          ],
        ],
        lines: steps[row][a] - start[a] === first ? [1, 2, 3] : [3],
      };
    },
  };
}

export function wuLineLesson({ shape, steps, options }: Subject<Line>): Lesson {
  const { a, b, da, db, sign, start, point } = lineFrame(shape);
  const m = da === 0 ? 0 : (sign * db) / da;
  const width = Number(options.width);
  const far = (row: number): ReturnType<typeof point> => plus(steps[row], point(0, width));
  const edge = width === 1 ? b : `${b} − ${(width - 1) / 2}`;
  return {
    columns: [
      countColumn,
      valueColumn(steps, 'exact', `exact ${b}`),
      pixelColumn(steps),
      valueColumn(steps, 'coverage', '1 − f'),
      valueColumn(steps, 'fraction', 'f'),
    ],
    given: [`m = Δ${b} / Δ${a} = ${num(m)}`],
    code: [
      `for each ${a} from end to end:`,
      `  ${b} = ${b}₀ + m·(${a} − ${a}₀)`,
      `  f = the fractional part of ${edge}`,
      `  ink floor(${edge}) by 1 − f`,
      `  ink floor(${edge}) + ${width} by f`,
    ],
    note: width > 1 ? 'The pixels between the two are solid.' : undefined,
    inks: (row) => Array.from({ length: width + 1 }, (_, across) => plus(steps[row], point(0, across))),
    explain(row) {
      const step = steps[row];
      const { exact, fraction, coverage } = step.values;
      return {
        remarks: [
          [
            'Find the line:',
            `${b} = ${num(start[b])} + ${term(m)}·${term(step[a] - start[a])} = ${num(exact)}`,
          ],
          [
            'The nearer pixel gets more of the ink:',
            `${pointText(step)} gets 1 − ${num(fraction)} = ${num(coverage)}`,
          ],
          ['', `${pointText(far(row))} gets ${num(fraction)}`],
        ],
        lines: [1, 2, 3, 4],
        marks: [{ role: 'exact', at: point(step[a], exact) }],
      };
    },
  };
}
