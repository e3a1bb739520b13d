import { createCanvas, Path2D } from '@napi-rs/canvas';
import { describe, expect, test } from 'vitest';
import { algorithmsFor, catalogue } from '../../../src/raster/catalogue.js';
import { translateShape, type Shape } from '../../../src/raster/curve/curve.js';
import { parsePath, readPath } from '../../../src/raster/path/parse-path.js';
import { writePath } from '../../../src/raster/path/segment.js';
import { rasterize } from '../../../src/raster/results.js';

const path = (d: string, rule?): Shape => ({ kind: 'path', d, rule });
const INSIDE = { fill: true, stroke: false };
const keys = (pixels) => pixels.map(({ x, y }) => `${x},${y}`).sort();
const ink = (pixels) => pixels.reduce((sum, { coverage }) => sum + coverage, 0);

describe('path data', () => {
  test.each([
    ['m1 1 2 0v3h-2z l1-1', 'M1 1L3 1L3 4L1 4ZM1 1L2 0'],
    ['M.5.5-1e1+2,3,4', 'M0.5 0.5L-10 2L3 4'],
    ['M0 0c1 1 2 1 3 0s2-1 3 0', 'M0 0C1 1 2 1 3 0C4 -1 5 -1 6 0'],
    ['M0 0Q1 1 2 0T4 0S5 5 6 0', 'M0 0Q1 1 2 0Q3 -1 4 0C4 0 5 5 6 0'],
    ['M0 0a0 5 0 114 4A1 1 0 0 0 4 4', 'M0 0L4 4'],
    [' ', ''],
  ])('%s reads as %s', (d, plain) => expect(writePath(parsePath(d))).toBe(plain));

  test.each([
    ['L1 1', 0],
    ['M1 1 L2', 7],
    ['M1 1 X', 5],
    ['M1 1A1 1 0 2 0 3 3', 11],
    ['M1 1Z 2', 6],
    ['M1,,1', 3],
    ['M0 0L1e999 0', 5],
    ['M0 0L2e6 0', 5],
  ])('%s is refused at position %i', (d, position) => {
    const draw = () => rasterize(path(d), 'bresenham');
    expect(draw).toThrow(RangeError);
    expect(draw).toThrow(new RegExp(`^d must .* position ${position}\\b`));
  });

  test('gives what came before a fault', () => {
    const reading = readPath('M1 2L3 4 oops');
    expect([reading.next().value, reading.next().value].map(({ command }) => command)).toEqual(['M', 'L']);
    expect(() => reading.next()).toThrow(RangeError);
  });

  test('moves with its shape', () => {
    expect(translateShape(path('m1 1h2'), 0.5, -1)).toEqual(path('M1.5 0L3.5 0'));
  });
});

describe('against Skia, eight times as fine', () => {
  const [SIZE, FINE] = [40, 8];
  function bySkia(
    d,
    { width = 1, cap = 'round', join = 'round', fill = false, stroke = true, miterLimit = 4 },
  ) {
    const context = createCanvas(SIZE * FINE, SIZE * FINE).getContext('2d');
    context.setTransform(FINE, 0, 0, FINE, FINE / 2, FINE / 2);
    Object.assign(context, { lineWidth: width, lineCap: cap, lineJoin: join, miterLimit });
    if (fill) context.fill(new Path2D(d));
    if (stroke) context.stroke(new Path2D(d));
    const { data } = context.getImageData(0, 0, SIZE * FINE, SIZE * FINE);
    const coverage = new Float64Array(SIZE * SIZE);
    for (let at = 0; at < data.length / 4; at++)
      coverage[Math.floor(at / SIZE / FINE / FINE) * SIZE + Math.floor((at % (SIZE * FINE)) / FINE)] +=
        data[4 * at + 3] / 255 / FINE ** 2;
    return coverage;
  }

  test.each([
    ['M8 30L20 8L32 30', { width: 6, cap: 'butt', join: 'miter' }],
    ['M8 30L20 8L32 30', { width: 6, cap: 'square', join: 'bevel' }],
    ['M17 34L20 18L23 34', { width: 4, join: 'miter' }],
    ['M17 34L20 18L23 34', { width: 4, join: 'miter', miterLimit: 10 }],
    ['M8 8L30 9L12 30', { width: 2, fill: true }],
    ['M8 8L30 9L12 30z', { width: 0.4, join: 'miter' }],
    ['M5 5h30v30h-30zM12 12v9h9v-9zM24 24h5v5h-5z', INSIDE],
    ['M10 20a12 7 30 1 1 9 8A3 3 0 0 0 30 34', { width: 3 }],
    ['M10 20a9 9 0 1 0 9-8a20 20 0 0 1-9 8', INSIDE],
    ['M5 20C5 2 20 2 20 20S35 38 35 20', { width: 3 }],
    ['M10 10h0M25 25z', { width: 7, cap: 'square' }],
  ])('%s with %o', (d, options) => {
    const errors = bySkia(d, options);
    for (const { x, y, coverage } of rasterize(path(d), 'area-box', options))
      errors[y * SIZE + x] -= coverage;
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(0.08);
  });
});

describe.each(algorithmsFor('line'))('a path by $id', ({ id, antialiased }) => {
  test('has the pixels of the polygon through its points', () => {
    const points = [[1, 2], [14, 5], [3, 13], [9, 0]].map(([x, y]) => ({ x, y })); // prettier-ignore
    for (const options of [{}, { width: 3, fill: true }]) {
      const polygon = rasterize({ kind: 'polygon', points, rule: 'nonzero' }, id, options);
      expect(keys(rasterize(path('M1 2L14 5 3 13 9 0z'), id, options))).toEqual(keys(polygon));
    }
  });

  test('leaves a hole by its rule', () => {
    const d = 'M.5.5h10v10h-10zM3.5 3.5h4v4h-4z';
    expect(ink(rasterize(path(d), id, INSIDE))).toBeCloseTo(100, 0);
    expect(ink(rasterize(path(d, 'even-odd'), id, INSIDE))).toBeCloseTo(84, 0);
  });

  test.skipIf(antialiased)('shares no pixel with its neighbour, and leaves none out', () => {
    const halves = ['M0 0L5 0 5 5', 'M0 5L0 0 5 5'].map((d) => rasterize(path(d), id, INSIDE));
    expect(halves.map(({ length }) => length)).toEqual([15, 10]);
    expect(keys(halves.flat())).toEqual(
      keys(rasterize({ kind: 'rectangle', x0: 0, y0: 0, x1: 4, y1: 4 }, 'bresenham', { fill: true })),
    );
  });

  test('draws nothing for a move, or with neither stroke nor fill', () => {
    expect(rasterize(path('M3 3'), id, { fill: true })).toEqual([]);
    expect(rasterize(path('M3 3h5v5'), id, { stroke: false })).toEqual([]);
  });
});

test.each(catalogue.filter(({ kind }) => kind === 'circle'))(
  'the inside of a $id circle has its area',
  ({ id }) => {
    const area = ink(rasterize({ kind: 'circle', cx: 0.3, cy: 0.1, r: 20 }, id, INSIDE));
    expect(Math.abs(area - 400 * Math.PI)).toBeLessThan(6);
  },
);

test('a line takes the cap asked for, and may be thinner than a pixel', () => {
  const line: Shape = { kind: 'line', x0: 0, y0: 0, x1: 8, y1: 6 };
  const area = (options) => ink(rasterize(line, 'area-box', options));
  expect(area({ width: 4 })).toBeCloseTo(56, 1);
  expect(area({ width: 4, cap: 'butt' })).toBeCloseTo(40, 1);
  expect(area({ width: 4, cap: 'round' })).toBeCloseTo(40 + 4 * Math.PI, 1);
  expect(area({ width: 0.25, cap: 'butt' })).toBeCloseTo(2.5, 1);
  expect(rasterize(line, 'bresenham', { width: 0.25 })).toEqual(rasterize(line, 'bresenham'));
});

test.each(['stroke', 'cap', 'join', 'miterLimit'])('a bad %s is refused by name', (field) => {
  expect(() => rasterize(path('M0 0h1'), 'wu', { [field]: 'no' })).toThrow(new RegExp(`^${field} must`));
});

test.each(algorithmsFor('line').filter(({ cover }) => cover))(
  '$id leaves no seam where a fill and a mitred stroke overlap',
  ({ id }) => {
    const shape = path('M2.2 2.1L21.7 3.3 20.6 20.9 3.4 22.3z');
    const clip = { x: 3, y: 4, width: 18, height: 17 };
    const pixels = rasterize(shape, id, { width: 5, join: 'miter', fill: true, clip });
    expect(pixels.filter(({ coverage }) => coverage === 1)).toHaveLength(18 * 17);
  },
);
