import { roundEnds } from '../../../raster/line/longer-axis.js';
import type { Line } from '../../../raster/shape.js';
import { Deciding } from '../deciding.js';
import type { Lesson, LessonCase } from '../lesson.js';
import { lineFrame } from './line-frame.js';
import { NEXT_PIXEL, compass, num, pixelColumn } from '../notation.js';
import { bresenhamRules, bresenhamCode } from './bresenham.js';

export function midpointLineLesson({ shape, steps, options }: LessonCase<Line>): Lesson {
  const frame = lineFrame(roundEnds(shape), options);
  const { a, b, da, db, sign, heading, point } = frame;
  const names = [point(heading, 0), point(heading, sign)].map((move) => `Δ${compass(move)}`);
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
