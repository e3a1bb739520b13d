import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rasterize, trace } from '../../../src/index.js';
import { coneFilter } from '../../../src/raster/cone-filter.js';
import { samplesIn } from '../../../src/lab/steps/pixel-lens.js';
import {
  circle,
  coverageOf,
  ellipse,
  fractional,
  greatestDifference,
  line,
  listed,
  places,
  shapesOf,
  whole,
  wholeLines,
} from './shapes.js';
import { exactArea, filtered } from './stroke-oracle.js';

const widths = fc.oneof(fc.constant(1), fractional(1, 5));
const sum = (pixels) => pixels.reduce((total, { coverage }) => total + coverage, 0);
const inColumn = (pixels, column) => pixels.filter(({ x }) => x === column);

describe('wu', () => {
  test('each column of a line sums to its width, the end columns too, and is centred on the line', () => {
    fc.assert(
      fc.property(shapesOf('line', 12), widths, (shape, width) => {
        const { x0, y0, x1, y1 } = shape;
        fc.pre(Math.abs(x1 - x0) > Math.abs(y1 - y0));
        const pixels = rasterize(shape, 'wu', { width });
        const [first, last] = [Math.min(x0, x1), Math.max(x0, x1)].map((x) => Math.floor(x + 0.5));
        expect(sum(pixels)).toBeCloseTo((last - first + 1) * width, 9);
        for (let x = first; x <= last; x++) {
          const column = inColumn(pixels, x);
          const centre = column.reduce((moment, { y, coverage }) => moment + y * coverage, 0) / width;
          expect(sum(column)).toBeCloseTo(width, 9);
          expect(Math.abs(centre - y0 - ((y1 - y0) * (x - x0)) / (x1 - x0))).toBeLessThan(
            width % 1 ? 0.125 : 1e-9,
          );
        }
        const turned = rasterize(line(y0, x0, y1, x1), 'wu', { width });
        expect(listed(turned.map(({ x, y, coverage }) => ({ x: y, y: x, coverage })))).toBe(listed(pixels));
      }),
      { numRuns: 50 },
    );
  });

  test.each([circle(0, 0, 10), ellipse(0, 0, 10, 6)])(
    'a $kind shares each column between the pixels that straddle it',
    (shape) => {
      const exact = (shape.ry ?? 10) * Math.sqrt(1 - 0.3 ** 2);
      const [y, fraction] = [Math.floor(exact), exact % 1];
      const column = (options) =>
        [-2, -1, 0, 1, 2, 3].map((dy) => coverageOf(rasterize(shape, 'wu', options))(3, y + dy));
      const near = (values) => values.map((value) => expect.closeTo(value, 9));
      expect(column({})).toEqual(near([0, 0, 1 - fraction, fraction, 0, 0]));
      expect(column({ width: 3 })).toEqual(near([0, 1 - fraction, 1, 1, fraction, 0]));
      expect(column({ fill: true })).toEqual(near([1, 1, 1, fraction, 0, 0]));
    },
  );

  test('a circle is symmetric eight ways, at either parity', () => {
    for (let r = 0; r <= 12; r += 0.5) {
      const pixels = rasterize(circle(r, r, r), 'wu');
      const turned = pixels.map(({ x, y, coverage }) => ({ x: 2 * r - y, y: x, coverage }));
      expect(greatestDifference(pixels, turned)).toBeLessThan(1e-9);
    }
  });
});

describe('gupta-sproull', () => {
  test('it is within 0.02 of area-cone away from the ends, with three pixels a column at width 1', () => {
    fc.assert(
      fc.property(whole(-30, 30), fractional(0, 1), widths, (rise, y0, width) => {
        const shape = line(0, y0, 30, y0 + rise);
        const options = { width, clip: { x: 8, y: -40, width: 15, height: 80 } };
        const pixels = rasterize(shape, 'gupta-sproull', options);
        const cone = coverageOf(rasterize(shape, 'area-cone', options));
        expect(Math.max(...pixels.map(({ x, y, coverage }) => Math.abs(coverage - cone(x, y))))).toBeLessThan(
          0.02,
        );
        if (width === 1) expect(inColumn(pixels, 12)).toHaveLength(rise === 0 && y0 === 0.5 ? 2 : 3);
        else expect(greatestDifference(pixels, rasterize(shape, 'area-cone', options))).toBeLessThan(0.02);
      }),
      { numRuns: 50 },
    );
  });

  test('it walks as the midpoint line does', () => {
    const walk = (shape, id) => trace(shape, id).map(({ x, y, values }) => `${x},${y}:${values.p}`);
    fc.assert(
      fc.property(wholeLines(15), (shape) => {
        expect(walk(shape, 'gupta-sproull')).toEqual(walk(shape, 'midpoint'));
      }),
    );
  });
});

describe('area sampling', () => {
  test('the cone filter follows its table', () => {
    const table = [0, 0.25, 0.5, 0.75, 1, 1.25, 1.5].map((D) => coneFilter(D, 1).toFixed(3));
    expect(table.join(' ')).toBe('0.780 0.703 0.500 0.276 0.110 0.021 0.000');
  });

  test('area-box is within 1/255 of a line’s exact area, at the corners too', () => {
    fc.assert(
      fc.property(shapesOf('line', 4), widths, (shape, width) => {
        const exact = Array.from({ length: 19 * 19 }, (_, i) => {
          const [x, y] = [(i % 19) - 9, Math.floor(i / 19) - 9];
          return { x, y, coverage: exactArea(shape, width, x, y) };
        });
        expect(greatestDifference(rasterize(shape, 'area-box', { width }), exact)).toBeLessThan(1 / 255);
      }),
      { numRuns: 60 },
    );
  });

  const clip = { x: -4, y: -4, width: 9, height: 9 };
  const hardCases = [
    [circle(0, 0, 0), 1, false],
    [circle(0.5, 0, 0.6), 1, false],
    [circle(0, 25, 24.6), 1, false], // Just large enough to be taken as straight.
    [ellipse(0, 0.1, 4, 0.5), 1, false], // The hole has shrunk to a line.
    [ellipse(-58, 0, 60, 1.5), 1, false],
    [ellipse(0, -78, 9, 80), 3, false],
    [ellipse(-70, -20, 80, 45), 2, true],
  ];

  test.each([
    ['area-box', 'box', 'circle'],
    ['area-box', 'box', 'ellipse'],
    ['area-cone', 'cone', 'line'],
    ['area-cone', 'cone', 'circle'],
    ['area-cone', 'cone', 'ellipse'],
  ])('%s is within 0.03 of the %s’s integral over a true %s', (id, filter, kind) => {
    const examples = hardCases.filter(([shape]) => shape.kind === kind);
    fc.assert(
      fc.property(shapesOf(kind, 4), widths, fc.boolean(), (shape, width, fill) => {
        const options = { width, fill, clip };
        expect(
          greatestDifference(rasterize(shape, id, options), filtered(shape, filter, options)),
        ).toBeLessThan(0.03);
      }),
      { numRuns: 14, examples },
    );
  });
});

describe('point sampling', () => {
  const shapes = [line(0, 0, 13, 5), circle(0, 0, 6.3), ellipse(0.5, 0, 7, 3)];

  test.each(['supersample', 'stochastic'])('%s nears area-box as n grows', (id) => {
    for (const shape of shapes) {
      const errors = [2, 8, 32].map((samples) =>
        greatestDifference(rasterize(shape, id, { samples }), rasterize(shape, 'area-box')),
      );
      expect(errors).toEqual([...errors].sort((a, b) => b - a));
      expect(errors[2]).toBeLessThan(0.02);
    }
  });

  test('12 of the 16 points of a pixel lie in a dot', () => {
    expect(trace(circle(0, 0, 0), 'supersample')).toEqual([
      { x: 0, y: 0, values: { hits: 12, samples: 16, coverage: 0.75 } },
    ]);
  });

  test('a stroke whose edges run through the points loses no row and doubles none', () => {
    expect(places(rasterize(line(0, 0.5, 2, 0.5), 'supersample', { samples: 1 }))).toBe('0,0 1,0 2,0');
  });

  test('on gently bent edges too, coverage is the share of the points that are inside', () => {
    fc.assert(
      fc.property(
        fractional(0, 70),
        fractional(0, 40),
        fractional(1, 30),
        fc.boolean(),
        (rx, ry, width, fill) => {
          const [shape, options] = [
            ellipse(0, 0, rx, ry),
            { width, fill, clip: { x: 0, y: 0, width: 99, height: 99 } },
          ];
          const wrong = rasterize(shape, 'stochastic', options).filter(
            (pixel) =>
              pixel.coverage < 1 &&
              samplesIn(shape, 'stochastic', options, pixel).filter(({ inside }) => inside).length !==
                16 * pixel.coverage,
          );
          expect(wrong).toEqual([]);
        },
      ),
      { numRuns: 15 },
    );
  });

  test('the seed alone decides the noise', () => {
    const noise = (seed) => listed(rasterize(shapes[0], 'stochastic', { seed }));
    expect(noise(7)).toBe(noise(7));
    expect(noise(7)).not.toBe(noise(8));
  });

  test.each(['supersample', 'stochastic'])(
    'the points shown for %s are one a cell, and make the pixel’s coverage',
    (id) => {
      for (const pixel of rasterize(shapes[1], id, { samples: 3 })) {
        const points = samplesIn(shapes[1], id, { samples: 3 }, pixel);
        const cells = points.map(
          ({ x, y }) => 3 * Math.floor(3 * (y - pixel.y + 0.5)) + Math.floor(3 * (x - pixel.x + 0.5)),
        );
        expect(cells).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8]);
        expect(points.map(({ inside }) => inside)).toEqual(
          points.map(({ x, y }) => Math.abs(Math.hypot(x, y) - 6.3) < 0.5),
        );
        expect(points.filter(({ inside }) => inside).length / 9).toBe(pixel.coverage);
      }
    },
  );
});

test.each(['distance', 'area-box', 'area-cone', 'supersample', 'stochastic'])(
  '%s traces a step a pixel',
  (id) => {
    const steps = trace(line(0, 0, 9, 4), id, { width: 7 }).map(({ x, y, values }) => ({
      x,
      y,
      coverage: values.coverage,
    }));
    expect(listed(steps)).toBe(listed(rasterize(line(0, 0, 9, 4), id, { width: 7 })));
  },
);
