import type { Point } from '../../pixels/rect.js';
import type { Shape } from '../../raster/curve/curve.js';
import { rasterize, trace } from '../../raster/results.js';
import { round, type Circle } from '../../raster/shape.js';
import type { Mark } from '../grid/marks.js';
import { num, pointText, subscript } from '../lessons/notation.js';
import { MISPRINTS } from '../notes/misprints.js';
import type { Page } from './page.js';

/** With a whole radius and centre, as notes have it. */
export const circleFrom = (shape: Shape): Circle =>
  shape.kind === 'circle'
    ? { kind: 'circle', cx: round(shape.cx), cy: round(shape.cy), r: Math.max(2, round(shape.r)) }
    : { kind: 'circle', cx: 0, cy: 0, r: 10 };

export const midpointCircle: Page = {
  id: 'midpoint-circle',
  name: 'The midpoint circle',
  choices: ['From (0, r)', 'From (r, 0)'],
  content(shape, wanted, fromEast) {
    const circle = circleFrom(shape);
    const { cx, cy, r } = circle;
    const steps = trace(circle, 'midpoint', { start: fromEast ? 'east' : 'north' });
    const k = Math.min(wanted, steps.length - 2);
    const [a, b, straight, diagonal] = fromEast ? ['y', 'x', 'N', 'NW'] : ['x', 'y', 'E', 'SE'];
    const [u, v] = [steps[k].values[a], steps[k].values[b]];
    const local = (along: number, across: number): Point =>
      fromEast ? { x: across, y: along } : { x: along, y: across };
    const placed = ({ x, y }: Point): Point => ({ x: cx + x, y: cy + y });
    const midpoint = local(u + 1, v - 0.5);
    const F = midpoint.x ** 2 + midpoint.y ** 2 - r * r;
    const candidates = [straight, diagonal].map((label, drop): Mark => ({
      role: drop === Number(F >= 0) ? 'chosen' : 'candidate',
      at: placed(local(u + 1, v - drop)),
      label,
    }));
    return {
      shape: circle,
      pixels: steps.slice(0, k + 1).map((step) => ({ ...step, coverage: 1 })),
      backdrop: rasterize(circle, 'midpoint'),
      marks: [...candidates, { role: 'midpoint', at: placed(midpoint), label: 'M' }],
      given: [`r = ${r}`, `(xₖ, yₖ) = ${pointText(local(u, v))}, from the centre`],
      stepCount: steps.length - 1,
      passages: [
        [
          'F at the midpoint',
          `F(x, y) = x² + y² − r² is negative inside the circle. If M, between ${straight} and ${diagonal}, is inside, ${straight} is nearer.`,
          `p${subscript(k)} = F${pointText(midpoint)} = ${midpoint.x}² + ${midpoint.y}² − ${r}² = ${num(F)} ${F < 0 ? `< 0, so ${straight}` : `≥ 0, so ${diagonal}`}`,
        ],
        [
          'The first value',
          `The first midpoint is ${fromEast ? '(r − ½, 1)' : '(1, r − ½)'}.`,
          `p₀ = 1 + (r − ½)² − r² = 5/4 − r = ${num(1.25 - r)}`,
        ],
        [
          'The next value',
          `Subtract F at this midpoint from F at the next. ${fromEast ? '' : MISPRINTS.swapped}`,
          `Δ${straight} = 2${a}ₖ + 3 = ${2 * u + 3}`,
          `Δ${diagonal} = 2(${a}ₖ − ${b}ₖ) + 5 = ${num(2 * (u - v) + 5)}`,
        ],
        [
          'Why 1 − r decides alike',
          'Only whole numbers are added, so p is always a whole number and ¼. That is negative just when the whole number is.',
          `${num(F)} − ¼ = ${num(F - 0.25)}`,
        ],
        [
          'Second-order differences',
          'The two increments are linear, so they too can be kept by addition.',
          `after ${straight}: Δ${straight} += 2; Δ${diagonal} += 2`,
          `after ${diagonal}: Δ${straight} += 2; Δ${diagonal} += 4`,
          `at the start: Δ${straight} = 3; Δ${diagonal} = 5 − 2r = ${num(5 - 2 * r)}`,
        ],
      ],
    };
  },
};
