import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rasterize, trace } from '../../../src/index.js';
import { brushRows } from '../../../src/raster/brush.js';
import { countPieces, keyOf, line, places, whole, wholeLines } from './shapes.js';

/** Every direction and length up to 12 pixels each way. */
const fan = Array.from({ length: 25 * 25 }, (_, i) =>
  line(3, -2, 3 + (i % 25) - 12, -2 + Math.floor(i / 25) - 12),
);

/** Tries every row of every column. Of two rows equally near, the one farther from the start wins. */
function nearestPixels({ x0, y0, x1, y1 }) {
  if (Math.abs(y1 - y0) > Math.abs(x1 - x0))
    return nearestPixels(line(y0, x0, y1, x1)).map(({ x, y, tie }) => ({ x: y, y: x, tie }));
  if (x1 < x0) return nearestPixels(line(x1, y1, x0, y0));
  return Array.from({ length: x1 - x0 + 1 }, (_, i) => {
    const rows = Array.from({ length: Math.abs(y1 - y0) + 1 }, (_, k) => y0 + k * Math.sign(y1 - y0));
    const errors = rows.map((y) => Math.abs((y - y0) * (x1 - x0) - i * (y1 - y0)));
    const best = errors.lastIndexOf(Math.min(...errors));
    return { x: x0 + i, y: rows[best], tie: errors[best - 1] === errors[best] };
  });
}

test.each([
  ['bresenham', {}],
  ['midpoint', {}],
  ['scanline', {}],
  ...[1, 3, 4, 20].map((partitions) => ['parallel-bresenham', { partitions }]),
])('%s %j takes the nearest pixel in each column, from either end', (id, options) => {
  for (const shape of fan) expect(places(rasterize(shape, id, options))).toBe(places(nearestPixels(shape)));
});

test.each(['slope-intercept', 'dda'])('%s takes the nearest pixel in each column, but at ties', (id) => {
  for (const shape of fan) {
    const found = new Set(rasterize(shape, id).map(keyOf));
    const nearest = nearestPixels(shape);
    expect(found.size).toBe(nearest.length);
    expect(nearest.filter((pixel) => !pixel.tie && !found.has(keyOf(pixel)))).toEqual([]);
  }
});

test('ends are rounded first, and halves go up', () => {
  expect(places(rasterize(line(12.36, 23.87, 12.36, 23.87), 'bresenham'))).toBe('12,24');
  expect(places(rasterize(line(-0.5, -1.5, 0.5, -1.5), 'dda'))).toBe('0,-1 1,-1');
});

test('always stepping x leaves gaps in a steep line, but an upright one is whole', () => {
  expect(places(rasterize(line(0, 0, 2, 8), 'slope-intercept', { axis: 'x' }))).toBe('0,0 1,4 2,8');
  expect(places(rasterize(line(1, 0, 1, 2), 'slope-intercept', { axis: 'x' }))).toBe('1,0 1,1 1,2');
});

test('a four-connected line has |Δx| + |Δy| + 1 pixels, all touched by the line, and no diagonal step', () => {
  for (const shape of fan) {
    const [dx, dy] = [shape.x1 - shape.x0, shape.y1 - shape.y0];
    const size = Math.abs(dx) + Math.abs(dy);
    const steps = trace(shape, 'four-connected');
    expect(rasterize(shape, 'four-connected')).toHaveLength(size + 1);
    expect(places([steps[0], steps[size]])).toBe(
      places([
        { x: shape.x0, y: shape.y0 },
        { x: shape.x1, y: shape.y1 },
      ]),
    );
    expect(steps.slice(1).every(({ x, y }, i) => Math.hypot(x - steps[i].x, y - steps[i].y) === 1)).toBe(
      true,
    );
    expect(steps.every(({ x, y }) => 2 * Math.abs(dx * (y - shape.y0) - dy * (x - shape.x0)) <= size)).toBe(
      true,
    );
  }
});

function runLengths(shape) {
  const across = Math.abs(shape.y1 - shape.y0) > Math.abs(shape.x1 - shape.x0) ? 'x' : 'y';
  const runs = new Map();
  for (const pixel of rasterize(shape, 'even-steps'))
    runs.set(pixel[across], (runs.get(pixel[across]) ?? 0) + 1);
  return [...runs.values()];
}

test('even steps differ in length by at most one, the first and last too', () => {
  expect(runLengths(line(0, 0, 8, 2))).toEqual([3, 3, 3]);
  for (const shape of fan) {
    const lengths = runLengths(shape);
    const pixels = rasterize(shape, 'even-steps');
    expect(Math.max(...lengths) - Math.min(...lengths)).toBeLessThanOrEqual(1);
    expect(pixels.map(keyOf)).toEqual(
      expect.arrayContaining([`${shape.x0},${shape.y0}`, `${shape.x1},${shape.y1}`]),
    );
    expect([pixels.length, countPieces(pixels)]).toEqual([nearestPixels(shape).length, 1]);
  }
});

test.each(['four-connected', 'even-steps'])('%s has the same pixels from either end', (id) => {
  for (const { x0, y0, x1, y1 } of fan) {
    expect(places(rasterize(line(x0, y0, x1, y1), id))).toBe(places(rasterize(line(x1, y1, x0, y0), id)));
  }
});

test('the distance line is the pixels whose centres lie in the true stroke, with no gap', () => {
  fc.assert(
    fc.property(wholeLines(12), whole(1, 5), (shape, width) => {
      const [dx, dy] = [shape.x1 - shape.x0, shape.y1 - shape.y0];
      fc.pre(dx !== 0 || dy !== 0);
      // v / L against w / 2, compared in whole numbers by their signed squares.
      const below = (v, w) => 4 * v * Math.abs(v) < w * Math.abs(w) * (dx * dx + dy * dy);
      const expected = [];
      for (let y = -17; y <= 17; y++) {
        for (let x = -17; x <= 17; x++) {
          const across = -dy * x + dx * y + shape.x0 * dy - shape.y0 * dx;
          const inBand = !below(across, -width) && below(across, width);
          const pastStart = !below(dx * (x - shape.x0) + dy * (y - shape.y0), -width);
          if (inBand && pastStart && below(dx * (x - shape.x1) + dy * (y - shape.y1), width))
            expected.push({ x, y });
        }
      }
      const pixels = rasterize(shape, 'distance', { width });
      expect([places(pixels), countPieces(pixels)]).toEqual([places(expected), 1]);
    }),
  );
});

test('a wide line is the brush stamped on each pixel of the thin one', () => {
  fc.assert(
    fc.property(wholeLines(12), whole(2, 7), fc.constantFrom('round', 'square'), (shape, width, brush) => {
      const stamps = nearestPixels(shape).flatMap(({ x, y }) =>
        brushRows(width, brush).flatMap(({ dy, left, right }) =>
          Array.from({ length: right - left + 1 }, (_, i) => ({ x: x + left + i, y: y + dy })),
        ),
      );
      expect(places(rasterize(shape, 'bresenham', { width, brush }))).toBe(places(stamps));
    }),
    { numRuns: 40 },
  );
});
