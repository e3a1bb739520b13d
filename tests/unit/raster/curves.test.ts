import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { algorithmsFor } from '../../../src/raster/catalogue.js';
import { translateShape } from '../../../src/raster/curve/curve.js';
import { flatten } from '../../../src/raster/curve/flatten.js';
import { fitPolynomial } from '../../../src/raster/curve/least-squares.js';
import { rasterize } from '../../../src/raster/results.js';

const points = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
const keyOf = ({ x, y }) => `${x},${y}`;
const coverageOf = (pixels) => new Map(pixels.map((pixel) => [keyOf(pixel), pixel.coverage]));

const point = fc.record({ x: fc.integer({ min: -20, max: 20 }), y: fc.integer({ min: -20, max: 20 }) });
const some = (minLength, maxLength) => fc.array(point, { minLength, maxLength });
const curve = fc.oneof(
  fc.record({ kind: fc.constantFrom('polyline', 'polygon', 'spline'), points: some(1, 5) }),
  fc.record({ kind: fc.constant('bezier'), points: some(3, 4) }),
  fc.record({ kind: fc.constant('fit'), points: some(1, 6), degree: fc.integer({ min: 0, max: 1 }) }),
  fc.tuple(point, point).map(([a, b]) => ({ kind: 'rectangle', x0: a.x, y0: a.y, x1: b.x, y1: b.y })),
);

function pieces(pixels) {
  const left = new Set(pixels.map(keyOf));
  let count = 0;
  for (const start of pixels) {
    if (!left.delete(keyOf(start))) continue;
    count++;
    for (const queue = [start]; queue.length;) {
      const { x, y } = queue.pop();
      for (const dx of [-1, 0, 1])
        for (const dy of [-1, 0, 1])
          if (left.delete(`${x + dx},${y + dy}`)) queue.push({ x: x + dx, y: y + dy });
    }
  }
  return count;
}

function distanceToPath(path, { x, y }) {
  const toSegment = (a, b) => {
    const length = (b.x - a.x) ** 2 + (b.y - a.y) ** 2;
    const t = Math.min(1, Math.max(0, ((x - a.x) * (b.x - a.x) + (y - a.y) * (b.y - a.y)) / length || 0));
    return Math.hypot(a.x + t * (b.x - a.x) - x, a.y + t * (b.y - a.y) - y);
  };
  return Math.min(...path.map((a, index) => toSegment(a, path[index + 1] ?? a)));
}

const steps = (count) => Array.from({ length: count + 1 }, (_, step) => step / count);

function bernstein(controls, t) {
  const weights = controls.length === 3 ? [1, 2, 1] : [1, 3, 3, 1];
  const along = (axis) =>
    controls.reduce(
      (sum, c, i) => sum + c[axis] * weights[i] * t ** i * (1 - t) ** (controls.length - 1 - i),
      0,
    );
  return { x: along('x'), y: along('y') };
}

describe.each(algorithmsFor('line').map(({ id }) => id))('a curve by %s', (id) => {
  const style = fc.record({ width: fc.integer({ min: 1, max: 4 }), fill: fc.boolean() });

  test('is one piece that gives each pixel once, and clipping moves none', () => {
    const clip = { x: -5, y: -9, width: 14, height: 12 };
    const inClip = ({ x, y }) => x >= -5 && x < 9 && y >= -9 && y < 3;
    const property = fc.property(curve, style, (shape, options) => {
      const pixels = rasterize(shape, id, options);
      expect(coverageOf(pixels).size).toBe(pixels.length);
      expect(pixels.every(({ coverage }) => coverage > 0 && coverage <= 1)).toBe(true);
      expect(pieces(pixels)).toBe(1);
      expect(coverageOf(rasterize(shape, id, { ...options, clip }))).toEqual(
        coverageOf(pixels.filter(inClip)),
      );
    });
    fc.assert(property, { numRuns: 25 });
  });

  test('a million pixels across is drawn where it is seen', () => {
    const shape = { kind: 'bezier', points: points([-1e6, 1e6], [0, -1e6], [1e6, 1e6]) };
    const clip = { x: -32, y: -32, width: 64, height: 64 };
    const strong = rasterize(shape, id, { clip }).filter(({ coverage }) => coverage > 0.5);
    expect(strong.map(({ y }) => y)).toEqual(Array(64).fill(0));
  });
});

test.each(['bresenham', 'wu', 'area-box', 'distance'])(
  'a rectangle by %s is crisp, with square corners',
  (id) => {
    const pixels = rasterize({ kind: 'rectangle', x0: 0, y0: 0, x1: 9, y1: 6 }, id, { width: 3 });
    const inFrame = ({ x, y }) =>
      x >= -1 && x <= 10 && y >= -1 && y <= 7 && !(x > 1 && x < 8 && y > 1 && y < 5);
    const shown = pixels.filter(({ coverage }) => coverage > 1 / 512);
    expect(shown).toHaveLength(12 * 9 - 6 * 3);
    expect(shown.every((pixel) => inFrame(pixel) && pixel.coverage > 1 - 1 / 512)).toBe(true);
  },
);

test('a polyline is the union of its lines, wherever it is moved', () => {
  fc.assert(
    fc.property(some(2, 5), point, (corners, by) => {
      const lines = corners.slice(1).flatMap((b, i) => {
        const a = corners[i];
        return rasterize({ kind: 'line', x0: a.x, y0: a.y, x1: b.x, y1: b.y }, 'bresenham');
      });
      const moved = rasterize(translateShape({ kind: 'polyline', points: corners }, by.x, by.y), 'bresenham');
      expect(new Set(moved.map(({ x, y }) => keyOf({ x: x - by.x, y: y - by.y })))).toEqual(
        new Set(lines.map(keyOf)),
      );
    }),
  );
});

test('a flattened Bézier curve is within 0.1 px of its Bernstein form', () => {
  fc.assert(
    fc.property(some(3, 4), (controls) => {
      const [path] = flatten({ kind: 'bezier', points: controls });
      const worst = Math.max(...steps(200).map((t) => distanceToPath(path.points, bernstein(controls, t))));
      expect(worst).toBeLessThan(0.1);
    }),
  );
});

test('a hard-edged arc is one pixel thin, with no L-corner, and within a pixel of the curve', () => {
  const reach = fc.integer({ min: 4, max: 90 });
  fc.assert(
    fc.property(reach, reach, (w, h) => {
      const controls = points([0, 0], [w, 0], [w, h]);
      const pixels = rasterize({ kind: 'bezier', points: controls }, 'bresenham');
      const has = (x, y) => pixels.some((pixel) => pixel.x === x && pixel.y === y);
      const corners = pixels.filter(
        ({ x, y }) => (has(x - 1, y) || has(x + 1, y)) && (has(x, y - 1) || has(x, y + 1)),
      );
      const ideal = steps(100).map((t) => bernstein(controls, t));
      expect(corners).toEqual([]);
      expect(Math.max(...pixels.map((pixel) => distanceToPath(ideal, pixel)))).toBeLessThan(1);
    }),
  );
});

test("a spline's inner span follows Barry and Goldman's centripetal construction", () => {
  const through = points([0, 0], [3, 20], [40, 25], [42, -10]);
  const knots = [0];
  through
    .slice(1)
    .forEach((p, i) => knots.push(knots[i] + Math.hypot(p.x - through[i].x, p.y - through[i].y) ** 0.5));
  const at = (t) => {
    const mix = (a, b, from, to) => {
      const u = (t - knots[from]) / (knots[to] - knots[from]);
      return { x: a.x + u * (b.x - a.x), y: a.y + u * (b.y - a.y) };
    };
    const a = [0, 1, 2].map((i) => mix(through[i], through[i + 1], i, i + 1));
    return mix(mix(a[0], a[1], 0, 2), mix(a[1], a[2], 1, 3), 1, 2);
  };
  const [path] = flatten({ kind: 'spline', points: through });
  for (const u of steps(50))
    expect(distanceToPath(path.points, at(knots[1] + u * (knots[2] - knots[1])))).toBeLessThan(0.1);
  for (const given of through) expect(path.points).toContainEqual(given);
});

test('a hard-edged spline inks each point that it was given', () => {
  fc.assert(
    fc.property(some(2, 6), (through) => {
      const inked = coverageOf(rasterize({ kind: 'spline', points: through }, 'bresenham'));
      expect(through.filter((given) => !inked.has(keyOf(given)))).toEqual([]);
    }),
  );
});

describe('a least-squares fit', () => {
  test('gives the line y = 3.5 + 1.4x through (1, 6), (2, 5), (3, 7), (4, 10)', () => {
    const { at } = fitPolynomial(points([1, 6], [2, 5], [3, 7], [4, 10]), 1);
    expect(at(0)).toBeCloseTo(3.5, 10);
    expect(at(10)).toBeCloseTo(17.5, 10);
  });

  test('recovers a polynomial of degree 10 far from the origin', () => {
    const f = (x) => ((x - 2010) / 10) ** 10 - (x - 2010);
    const { at } = fitPolynomial(
      steps(20).map((u) => ({ x: 2000 + 20 * u, y: f(2000 + 20 * u) })),
      10,
    );
    expect(at(2003.3)).toBeCloseTo(f(2003.3), 8);
  });

  test('falls to the degree that the points determine', () => {
    expect(fitPolynomial(points([0, 0], [0, 2], [2, 5]), 5).at(1)).toBeCloseTo(3, 10);
  });
});

describe('a filled polygon', () => {
  /** The winding number, as the angle that the outline turns through around the point. */
  const turns = (corners, { x, y }) =>
    Math.round(
      corners.reduce((sum, a, i) => {
        const b = corners[(i + 1) % corners.length];
        const [ax, ay, bx, by] = [a.x - x, a.y - y, b.x - x, b.y - y];
        return sum + Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
      }, 0) /
        (2 * Math.PI),
    );

  test.each(['bresenham', 'wu', 'area-box'])(
    'by %s is solid inside and empty outside, by either rule',
    (id) => {
      const property = fc.property(some(3, 7), fc.constantFrom('even-odd', 'nonzero'), (corners, rule) => {
        const drawn = coverageOf(rasterize({ kind: 'polygon', points: corners, rule }, id, { fill: true }));
        const wrong = [];
        for (let y = -22; y <= 22; y++)
          for (let x = -22; x <= 22; x++) {
            if (distanceToPath([...corners, corners[0]], { x, y }) < 1.3) continue;
            const inside =
              rule === 'nonzero' ? turns(corners, { x, y }) !== 0 : turns(corners, { x, y }) % 2 !== 0;
            if ((drawn.get(`${x},${y}`) ?? 0) !== Number(inside)) wrong.push([x, y]);
          }
        expect(wrong).toEqual([]);
      });
      fc.assert(property, { numRuns: 20 });
    },
  );
});

test('area-box gives a bent stroke the area that dense sampling finds', () => {
  const path = points([0, 0], [9, 4], [3, 9]);
  const grid = steps(23).map((u) => (u * 23 + 0.5) / 24 - 0.5);
  for (const { x, y, coverage } of rasterize({ kind: 'polyline', points: path }, 'area-box', { width: 2 })) {
    const hits = grid.flatMap((dx) =>
      grid.filter((dy) => distanceToPath(path, { x: x + dx, y: y + dy }) <= 1),
    );
    expect(Math.abs(coverage - hits.length / 576)).toBeLessThan(0.03);
  }
});

test.each([
  [{ kind: 'polyline', points: [] }, 'points must be a list'],
  [{ kind: 'spline', points: points([0, 0], [1, NaN]) }, 'points[1].y'],
  [{ kind: 'bezier', points: points([0, 0], [1, 1]) }, '3 or 4'],
  [{ kind: 'polygon', points: points([0, 0]), rule: 'odd' }, 'rule'],
  [{ kind: 'fit', points: points([0, 0]), degree: 11 }, 'degree'],
  [{ kind: 'rectangle', x0: 0, y0: 0, x1: 2e6, y1: 0 }, 'x1'],
  [{ kind: 'star' }, 'kind must be one of'],
])('a bad curve is refused by name: %j', (shape, message) => {
  expect(() => rasterize(shape, 'bresenham')).toThrow(RangeError);
  expect(() => rasterize(shape, 'bresenham')).toThrow(message);
});
