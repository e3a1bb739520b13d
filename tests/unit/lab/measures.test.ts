import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { idealOf } from '../../../src/lab/grid/ideal.js';
import {
  describeDifference,
  differingPixels,
  measure,
  shadeError,
} from '../../../src/lab/comparison/measures.js';
import { parseShape } from '../../../src/lab/state/shape-text.js';
import { rasterize } from '../../../src/raster/results.js';

const pixels = (text: string, id: string, options = {}) => rasterize(parseShape(text), id, options);
const measured = (text: string, id: string, options = {}) =>
  measure(parseShape(text), pixels(text, id, options), options);

describe('measures', () => {
  it('of a short line are those worked by hand', () => {
    // The pixels miss (9, 18)–(14, 22) by 0, 1, 2, 2, 1 and 0 over √41.
    const { count, gaps, greatestError, meanError } = measured('line:9,18,14,22', 'bresenham');
    expect([count, gaps]).toEqual([6, 0]);
    expect(greatestError).toBeCloseTo(2 / Math.sqrt(41));
    expect(meanError).toBeCloseTo(1 / Math.sqrt(41));
  });

  it('count the gaps of an open stroke and of a closed one', () => {
    expect(measured('line:0,0,3,9', 'slope-intercept', { axis: 'x' }).gaps).toBe(3);
    expect(measured('circle:0,0,4', 'cartesian').gaps).toBe(4);
    expect(measured('circle:0,0,4', 'midpoint').gaps).toBe(0);
  });

  it('find Wu’s diagonal as pale as Bresenham’s, and area sampling’s as dark as it should be', () => {
    const ink = (id: string) => measured('line:0,0,200,200', id).inkPerLength;
    expect(ink('bresenham')).toBeCloseTo(Math.SQRT1_2, 2);
    expect(ink('wu')).toBeCloseTo(Math.SQRT1_2, 2);
    expect(ink('area-box')).toBeCloseTo(1, 2);
  });

  it('do not count a wide stroke or a filled inside as error', () => {
    expect(measured('line:0,0,9,0', 'bresenham', { width: 3 }).greatestError).toBe(0);
    expect(measured('rectangle:0,0,9,5', 'bresenham', { fill: true }).greatestError).toBe(0);
  });

  it('add ink that is spare to ink that is missing', () => {
    const exact = [0, 1].map((x) => ({ x, y: 0, coverage: 0.5 }));
    expect(shadeError([{ x: 0, y: 0, coverage: 0.75 }], exact)).toBe(0.75);
  });
});

describe('differences', () => {
  it('are none between algorithms that agree', () => {
    const differing = differingPixels(
      pixels('circle:-3,-3,10', 'midpoint'),
      pixels('circle:-3,-3,10', 'bresenham'),
    );
    expect(describeDifference(differing.length)).toBe('identical');
  });

  it('name the pixels of either that the other lacks', () => {
    const differing = differingPixels(pixels('line:0,1,2,0', 'bresenham'), pixels('line:0,1,2,0', 'dda'));
    expect(differing).toEqual([
      { x: 1, y: 0 },
      { x: 1, y: 1 },
    ]);
    expect([1, 2].map(describeDifference)).toEqual(['1 pixel differs', '2 pixels differ']);
  });
});

describe('the distance from the ideal', () => {
  const coordinate = fc.integer({ min: -25, max: 25 });
  const radius = fc.integer({ min: 0, max: 20 });
  const nearest = (at: (t: number) => number[], x: number, y: number) =>
    Math.min(
      ...Array.from({ length: 4001 }, (_, i) => at(i / 4000)).map(([u, v]) => Math.hypot(u - x, v - y)),
    );

  it('is that of the nearest of many points on an ellipse', () => {
    fc.assert(
      fc.property(radius, radius, coordinate, coordinate, (rx, ry, x, y) => {
        const expected = nearest(
          (t) => [rx * Math.cos(2 * Math.PI * t), ry * Math.sin(2 * Math.PI * t)],
          x,
          y,
        );
        expect(Math.abs(idealOf({ kind: 'ellipse', cx: 0, cy: 0, rx, ry }).distance(x, y))).toBeCloseTo(
          expected,
          1,
        );
      }),
    );
  });

  it('is that of the nearest of many points on a curve', () => {
    const { distance } = idealOf(parseShape('bezier:-20,-20,0,60,20,-20'));
    fc.assert(
      fc.property(coordinate, coordinate, (x, y) => {
        const expected = nearest((t) => [40 * t - 20, 160 * t * (1 - t) - 20], x, y);
        expect(Math.abs(distance(x, y) - expected)).toBeLessThan(0.07);
      }),
    );
  });
});
