import { roundEnds } from '../../../raster/line/longer-axis.js';
import type { Line } from '../../../raster/shape.js';
import { Deciding } from '../deciding.js';
import type { Lesson, LessonCase } from '../lesson.js';
import { lineFrame } from './line-frame.js';
import { NEXT_PIXEL, num, pixelColumn, sum } from '../notation.js';

export function fourConnectedLesson({ shape, steps }: LessonCase<Line>): Lesson {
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
