import { roundBox } from '../../../raster/round/box.js';
import type { Ellipse } from '../../../raster/shape.js';
import type { Mark } from '../../grid/marks.js';
import { Deciding, type Branch } from '../deciding.js';
import type { Lesson, LessonColumn, Remark, LessonCase } from '../lesson.js';
import { NEXT_PIXEL, centredColumns, num, pointText, sum, term, valueColumn, type Sum } from '../notation.js';

const CODE = [
  'x = 0; y = rᵧ; p = F(x + 1, y − ½); plot (x, y) and its mirrors',
  'region 1, while 2rᵧ²x < 2rₓ²y: x = x + 1',
  '  if p < 0: p = p + 2rᵧ²x + rᵧ²',
  '  else: y = y − 1; p = p + 2rᵧ²x − 2rₓ²y + rᵧ²',
  '  plot (x, y) and its mirrors',
  'p = F(x + ½, y − 1)',
  'region 2, while y > 0: y = y − 1',
  '  if p > 0: p = p − 2rₓ²y + rₓ²',
  '  else: x = x + 1; p = p + 2rᵧ²x − 2rₓ²y + rₓ²',
  '  plot (x, y) and its mirrors',
  'while x < rₓ: x = x + 1; plot',
];

export function midpointEllipseLesson({ shape, steps }: LessonCase<Ellipse>): Lesson {
  const { cx, cy, rx, ry } = roundBox(shape);
  const [rx2, ry2] = [rx * rx, ry * ry];

  function first(row: number): Sum {
    const { x, y } = steps[row - 1].values;
    const isFlat = steps[row].values.region === 1;
    const [mx, my] = isFlat ? [x + 1, y - 0.5] : [x + 0.5, y - 1];
    if (isFlat && x === 0)
      return sum('rᵧ² − rₓ²rᵧ + rₓ²/4', `${ry2} − ${rx2}·${ry} + ${rx2}/4`, ry2 - rx2 * ry + rx2 / 4);
    return sum(
      `F${pointText({ x: mx, y: my })}`,
      `${ry2}·${mx}² + ${rx2}·${term(my)}² − ${rx2}·${ry2}`,
      ry2 * mx * mx + rx2 * (my * my - ry2),
    );
  }

  function branches(row: number): [Branch, Branch] {
    const { x, y } = steps[row - 1].values;
    const [across, down] = [2 * ry2 * (x + 1), 2 * rx2 * (y - 1)];
    const both = (name: string, last: number): Sum =>
      sum(`2rᵧ²xₖ₊₁ − 2rₓ²yₖ₊₁ + ${name}`, `${across} − ${term(down)} + ${last}`, across - down + last);
    const inside = 'The midpoint is inside the ellipse, so the outer candidate is nearer.';
    const outside = 'The midpoint is outside the ellipse, so the inner candidate is nearer.';
    const diagonal = { x: 1, y: -1 };
    return steps[row].values.region === 1
      ? [
          {
            move: { x: 1, y: 0 },
            when: '< 0',
            meaning: inside,
            increment: sum('2rᵧ²xₖ₊₁ + rᵧ²', `${across} + ${ry2}`, across + ry2),
            lines: [1, 2, 4],
          },
          { move: diagonal, when: '≥ 0', meaning: outside, increment: both('rᵧ²', ry2), lines: [1, 3, 4] },
        ]
      : [
          {
            move: { x: 0, y: -1 },
            when: '> 0',
            meaning: outside,
            increment: sum('−2rₓ²yₖ₊₁ + rₓ²', `−${term(down)} + ${rx2}`, rx2 - down),
            lines: [6, 7, 9],
          },
          { move: diagonal, when: '≤ 0', meaning: inside, increment: both('rₓ²', rx2), lines: [6, 8, 9] },
        ];
  }

  const deciding = new Deciding(steps, { first, branches, startLines: [0] });
  const product = (id: string, label: string, factor: number, axis: string): LessonColumn => ({
    id,
    label,
    cell: (row) => (row > 0 ? factor * steps[row].values[axis] : undefined),
  });
  // The slope is −1 on the ray from the centre towards (rx², ry²).
  const diagonal = Math.hypot(rx, ry) || 1;
  const [turnX, turnY] = [rx2 / diagonal, ry2 / diagonal];
  const regions: Mark[] = [
    { role: 'guide', at: { x: cx, y: cy }, to: { x: cx + turnX * 1.25, y: cy + turnY * 1.25 } },
    { role: 'note', at: { x: cx + turnX * 0.3, y: cy + ry * 0.62 }, label: 'region 1' },
    { role: 'note', at: { x: cx + rx * 0.62, y: cy + turnY * 0.15 }, label: 'region 2' },
  ];
  return {
    columns: [
      valueColumn(steps, 'region'),
      ...deciding.columns(centredColumns(steps, NEXT_PIXEL)),
      product('2ry2x', '2rᵧ²xₖ₊₁', 2 * ry2, 'x'),
      product('2rx2y', '2rₓ²yₖ₊₁', 2 * rx2, 'y'),
    ],
    given: [`rₓ² = ${rx2}`, `rᵧ² = ${ry2}`, 'F(x, y) = rᵧ²x² + rₓ²y² − rₓ²rᵧ²'],
    code: CODE,
    mirrors: 4,
    backdrop: Math.min(rx, ry) >= 4 ? regions : regions.slice(0, 1),
    explain(row) {
      const { x, y, region } = steps[row].values;
      if (row > 0 && region === undefined)
        return {
          remarks: [['A thin ellipse reaches its middle row before its tip, so the row runs on to the tip.']],
          lines: [10],
        };
      const explanation = deciding.explain(row);
      if (region === 2 && deciding.k(row) === 0) return { ...explanation, lines: [5, ...explanation.lines] };
      if (region !== 1 || steps[row + 1]?.values.region !== 2 || ry2 * x < rx2 * y) return explanation;
      const turn: Remark = [
        'The slope has passed −1, so region 1 ends and y steps from now on:',
        `2rᵧ²x = ${num(2 * ry2 * x)} ≥ 2rₓ²y = ${num(2 * rx2 * y)}`,
      ];
      return { ...explanation, remarks: [...explanation.remarks, turn] };
    },
  };
}
