import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rasterize, trace } from '../../../src/index.js';
import { contains } from '../../../src/pixels/rect.js';
import { algorithmsFor, catalogue } from '../../../src/raster/catalogue.js';
import { circle, ellipse, greatestDifference, inBox, line, listed, places, whole } from './shapes.js';

const clip = { x: 0, y: 0, width: 64, height: 64 };
const WALK_IT_ALL = ['dda', 'polar'];

/** Each crosses the picture, with its distance from a point. */
const giants = {
  line: [
    line(-1e6, -700_001, 1e6, 700_021),
    (x, y) => ((y - 10) * 1e6 - x * 700_011) / Math.hypot(1e6, 700_011),
  ],
  circle: [circle(-299_970, 400_030, 500_000), (x, y) => Math.hypot(x + 299_970, y - 400_030) - 500_000],
  ellipse: [
    ellipse(-599_970, 560_030, 1e6, 700_000),
    (x, y) => {
      const [u, v] = [(x + 599_970) / 1e6, (y - 560_030) / 700_000];
      return (u * u + v * v - 1) / (2 * Math.hypot(u / 1e6, v / 700_000));
    },
  ],
};

test.each(catalogue)(
  'a giant $kind by $id crosses a small picture in the right place, for the work of what shows',
  ({ id, kind }) => {
    const [shape, distance] = giants[kind];
    const pixels = rasterize(shape, id, { clip });
    const reach = id.endsWith('updated') || id === 'area-cone' || id === 'gupta-sproull' ? 1.5 : 1.21;
    expect(Math.max(...pixels.map(({ x, y }) => Math.abs(distance(x, y))))).toBeLessThan(reach);
    expect(new Set(pixels.map(({ x }) => x)).size).toBe(64);
    if (WALK_IT_ALL.includes(id)) return;
    expect(trace(shape, id, { clip }).length).toBeLessThan(400);
    if (kind === 'line') return;
    const middle = { ...clip, x: shape.cx + 1000, y: shape.cy - 1000 };
    expect(rasterize(shape, id, { clip: middle })).toEqual([]);
    expect(rasterize(shape, id, { clip: middle, fill: true })).toHaveLength(64 * 64);
  },
);

test.each(['slope-intercept', 'bresenham', 'midpoint', 'parallel-bresenham', 'scanline'])(
  '%s finds the very pixels of a giant line',
  (id) => {
    const expected = Array.from({ length: 64 }, (_, x) => ({
      x,
      y: Number((BigInt(x + 1e6) * 1_400_022n + 1_000_000n) / 2_000_000n) - 700_001,
    }));
    expect(places(rasterize(giants.line[0], id, { clip }))).toBe(places(expected));
  },
);

test.each(['midpoint', 'bresenham', 'cartesian'])('%s finds the very pixels of a giant circle', (id) => {
  const expected = Array.from({ length: 64 }, (_, x) => ({
    x,
    y: 400_030 - Math.round(Math.sqrt(25e10 - (x + 299_970) ** 2)),
  }));
  expect(places(rasterize(giants.circle[0], id, { clip }))).toBe(places(expected));
});

test('the midpoint ellipse decides rightly where its decision value is past 2⁵³', () => {
  const [shape] = giants.ellipse;
  const expected = Array.from({ length: 64 }, (_, x) => {
    let y = 560_030n;
    while (
      700_000n ** 2n * (4n * BigInt(x + 599_970) ** 2n - 4n * 10n ** 12n) +
        10n ** 12n * (2n * y - 1n) ** 2n >=
      0n
    )
      y -= 1n;
    return { x, y: 560_030 - Number(y) };
  });
  expect(places(rasterize(shape, 'midpoint', { clip }))).toBe(places(expected));
  expect(trace(shape, 'midpoint', { clip }).some(({ values }) => Math.abs(values.p) > 2 ** 53)).toBe(true);
});

test('area-box is as exact on a giant line as on a small one of the same slope', () => {
  const near = rasterize(line(-100, -30, 100, 50), 'area-box', { clip });
  expect(
    greatestDifference(rasterize(line(-1e6, -399_990, 1e6, 400_010), 'area-box', { clip }), near),
  ).toBeLessThan(1e-6);
});

const jumpers = [...algorithmsFor('circle'), ...algorithmsFor('ellipse')].filter(
  ({ id, stamped }) => stamped && id !== 'polar',
);

test.each(jumpers)('a $kind by $id that starts in mid-walk lands on the same pixels', ({ id, kind }) => {
  const sizes = fc.oneof(whole(1, 12), whole(1, 400));
  fc.assert(
    fc.property(sizes, sizes, (width, height) => {
      const box = inBox(width, height);
      const shape = kind === 'circle' ? circle(box.cx, box.cx, box.rx) : box;
      const pixels = rasterize(shape, id, { axis: 'auto' });
      // Tiles small enough that each walk starts many times, on both sides of every turn.
      for (const { x, y } of pixels.filter(({ x, y }, i) => x <= box.cx && y <= shape.cy && i % 3 === 0)) {
        const tile = { x: x - 1, y: y - 1, width: 3, height: 3 };
        const cut = pixels.filter((pixel) => contains(tile, pixel.x, pixel.y));
        expect(listed(rasterize(shape, id, { axis: 'auto', clip: tile }))).toBe(listed(cut));
      }
    }),
    { numRuns: 20 },
  );
});
