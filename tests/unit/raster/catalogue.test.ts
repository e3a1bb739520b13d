import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { algorithms, rasterize, trace } from '../../../src/index.js';
import { contains } from '../../../src/pixels/rect.js';
import { catalogue } from '../../../src/raster/catalogue.js';
import { translate } from '../../../src/raster/shape.js';
import {
  circle,
  clips,
  ellipse,
  greatestDifference,
  keyOf,
  line,
  listed,
  optionsOf,
  shapesOf,
  whole,
} from './shapes.js';

test('the library lists 15 line, 11 circle and 9 ellipse algorithms', () => {
  const ids = (kind, antialiased) =>
    algorithms
      .filter((entry) => entry.kind === kind && entry.antialiased === antialiased)
      .map(({ id }) => id)
      .join(' ');
  const samplers = 'area-box area-cone supersample stochastic';
  expect(algorithms).toHaveLength(35);
  expect(ids('line', false)).toBe(
    'slope-intercept dda bresenham midpoint parallel-bresenham scanline distance four-connected even-steps',
  );
  expect(ids('line', true)).toBe(`wu gupta-sproull ${samplers}`);
  expect(ids('circle', false)).toBe('cartesian polar midpoint bresenham bresenham-updated pixel-art');
  expect(ids('ellipse', false)).toBe('cartesian polar midpoint pixel-art');
  for (const kind of ['circle', 'ellipse']) expect(ids(kind, true)).toBe(`wu ${samplers}`);
});

const dots = { line: line(3, 4, 3, 4), circle: circle(3, 4, 0), ellipse: ellipse(3, 4, 0, 0) };

describe.each(catalogue)('$kind by $id', (algorithm) => {
  const { id, kind } = algorithm;
  const cases = [shapesOf(kind, 12), optionsOf(algorithm)] as const;
  const runs = { numRuns: algorithm.stamped ? 60 : 15 };

  test('gives each pixel once, with coverage in range, and a clip moves none', () => {
    fc.assert(
      fc.property(
        ...cases,
        fc.array(clips(14), { minLength: 3, maxLength: 3 }),
        (shape, options, someClips) => {
          const pixels = rasterize(shape, id, options);
          const isSound = ({ x, y, coverage }) =>
            Number.isInteger(x) &&
            Number.isInteger(y) &&
            (algorithm.antialiased ? coverage > 0 && coverage <= 1 : coverage === 1);
          expect(pixels.filter((pixel) => !isSound(pixel))).toEqual([]);
          expect(new Set(pixels.map(keyOf)).size).toBe(pixels.length);
          for (const clip of someClips) {
            const cut = pixels.filter(({ x, y }) => contains(clip, x, y));
            expect(listed(rasterize(shape, id, { ...options, clip }))).toBe(listed(cut));
          }
        },
      ),
      runs,
    );
  });

  test('moves all its pixels alike when the shape moves', () => {
    fc.assert(
      fc.property(...cases, whole(-900, 900), whole(-900, 900), (shape, given, dx, dy) => {
        // Seeded noise stays with the pixel, so there only the picture under the noise can move alike.
        const isSeeded = 'seed' in given;
        // The other ways to round depend on sign or parity.
        const options = { ...given, rounding: 'half-up', ...(isSeeded && { samples: 12 }) };
        const moved = rasterize(translate(shape, dx, dy), id, options);
        const back = moved.map(({ x, y, coverage }) => ({ x: x - dx, y: y - dy, coverage }));
        expect(greatestDifference(back, rasterize(shape, id, options))).toBeLessThan(isSeeded ? 0.12 : 1e-6);
      }),
      { numRuns: 10 },
    );
  });

  test('draws a shape of no size as a dot', () => {
    const strong = rasterize(dots[kind], id).filter(({ coverage }) => coverage > 0.4);
    expect(strong.map(keyOf)).toEqual(['3,4']);
  });

  test('traces finite values, and whole pixels', () => {
    fc.assert(
      fc.property(...cases, (shape, options) => {
        const steps = trace(shape, id, options);
        const isSound = ({ x, y, values }) =>
          Number.isInteger(x) && Number.isInteger(y) && Object.values(values).every(Number.isFinite);
        expect(steps.filter((step) => !isSound(step))).toEqual([]);
      }),
      { numRuns: 10 },
    );
    expect(trace(dots[kind], id).map(keyOf)).toContain('3,4');
  });

  test('refuses a bad number, and names its field', () => {
    const refusal = (field) =>
      expect.objectContaining({ name: 'RangeError', message: expect.stringMatching(`^${field} must`) });
    for (const field of Object.keys(dots[kind]).slice(1)) {
      for (const bad of [NaN, Infinity, 1_000_001, field.startsWith('r') ? -1 : -1_000_001, '3', undefined]) {
        expect(() => rasterize({ ...dots[kind], [field]: bad }, id)).toThrow(refusal(field));
      }
    }
    for (const field of ['width', ...algorithm.options.map((spec) => spec.id)]) {
      for (const bad of [NaN, -1, Infinity])
        expect(() => rasterize(dots[kind], id, { [field]: bad })).toThrow(refusal(field));
    }
  });
});
