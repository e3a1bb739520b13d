import fc from 'fast-check';
import { expect, test } from 'vitest';
import { draw, rasterize, trace } from '../../../src/index.js';
import { FrameBuffer } from '../../../src/pixels/frame-buffer.js';
import { drawingOptionsOf, findAlgorithm } from '../../../src/raster/catalogue.js';
import { circle, ellipse, line, wholeLines } from './shapes.js';

const text = (steps) => steps.map(({ x, y }) => `(${x},${y})`).join(' ');
const first = { from: 'first' };
const stay = { ties: 'stay' };

test.each([
  ['dda', {}, line(0, 2, 6, 3), '(1,2) (2,2) (3,3) (4,3) (5,3) (6,3)', []],
  ['slope-intercept', {}, line(0, 1, 2, 13), '(1,4)', []],
  ['slope-intercept', {}, line(0, 1, 2, 13), '(2,10)', []],
  ['dda', { rounding: 'half-away' }, line(0, 0, -8, -4), '(-1,-1) (-2,-1) (-3,-2) (-4,-2)', []],
  ['bresenham', first, line(0, 0, -8, -4), '(-1,-1) (-2,-1) (-3,-2)', [0, -8, 0]],
  ['bresenham', first, line(10, 1, 0, 0), '(5,0)', []],
  ['bresenham', first, line(0, 0, 2, -3), '(1,-1) (1,-2) (2,-3)', [1, -1, 3]],
  ['bresenham', stay, line(0, 1, 6, 4), '(1,1) (2,2) (3,2) (4,3) (5,3) (6,4)', [0, 6, 0, 6, 0, 6]],
  ['midpoint', stay, line(0, 0, 4, 2), '(1,0) (2,1) (3,1) (4,2)', []],
])('%s with %o follows the worked table for %o', (id, options, shape, pixels, decisions) => {
  const steps = trace(shape, id, options).slice(1);
  expect(text(steps)).toContain(pixels);
  expect(steps.slice(0, decisions.length).map(({ values }) => values.p)).toEqual(decisions);
});

/** n / d for d > 0, rounded in whole numbers only. */
function rounded(n: number, d: number, rounding: string): number {
  const below = Math.floor(n / d);
  const rest = n - below * d;
  if (rounding === 'truncate') return n < 0 && rest > 0 ? below + 1 : below;
  if (2 * rest !== d) return 2 * rest < d ? below : below + 1;
  const goesUp = { 'half-up': true, 'half-away': n > 0, 'half-even': below % 2 !== 0 }[rounding];
  return goesUp ? below + 1 : below;
}

test.each(['half-up', 'half-away', 'half-even', 'truncate'])(
  '%s rounds as whole numbers would',
  (rounding) => {
    fc.assert(
      fc.property(wholeLines(40), fc.constantFrom('dda', 'slope-intercept'), (shape, id) => {
        const { x0, y0, x1, y1 } = shape;
        const steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
        const at = (from, to, k) => rounded(from * (steps || 1) + k * (to - from), steps || 1, rounding) + 0;
        const expected = Array.from({ length: steps + 1 }, (_, k) => `${at(x0, x1, k)},${at(y0, y1, k)}`);
        expect(
          rasterize(shape, id, { rounding })
            .map(({ x, y }) => `${x},${y}`)
            .sort(),
        ).toEqual(expected.sort());
      }),
    );
  },
);

test('weighted ends take the share of their columns that the line spans', () => {
  const inks = (shape) =>
    rasterize(shape, 'wu', { ends: 'half' })
      .sort((a, b) => a.x - b.x)
      .map(({ coverage }) => coverage);
  expect(inks(line(0, 0, 3, 0))).toEqual([0.5, 1, 1, 0.5]);
  expect(inks(line(0.25, 0, 2.25, 0))).toEqual([0.25, 1, 0.75]);
});

test('draw follows a convention too', () => {
  const image = new FrameBuffer(3, 2);
  draw(image, line(0, 0, 2, 1), 'bresenham', { color: '#000', ties: 'stay' });
  expect([...image.pixels].map((pixel) => Number(pixel !== 0))).toEqual([1, 1, 0, 0, 0, 1]);
});

test('the editor offers no convention', () => {
  const offered = (id) => drawingOptionsOf(findAlgorithm('line', id)).map((option) => option.id);
  expect(['bresenham', 'midpoint', 'dda', 'wu', 'slope-intercept'].flatMap(offered)).toEqual(['axis']);
});

test.each([circle(0.5, 0.5, 0.5), circle(0.2, 3, 0), ellipse(0.5, 0.5, 0.5, 0.5)])(
  'the tiny Wu %o has a trace',
  (shape) => {
    expect(trace(shape, 'wu')).toHaveLength(1);
  },
);
