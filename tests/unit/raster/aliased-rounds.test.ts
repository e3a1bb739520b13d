import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rasterize, trace } from '../../../src/index.js';
import { catalogue } from '../../../src/raster/catalogue.js';
import { centred, circle, countPieces, ellipse, inBox, keyOf, places, shapesOf, whole } from './shapes.js';

const radii = (most) => Array.from({ length: 2 * most + 1 }, (_, i) => i / 2);
const boxes = (most) =>
  Array.from({ length: most * most }, (_, i) => [1 + (i % most), 1 + Math.floor(i / most)]);

/** In each column of an octant, the pixel nearest the circle, with its mirror images. A tie goes inward. */
function nearestToCircle(r) {
  const centre = r % 1;
  const pixels = [];
  for (let x = centre; x <= r; x++) {
    const y = Math.max(0, Math.ceil(Math.sqrt(r * r - x * x) - centre - 0.5)) + centre;
    if (y < x) break;
    for (const [a, b] of [
      [x, y],
      [y, x],
    ]) {
      for (const signX of [-1, 1])
        for (const signY of [-1, 1]) pixels.push({ x: centre + signX * a, y: centre + signY * b });
    }
  }
  return pixels;
}

test.each([
  ['bresenham', {}],
  ...['integer', 'real', 'scaled', 'second-order'].map((form) => ['midpoint', { form }]),
  ['midpoint', { form: 'second-order', start: 'east' }],
])('the %s circle %j takes the nearest pixels, at either parity', (id, options) => {
  for (const r of radii(40))
    expect(places(rasterize(centred(r), id, options)), `r = ${r}`).toBe(places(nearestToCircle(r)));
});

test('updating late strays up to 1.35 pixels from circles of radius up to 500', () => {
  let most = 0;
  for (let r = 0; r <= 500; r++) {
    for (const { x, y } of trace(centred(r), 'bresenham-updated'))
      most = Math.max(most, Math.abs(Math.hypot(x, y) - r));
  }
  expect(most).toBeCloseTo(1.35, 1);
  expect(most).toBeLessThanOrEqual(1.35);
});

test('the Cartesian circle has two pixels a column, and gaps at the sides', () => {
  const expected = Array.from({ length: 21 }, (_, i) => i - 10).flatMap((x) =>
    [-1, 1].map((sign) => ({ x, y: sign * Math.round(Math.sqrt(100 - x * x)) })),
  );
  const pixels = rasterize(centred(10), 'cartesian');
  expect(places(pixels)).toBe(places(expected));
  expect(countPieces(pixels)).toBeGreaterThan(2);
});

test.each([
  ['cartesian', { axis: 'auto' }],
  ['polar', {}],
])('%s %j leaves no gap, and fills its box', (id, options) => {
  for (const [width, height] of [...boxes(20), [118, 17], [2, 100], [4, 100]]) {
    const pixels = rasterize(inBox(width, height), id, options);
    const [xs, ys] = [pixels.map(({ x }) => x), pixels.map(({ y }) => y)];
    const found = [
      countPieces(pixels),
      Math.min(...xs),
      Math.min(...ys),
      Math.max(...xs) + 1,
      Math.max(...ys) + 1,
    ];
    expect(found).toEqual([1, 0, 0, width, height]);
  }
});

test('a coarse polar step plots only its own angles', () => {
  expect(trace(centred(10), 'polar', { step: Math.PI / 4 }).map(keyOf)).toEqual(['10,0', '7,7', '0,10']);
});

/** The definition, pixel by pixel. */
function pixelArtOf(width, height) {
  const all = boxes(Math.max(width, height)).map(([x, y]) => ({ x: x - 1, y: y - 1 }));
  const isIn = (x, y) => {
    const [u, v] = [Math.abs(2 * x + 1 - width), Math.abs(2 * y + 1 - height)];
    return (
      u < width &&
      v < height &&
      (u <= 1 || v <= 1 || (u * height) ** 2 + (v * width) ** 2 <= (width * height) ** 2)
    );
  };
  const isRim = (x, y) =>
    isIn(x, y) && !(isIn(x - 1, y) && isIn(x + 1, y) && isIn(x, y - 1) && isIn(x, y + 1));
  const isCorner = (x, y) =>
    isRim(x, y) && (isRim(x - 1, y) || isRim(x + 1, y)) && (isRim(x, y - 1) || isRim(x, y + 1));
  const kept = all.filter(({ x, y }) => isIn(x, y) && !(width === height && width >= 4 && isCorner(x, y)));
  return { filled: kept, outline: kept.filter(({ x, y }) => isRim(x, y)) };
}

test('pixel art is the rim of the pixels inside, and circles drop their L-corners', () => {
  for (const [width, height] of [
    ...boxes(16),
    ...radii(24).map((r) => [2 * r + 1, 2 * r + 1]),
    [118, 17],
    [2, 100],
  ]) {
    const { outline, filled } = pixelArtOf(width, height);
    const box = inBox(width, height);
    const shape = width === height ? circle(box.cx, box.cy, box.rx) : box;
    expect(places(rasterize(shape, 'pixel-art')), `${width} × ${height}`).toBe(places(outline));
    expect(places(rasterize(shape, 'pixel-art', { fill: true }))).toBe(places(filled));
  }
});

test.each(['midpoint', 'bresenham', 'pixel-art', 'polar'])(
  'a %s circle anywhere fills the box of its rounded edges',
  (id) => {
    fc.assert(
      fc.property(shapesOf('circle', 9), (shape) => {
        const { cx, cy, r } = shape;
        const pixels = rasterize(shape, id);
        const [xs, ys] = [pixels.map(({ x }) => x), pixels.map(({ y }) => y)];
        const edges = [cx - r, cx + r, cy - r, cy + r].map((edge) => Math.floor(edge + 0.5));
        expect([Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)]).toEqual(edges);
        expect(countPieces(pixels)).toBe(1);
      }),
    );
  },
);

test.each(catalogue.filter(({ kind, stamped }) => kind !== 'line' && stamped))(
  'a filled $kind by $id is its outline and all between',
  ({ id, kind }) => {
    fc.assert(
      fc.property(shapesOf(kind, 10), whole(1, 4), (shape, width) => {
        const outline = rasterize(shape, id, { width, axis: 'auto' });
        const between = [...new Set(outline.map(({ y }) => y))].flatMap((y) => {
          const xs = outline.filter((pixel) => pixel.y === y).map(({ x }) => x);
          return Array.from({ length: Math.max(...xs) - Math.min(...xs) + 1 }, (_, i) => ({
            x: Math.min(...xs) + i,
            y,
          }));
        });
        expect(places(rasterize(shape, id, { width, axis: 'auto', fill: true }))).toBe(places(between));
      }),
      { numRuns: 25 },
    );
  },
);

test.each(['cartesian', 'polar', 'midpoint', 'pixel-art'])('a flat %s ellipse is a straight line', (id) => {
  expect(places(rasterize(ellipse(2, 0, 2, 0), id))).toBe('0,0 1,0 2,0 3,0 4,0');
  expect(places(rasterize(ellipse(0, 2, 0, 2), id))).toBe('0,0 0,1 0,2 0,3 0,4');
});
