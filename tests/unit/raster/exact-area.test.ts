import { expect, test } from 'vitest';
import type { Shape } from '../../../src/raster/curve/curve.js';
import { rasterize } from '../../../src/raster/results.js';
import { trueAreas } from './area-oracle.js';
import { circle, ellipse, line } from './shapes.js';

const SIZE = 14;
const clip = { x: 0, y: 0, width: SIZE, height: SIZE };
const through = (kind, numbers: number[], rule?): Shape => ({
  kind,
  rule,
  points: numbers.flatMap((x, i) => (i % 2 ? [] : [{ x, y: numbers[i + 1] }])),
});
const STAR = [7, 0.3, 11.2, 12.6, 0.4, 4.9, 13.1, 4.7, 2.6, 12.2];

function coverageOf(shape, options): Float64Array {
  const coverages = new Float64Array(SIZE * SIZE);
  for (const { x, y, coverage } of rasterize(shape, 'area-box', { ...options, clip }))
    coverages[y * SIZE + x] = coverage;
  return coverages;
}

const greatestError = (a: Float64Array, b: Float64Array) =>
  Math.max(...a.map((value, i) => Math.abs(value - b[i])));

test.each([
  ['a line', line(-3, 2.2, 11.4, 9), { width: 2.5 }],
  ['a stroke that crosses itself', through('polygon', STAR), { width: 1 }],
  ['an even-odd fill that meets its outline', through('polygon', STAR), { width: 0.6, fill: true }],
  ['a nonzero fill that meets its outline', through('polygon', STAR, 'nonzero'), { width: 1, fill: true }],
  ['a stroke that doubles back', through('polyline', [1, 1.3, 12, 5, 1, 1.3, 12, 5.4]), { width: 1 }],
  [
    'level edges that overlap',
    through('polyline', [1, 3.25, 12, 3.25, 12, 3.75, 4, 3.75, 4, 9]),
    { width: 1 },
  ],
  ['a loop', through('bezier', [1, 11, 22, -2, -8, -2, 12, 11]), { width: 1.5 }],
  ['a cusp', through('bezier', [2, 11, 12, 1, 2, 1, 12, 11]), { width: 3 }],
  ['a wide circle', circle(-10.2, -9.7, 24.5), { width: 3, fill: true }],
  ['a circle narrower than its stroke', circle(6.2, 6.4, 1), { width: 5 }],
  ['a thin ellipse', ellipse(6.3, 6.1, 5.5, 0.7), { width: 1 }],
])('area-box is within 1/255 of the true area of %s', (_, shape, options) => {
  expect(greatestError(coverageOf(shape, options), trueAreas(shape, options, SIZE))).toBeLessThan(1 / 255);
});

test('a thicket of edges is as exact', () => {
  const numbers = Array.from({ length: 120 }, (_, i) => 6.5 + 6 * Math.sin(i * i * 1.7));
  const [shape, options] = [through('polyline', numbers), { width: 0.2 }];
  expect(greatestError(coverageOf(shape, options), trueAreas(shape, options, SIZE))).toBeLessThan(1 / 255);
});

test('a curve’s butt end faces the way the curve does', () => {
  const quarter = coverageOf({ kind: 'path', d: 'M8.5 .5A8 8 0 0 1 .5 8.5' }, { width: 6, cap: 'butt' });
  const ring = trueAreas(circle(0.5, 0.5, 8), { width: 6 }, SIZE).map((area, i) =>
    i < SIZE || i % SIZE === 0 ? 0 : area,
  );
  expect(greatestError(quarter, ring)).toBeLessThan(1 / 255);
});

test('a rectangle with no height keeps its square ends', () => {
  const pixels = rasterize({ kind: 'rectangle', x0: -2, y0: 2, x1: 0, y1: 2 }, 'area-box');
  expect(pixels).toEqual([-2, -1, 0].map((x) => ({ x, y: 2, coverage: 1 })));
});
