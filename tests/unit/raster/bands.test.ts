import { expect, test } from 'vitest';
import { bandsOf } from '../../../src/raster/bands.js';
import { findAlgorithm } from '../../../src/raster/catalogue.js';
import type { Shape } from '../../../src/raster/curve/curve.js';
import { rasterize } from '../../../src/raster/results.js';
import { circle, line } from './shapes.js';

const clip = { x: -5, y: -20, width: 4096, height: 4096 };

test('an everyday shape is drawn in one pass', () => {
  expect(bandsOf(circle(2000, 2000, 1500), findAlgorithm('circle', 'midpoint'), { width: 8 }, clip)).toEqual([
    clip,
  ]);
});

test('the bands of a slow shape give its pixels, each once', () => {
  const [shape, options] = [line(3, 2, 60, 50), { samples: 64 }];
  const bands = bandsOf(shape, findAlgorithm('line', 'supersample'), options, clip);
  expect(bands.length).toBeGreaterThan(1);
  expect(bands.reduce((rows, { height }) => rows + height, 0)).toBe(clip.height);
  expect(bands.flatMap((clip) => rasterize(shape, 'supersample', { ...options, clip }))).toEqual(
    rasterize(shape, 'supersample', options),
  );
});

test('a slow shape of few rows is cut across too', () => {
  const bands = bandsOf(line(0, 9, 4000, 10), findAlgorithm('line', 'stochastic'), { samples: 64 }, clip);
  expect(bands.length).toBeGreaterThan(20);
  expect(bands.reduce((area, { width, height }) => area + width * height, 0)).toBe(clip.width * clip.height);
});

test('a path that goes over its pixels again and again gives each once', () => {
  const there: Shape = { kind: 'path', d: 'M0 0L40 300' };
  const toAndFro: Shape = { kind: 'path', d: `M0 0${'L40 300L0 0'.repeat(1000)}` };
  const listed = (shape, id) =>
    rasterize(shape, id)
      .map(({ x, y, coverage }) => `${x},${y},${coverage.toFixed(6)}`)
      .sort();
  for (const id of ['bresenham', 'wu']) expect(listed(toAndFro, id)).toEqual(listed(there, id));
});
