import { roundBox } from '../../../raster/round/box.js';
import type { Circle } from '../../../raster/shape.js';
import { circleMisprints } from '../../notes/misprints.js';
import { Deciding } from '../deciding.js';
import type { Lesson, LessonColumn, LessonCase } from '../lesson.js';
import { NEXT_PIXEL, centredColumns, num, sum, term, valueColumn, type Sum } from '../notation.js';

export function radiusOf(circle: Circle): number {
  const { rx, ry } = roundBox(circle);
  return Math.max(rx, ry);
}

function firstMidpoint(r: number, form: unknown, [a, b]: readonly string[]): Sum {
  if (r % 1 === 0) {
    if (form === 'real') return sum('5/4 − r', `1.25 − ${r}`, 1.25 - r);
    return form === 'scaled' ? sum('5 − 4r', `5 − 4·${r}`, 5 - 4 * r) : sum('1 − r', `1 − ${r}`, 1 - r);
  }
  const scale = form === 'scaled' ? 4 : 1;
  const scaled = (text: string): string => (scale === 1 ? text : `4·(${text})`);
  return sum(
    scaled(`(${a} + 1)² + (${b} − ½)² − r²`),
    scaled(`1.5² + ${r - 0.5}² − ${r}²`),
    scale * (2.5 - r),
  );
}

export function midpointCircleLesson({ shape, steps, options }: LessonCase<Circle>): Lesson {
  const r = radiusOf(shape);
  const { form } = options;
  const east = options.start === 'east';
  const [a, b, straight, diagonal] = east ? ['y', 'x', 'N', 'NW'] : ['x', 'y', 'E', 'SE'];
  const [inside, outside] = [`Δ${straight}`, `Δ${diagonal}`];
  const scale = form === 'scaled' ? 4 : 1;
  const first = firstMidpoint(r, form, [a, b]);

  function increments(row: number): Sum[] {
    const [u, v] = [steps[row - 1].values[a] + 1, steps[row - 1].values[b] - 1];
    const { values } = steps[row];
    if (form === 'second-order')
      return [straight, diagonal].map((name) =>
        sum(`Δ${name}`, num(values[`delta${name}`]), values[`delta${name}`]),
      );
    const twice = 2 * scale;
    return [
      sum(`${twice}${a}ₖ₊₁ + ${scale}`, `${twice * u} + ${scale}`, twice * u + scale),
      sum(
        `${twice}${a}ₖ₊₁ + ${scale} − ${twice}${b}ₖ₊₁`,
        `${twice * u} + ${scale} − ${term(twice * v)}`,
        twice * (u - v) + scale,
      ),
    ];
  }
  const deciding = new Deciding(steps, {
    first: () => first,
    startLines: [0, 1],
    branches(row) {
      const [keep, step] = increments(row);
      return [
        {
          move: east ? { x: 0, y: 1 } : { x: 1, y: 0 },
          when: '< 0',
          meaning: `The midpoint is inside the circle, so the outer candidate is nearer and ${b} stays.`,
          increment: keep,
          lines: [3, 4],
        },
        {
          move: east ? { x: -1, y: 1 } : { x: 1, y: -1 },
          when: '≥ 0',
          meaning: `The midpoint is not inside the circle, so the inner candidate is nearer and ${b} drops.`,
          increment: step,
          lines: [3, 5],
        },
      ];
    },
  });
  const doubled = (axis: string): LessonColumn => ({
    id: `${2 * scale}${axis}`,
    label: `${2 * scale}${axis}ₖ₊₁`,
    cell: (row) => (row > 0 ? 2 * scale * steps[row].values[axis] : undefined),
  });
  const own =
    form === 'second-order'
      ? [straight, diagonal].map((name) => valueColumn(steps, `delta${name}`, `Δ${name}`))
      : [doubled('x'), doubled('y')];
  const [start, keep, step] =
    form === 'second-order'
      ? [
          `; ${inside} = 2${a} + 3; ${outside} = 2(${a} − ${b}) + 5`,
          `${inside}; ${inside} += 2; ${outside} += 2`,
          `${outside}; ${inside} += 2; ${outside} += 4`,
        ]
      : ['', `${2 * scale}${a} + ${scale}`, `${2 * scale}${a} + ${scale} − ${2 * scale}${b}`];
  return {
    columns: [...deciding.columns(centredColumns(steps, NEXT_PIXEL)), ...own],
    given: [`r = ${r}`],
    code: [
      `${a} = ${r % 1 ? '½' : 0}; ${b} = r; p = ${first.formula}${start}`,
      'plot (x, y) and its mirrors',
      `while ${a} < ${b}:`,
      `  ${a} = ${a} + 1`,
      `  if p < 0: p = p + ${keep}`,
      `  else: ${b} = ${b} − 1; p = p + ${step}`,
      '  plot (x, y) and its mirrors',
    ],
    misprints: circleMisprints(shape),
    mirrors: 8,
    explain: (row) => deciding.explain(row),
  };
}
