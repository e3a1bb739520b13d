import type { Circle } from '../../../raster/shape.js';
import { circleMisprints } from '../../notes/misprints.js';
import { Deciding, type Branch } from '../deciding.js';
import type { Lesson, LessonCase } from '../lesson.js';
import { NEXT_PIXEL, centredColumns, sum, term } from '../notation.js';
import { radiusOf } from './midpoint-circle.js';

/** `late` updates p with the x and y that the step has reached, where Bresenham used those it left. */
export const bresenhamCircleLesson =
  (late: boolean) =>
  ({ shape, steps }: LessonCase<Circle>): Lesson => {
    const r = radiusOf(shape);
    const first =
      r % 1 === 0 ? sum('3 − 2r', `3 − 2·${r}`, 3 - 2 * r) : sum('5.5 − 2r', `5.5 − 2·${r}`, 5.5 - 2 * r);
    const [at, moved] = late ? ['ₖ₊₁', 1] : ['ₖ', 0];
    const deciding = new Deciding(steps, {
      first: () => first,
      startLines: [0, 1],
      branches(row): [Branch, Branch] {
        const [x, y] = [steps[row - 1].values.x + moved, steps[row - 1].values.y - moved];
        const meaning = (name: string): string =>
          late
            ? `By this p, which has drifted upward, ${name} looks the better candidate.`
            : `p adds the two candidates’ errors, and its sign shows that ${name} errs less.`;
        return [
          {
            move: { x: 1, y: 0 },
            when: '< 0',
            meaning: meaning('E'),
            increment: sum(`4x${at} + 6`, `4·${x} + 6`, 4 * x + 6),
            lines: late ? [3, 4] : [3, 5],
          },
          {
            move: { x: 1, y: -1 },
            when: '≥ 0',
            meaning: meaning('SE'),
            increment: sum(`4(x${at} − y${at}) + 10`, `4·(${x} − ${term(y)}) + 10`, 4 * (x - y) + 10),
            lines: late ? [3, 5] : [4, 5],
          },
        ];
      },
    });
    const loop = late
      ? ['  x = x + 1', '  if p < 0: p = p + 4x + 6', '  else: y = y − 1; p = p + 4(x − y) + 10']
      : ['  if p < 0: p = p + 4x + 6', '  else: p = p + 4(x − y) + 10; y = y − 1', '  x = x + 1'];
    return {
      columns: deciding.columns(centredColumns(steps, NEXT_PIXEL)),
      given: [`r = ${r}`],
      code: [
        `x = ${r % 1 ? '½' : 0}; y = r; p = ${first.formula}`,
        'plot (x, y) and its mirrors',
        'while x < y:',
        ...loop,
        '  plot (x, y) and its mirrors',
      ],
      note: late
        ? 'Many notes print this form, which updates p after x and y move and so strays from the circle. Bresenham’s own updates it before.'
        : 'Different numbers in your notes? Many update p after x and y move. That form is bresenham-updated.',
      lookalike: late ? 'bresenham' : 'bresenham-updated',
      misprints: circleMisprints(shape),
      mirrors: 8,
      explain: (row) => deciding.explain(row),
    };
  };
