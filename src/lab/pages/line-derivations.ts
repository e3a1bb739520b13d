import type { Point } from '../../pixels/rect.js';
import { coneFilter } from '../../raster/cone-filter.js';
import type { Shape } from '../../raster/curve/curve.js';
import { rasterize, trace } from '../../raster/results.js';
import type { Line } from '../../raster/shape.js';
import type { Mark } from '../grid/marks.js';
import { num, pointText, subscript, term } from '../lessons/notation.js';
import { MISPRINTS } from '../notes/misprints.js';
import { SAMPLE_STATE } from '../state/lab-state.js';
import { gentleLine } from '../steps/derivation.js';
import type { Page, PageContent } from './page.js';

/** Step k of a gently rising line: the pixel that it leaves, and Bresenham's p for it. */
interface LineStep extends Point {
  readonly line: Line;
  readonly dx: number;
  readonly dy: number;
  readonly p: number;
  /** Such as p₃. */
  readonly symbol: string;
  readonly base: Omit<PageContent, 'passages'>;
}

export const lineFrom = (shape: Shape): Line =>
  shape.kind === 'line' ? shape : (SAMPLE_STATE.shape as Line);

function stepOf(shape: Shape, wanted: number): LineStep {
  const line = gentleLine(lineFrom(shape));
  const [dx, dy] = [line.x1 - line.x0, line.y1 - line.y0];
  const steps = trace(line, 'bresenham');
  const k = Math.min(wanted, dx - 1);
  const [{ x, y }, next] = [steps[k], steps[k + 1]];
  const marks = ['E', 'NE'].map((label, up): Mark => ({
    role: next.y === y + up ? 'chosen' : 'candidate',
    at: { x: x + 1, y: y + up },
    label,
  }));
  const given = [
    `Δx = ${dx}`,
    `Δy = ${dy}`,
    `m = ${num(dy / dx)}`,
    `b = ${num(line.y0 - (dy / dx) * line.x0)}`,
    `(xₖ, yₖ) = ${pointText({ x, y })}`,
  ];
  const pixels = steps.slice(0, k + 1).map((step) => ({ ...step, coverage: 1 }));
  return {
    line,
    dx,
    dy,
    x,
    y,
    p: next.values.p,
    symbol: `p${subscript(k)}`,
    base: { shape: line, pixels, marks, given, stepCount: dx },
  };
}

const choice = (p: number): string => `${num(p)} ${p < 0 ? '< 0, so E' : '≥ 0, so NE'}`;

export const twoDistances: Page = {
  id: 'two-distances',
  name: 'Bresenham, from two distances',
  content(shape, k) {
    const { line, dx, dy, x, y, symbol, base } = stepOf(shape, k);
    const m = dy / dx;
    const b = line.y0 - m * line.x0;
    const exact = { x: x + 1, y: m * (x + 1) + b };
    const [d1, d2] = [exact.y - y, y + 1 - exact.y];
    const p = Math.round(dx * (d1 - d2));
    const distances: Mark[] = [
      { role: 'span', at: { x: x + 1, y }, to: exact },
      { role: 'guide', at: exact, to: { x: x + 1, y: y + 1 } },
      { role: 'exact', at: exact },
    ];
    return {
      ...base,
      marks: [...base.marks, ...distances],
      passages: [
        [
          'The line in the next column',
          'It passes between, or near, the two candidates E and NE.',
          `y = m(xₖ + 1) + b = ${num(m)}·${term(x + 1)} + ${term(b)} = ${num(exact.y)}`,
        ],
        [
          'Two distances',
          'd₁ is down to E, and d₂ up to NE. The smaller wins.',
          `d₁ = y − yₖ = ${num(d1)}`,
          `d₂ = yₖ + 1 − y = ${num(d2)}`,
        ],
        [
          'Their difference',
          'Only its sign matters.',
          `d₁ − d₂ = 2m(xₖ + 1) − 2yₖ + 2b − 1 = ${num(d1 - d2)}`,
        ],
        [
          'Times Δx',
          'Δx is positive, so the sign stays, and the fractions go.',
          `${symbol} = Δx(d₁ − d₂) = 2Δy·xₖ − 2Δx·yₖ + 2Δy + Δx(2b − 1) = ${choice(p)}`,
        ],
        [
          'From one p to the next',
          'Subtract the formula at k from the same at k + 1, and the constant drops out.',
          `pₖ₊₁ = pₖ + 2Δy − 2Δx(yₖ₊₁ − yₖ) = ${num(p)} + ${2 * dy} − ${p < 0 ? 0 : 2 * dx} = ${num(p + 2 * dy - (p < 0 ? 0 : 2 * dx))}`,
          `p₀ = 2Δy − Δx = ${num(2 * dy - dx)}`,
        ],
      ],
    };
  },
};

export const midpointLine: Page = {
  id: 'midpoint-line',
  name: 'The midpoint line',
  content(shape, k) {
    const { line, dx, dy, x, y, symbol, base } = stepOf(shape, k);
    const constant = dx * line.y0 - dy * line.x0;
    const midpoint = { x: x + 1, y: y + 0.5 };
    const d = dy * midpoint.x - dx * midpoint.y + constant;
    return {
      ...base,
      marks: [...base.marks, { role: 'midpoint', at: midpoint, label: 'M' }],
      passages: [
        [
          'The line as a function',
          'Multiply y = mx + b by Δx. F is 0 on the line, positive below it and negative above.',
          `F(x, y) = Δy·x − Δx·y + Δx·b = ${dy}x − ${dx}y + ${term(constant)}`,
        ],
        [
          'At the midpoint',
          'M lies halfway between E and NE. If it is above the line, E is nearer.',
          `F${pointText(midpoint)} = ${dy}·${term(midpoint.x)} − ${dx}·${term(midpoint.y)} + ${term(constant)} = ${num(d)}`,
        ],
        [
          'Doubled',
          'That clears the half, and keeps the sign.',
          `${symbol} = 2F(M) = ${choice(2 * d)}`,
          `p₀ = 2Δy − Δx = ${num(2 * dy - dx)}`,
        ],
        [
          'The next midpoint',
          'After E it is one to the right; after NE also one up. So 2F changes by a constant.',
          `ΔE = 2Δy = ${2 * dy}`,
          `ΔNE = 2(Δy − Δx) = ${num(2 * (dy - dx))}`,
        ],
      ],
    };
  },
};

export const guptaSproull: Page = {
  id: 'gupta-sproull',
  name: 'Gupta–Sproull’s distance',
  content(shape, k) {
    const { line, dx, dy, x, y, p, symbol, base } = stepOf(shape, k);
    const twice = 2 * Math.hypot(dx, dy);
    const [top, chosen] = p < 0 ? [p + dx, y] : [p - dx, y + 1];
    const [D, above, below] = [top, 2 * dx - top, 2 * dx + top].map((each) => each / twice);
    const foot = { x: x + 1 - (2 * D * dy) / twice, y: chosen + (2 * D * dx) / twice };
    return {
      ...base,
      pixels: rasterize(line, 'gupta-sproull').filter((pixel) => pixel.x <= x + 1),
      marks: [
        ...base.marks,
        { role: 'span', at: { x: x + 1, y: chosen }, to: foot },
        { role: 'exact', at: foot },
      ],
      passages: [
        [
          'Distance from F',
          `F(x, y) = Δy·x − Δx·y + Δx·b over the line’s length L is the distance from the line. ${MISPRINTS.distance}`,
          `D = 2F / 2L, and 2L = 2√(Δx² + Δy²) = ${num(twice)}`,
        ],
        [
          '2F from the decision value',
          'p is 2F at the midpoint. E is half a row below it, and NE half a row above, so 2F there is p + Δx or p − Δx: one addition.',
          `${symbol} = ${choice(p)}`,
          `2F = ${num(p)} ${p < 0 ? '+' : '−'} ${dx} = ${num(top)}`,
        ],
        [
          'The chosen pixel',
          '1/2L is worked out once, before the loop.',
          `D = ${num(top)} / ${num(twice)} = ${num(D)}`,
        ],
        [
          'Its two neighbours',
          'A row up or down changes 2F by 2Δx.',
          `above: (2Δx − 2F) / 2L = ${num(above)}`,
          `below: (2Δx + 2F) / 2L = ${num(below)}`,
        ],
        [
          'Distance to ink',
          'A table holds the cone’s volume over the stroke for each distance.',
          [above, Math.abs(D), below]
            .map((each) => `f(${each.toFixed(2)}) = ${coneFilter(each, 1).toFixed(2)}`)
            .join(', '),
        ],
      ],
    };
  },
};
