import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { subcommand } from '../../../src/cli/solve.js';
import { solveExercise } from '../../../src/lab/topics/exercise.js';
import { findTopic, topics } from '../../../src/lab/topics/topics.js';
import { rasterize } from '../../../src/raster/results.js';

function printed(line) {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  try {
    subcommand.run(line.split(' '));
    return write.mock.calls.map(([text]) => text).join('');
  } finally {
    write.mockRestore();
  }
}

const json = (line) => JSON.parse(printed(`${line} --format json`));
const text = (points, digits = 4) =>
  points.map(({ x, y }) => [x, y].map((value) => Number(value.toFixed(digits)) + 0)).join(' ');
const solved = (id, points, settings = {}) => solveExercise(findTopic(id), { points, settings }).result;
const pixelSet = (pixels) => pixels.map(({ x, y }) => `${x},${y}`).sort();
const cross = (a, b, p) => (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
const sides = (points) => points.map((point, at) => [point, points[(at + 1) % points.length]]);
const winding = (points, p) =>
  sides(points).reduce(
    (sum, [a, b]) =>
      sum + (a.y <= p.y !== b.y <= p.y && cross(a, b, p) * (b.y - a.y) > 0 ? Math.sign(b.y - a.y) : 0),
    0,
  );

const whole = fc.integer({ min: -6, max: 6 });
const point = fc.record({ x: whole, y: whole });
const polygon = fc.array(point, { minLength: 3, maxLength: 7 });
const window = fc.tuple(whole, whole, fc.nat(6), fc.nat(6)).map(([x, y, w, h]) => [x, y, x + w, y + h]);
const grid = Array.from({ length: 225 }, (_, at) => ({ x: (at % 15) - 7, y: Math.floor(at / 15) - 7 }));

describe('the worked examples', () => {
  test.each([
    ['clip-line 7,9 11,4 --window 4,4,10,8', '7.8,8 10,5.25'],
    ['clip-line 11,4 7,9 --window 4,4,10,8', '10,5.25 7.8,8'],
    ['clip-line 1,5 4,1 --window 4,4,10,8', ''],
    ['clip-line -5,3 15,9 --window 0,0,10,10 --algorithm liang-barsky', '0,4.5 10,7.5'],
    ['clip-line -1,0 12,0 --window 0,0,10,10', '0,0 10,0'],
    ['clip-line 3,3 3,3 --window 0,0,10,10 --algorithm liang-barsky', '3,3 3,3'],
    ['transform 0,0 1,1 5,2 --do rotate:45,-1,-1', '-1,0.4142 -1,1.8284 1.1213,5.364'],
    [
      'transform 100,100 100,200 200,200 --do rotate:-45,50,-50',
      '191.4214,20.7107 262.132,91.4214 332.8427,20.7107',
    ],
    ['transform 1,2 --do translate:1,0 --do=scale:2,3 --do shear:1,0', '10,6'],
    ['transform 3,0 --do reflect:0,1,1,2', '-1,4'],
    ['viewport 30,80 --window 20,40,80,80 --viewport 30,40,60,60', '35,60'],
    ['de-casteljau 0,0 1.25,3 2,1 --t 0.5', '1.125,1.75'],
    ['triangle 0,0 2,2 5,5', ''],
    ['seed-fill 0,0 4,0 4,4 0,4 --seed 0,0', ''],
  ])('%s', (line, result) => expect(text(json(line).result)).toBe(result));

  test('the clipped polygon is the same from any start', () => {
    for (const start of ['100,150 200,250 300,200', '200,250 300,200 100,150', '300,200 100,150 200,250']) {
      const { result } = json(`clip-polygon ${start} --window 150,150,200,200`);
      expect(result).toHaveLength(4);
      expect(text([...result, ...result])).toContain('150,162.5 150,200 200,200 200,175');
    }
  });

  test('two triangles share the pixels of their square, 15 to 10', () => {
    expect(
      ['0,0 5,0 5,5', '0,5 0,0 5,5'].map((corners) => json(`triangle ${corners}`).result.length),
    ).toEqual([15, 10]);
  });

  test('the tables hold the outcodes, and p, q and t', () => {
    expect(json('clip-line 7,9 11,4 --window 4,4,10,8').steps[0]).toMatchObject({
      code0: '1000',
      code1: '0010',
    });
    expect(printed('clip-line -5,3 15,9 --window 0,0,10,10 --algorithm liang-barsky --format csv')).toContain(
      'right,20,15,0.75,0.25,0.75',
    );
  });
});

test.each([
  ['clip-line 0,0 1,1 --window 5,5,1,9', 'window is empty'],
  ['clip-line 0,0 --window 0,0,1,1', 'takes 2 points'],
  ['clip-line 0,0 1,1', 'needs window'],
  ['clip-line 0,0 1,x --window 0,0,1,1', '"x" is not a number'],
  ['triangle 0,0 1,1 2,0 --window 0,0,1,1', 'unknown option'],
  ['viewport 1,1 --window 0,0,0,5 --viewport 0,0,1,1', 'no width'],
  ['transform 1,1 --do spin:3', 'Unknown operation'],
  ['transform 1,1 --do reflect:1,1,1,1', 'two different points'],
  ['scan-fill 0,0 9000,0 0,9000', 'past the limit'],
  ['seed-fill 0,0 4,0 0,4 --seed 9,9', 'outside'],
  ['de-casteljau 0,0 1,1 --t 2', 'from 0 to 1'],
])('%s is refused: %s', (line, message) => expect(() => printed(line)).toThrow(message));

describe('on random input', () => {
  test.each(['cohen-sutherland', 'liang-barsky'])(
    '%s keeps the stretch that a walk along the line finds inside',
    (algorithm) => {
      const inside = ([xmin, ymin, xmax, ymax], { x, y }) =>
        Math.min(x - xmin, y - ymin, xmax - x, ymax - y) > -1e-9;
      fc.assert(
        fc.property(point, point, window, (a, b, box) => {
          // Every crossing of a whole x or y lies on one of these stops.
          const count = (Math.abs(b.x - a.x) || 1) * (Math.abs(b.y - a.y) || 1);
          const stops = Array.from({ length: count + 1 }, (_, at) => ({
            x: a.x + ((b.x - a.x) * at) / count,
            y: a.y + ((b.y - a.y) * at) / count,
          }));
          const kept = stops.filter((stop) => inside(box, stop));
          expect(text(solved('clip-line', [a, b], { window: `${box}`, algorithm }))).toBe(
            text(kept.length > 0 ? [kept[0], kept.at(-1)] : []),
          );
        }),
        { numRuns: 500 },
      );
    },
  );

  test('a clipped polygon winds round each point of the window as it did, and round none outside', () => {
    fc.assert(
      fc.property(polygon, window, (points, box) => {
        const clipped = solved('clip-polygon', points, { window: `${box}` });
        const probes = grid.map(({ x, y }) => ({ x: x + 0.31831, y: y + 0.57722 }));
        const isIn = ({ x, y }) => x > box[0] && y > box[1] && x < box[2] && y < box[3];
        expect(probes.map((p) => winding(clipped, p))).toEqual(
          probes.map((p) => (isIn(p) ? winding(points, p) : 0)),
        );
      }),
    );
  });

  test('the product of the matrices does what the operations do one by one', () => {
    fc.assert(
      fc.property(point, point, whole, fc.integer({ min: -400, max: 400 }), (p, pivot, by, degrees) => {
        const scaled = { x: pivot.x + 2 * (p.x + by - pivot.x), y: pivot.y - (p.y + 1 - pivot.y) };
        const [dx, dy] = [scaled.x - pivot.x, scaled.y - pivot.y];
        const angle = Math.atan2(dy, dx) + (degrees * Math.PI) / 180;
        const at = `${pivot.x},${pivot.y}`;
        const [image] = solved('transform', [p], {
          do: `translate:${by},1;scale:2,-1,${at};rotate:${degrees},${at}`,
        });
        expect(image.x).toBeCloseTo(pivot.x + Math.hypot(dx, dy) * Math.cos(angle), 8);
        expect(image.y).toBeCloseTo(pivot.y + Math.hypot(dx, dy) * Math.sin(angle), 8);
      }),
    );
  });

  test('a point has the same relative place in the viewport as in the window', () => {
    const wide = window.filter(([xmin, ymin, xmax, ymax]) => xmax > xmin && ymax > ymin);
    const place = ([xmin, ymin, xmax, ymax], { x, y }) => ({
      x: (x - xmin) / (xmax - xmin),
      y: (y - ymin) / (ymax - ymin),
    });
    fc.assert(
      fc.property(point, wide, wide, (p, from, to) => {
        const [image] = solved('viewport', [p], { window: `${from}`, viewport: `${to}` });
        expect(text([place(to, image)])).toBe(text([place(from, p)]));
      }),
    );
  });

  /** A centre on a left edge, or on a level one with the inside above it, is inside once it is nudged right and less up. */
  const insideOf = (points, rule) =>
    grid.filter(({ x, y }) => {
      const turns = winding(points, { x: x + 1e-3, y: y + 1e-6 });
      return (rule === 'nonzero' ? turns : turns % 2) !== 0;
    });

  test('scan-fill and triangle take the centres that are inside, as the library does with no stroke', () => {
    fc.assert(
      fc.property(polygon, fc.constantFrom('even-odd', 'nonzero'), (points, rule) => {
        for (const [id, corners] of [
          ['scan-fill', points],
          ['triangle', points.slice(0, 3)],
        ]) {
          const pixels = pixelSet(solved(id, corners, { rule }));
          expect(pixels).toEqual(pixelSet(insideOf(corners, rule)));
          expect(pixels).toEqual(
            pixelSet(
              rasterize({ kind: 'polygon', points: corners, rule }, 'bresenham', {
                fill: true,
                stroke: false,
              }),
            ),
          );
        }
      }),
    );
  });

  test('a seed fill takes what can be reached from the seed, each pixel once', () => {
    fc.assert(
      fc.property(
        polygon,
        fc.constantFrom('4', '8'),
        fc.constantFrom('stack', 'span'),
        (points, connectivity, algorithm) => {
          const wall = new Set(pixelSet(rasterize({ kind: 'polygon', points }, 'bresenham')));
          const near = (value, axis) =>
            points.some((p) => p[axis] <= value + 1) && points.some((p) => p[axis] >= value - 1);
          let open = grid.filter(({ x, y }) => near(x, 'x') && near(y, 'y') && !wall.has(`${x},${y}`));
          const reached = open.splice(open.length >> 1, 1);
          const seed = `${reached[0].x},${reached[0].y}`;
          for (const from of reached) {
            const touches = ({ x, y }) =>
              Math.hypot(x - from.x, y - from.y) < (connectivity === '8' ? 1.5 : 1.1);
            reached.push(...open.filter(touches));
            open = open.filter((pixel) => !touches(pixel));
          }
          expect(pixelSet(solved('seed-fill', points, { seed, connectivity, algorithm }))).toEqual(
            pixelSet(reached),
          );
        },
      ),
      { numRuns: 60 },
    );
  });

  test('de Casteljau’s point is the Bernstein polynomial’s', () => {
    const choose = (n, k) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);
    fc.assert(
      fc.property(polygon, fc.nat(10), (points, tenths) => {
        const [t, n] = [tenths / 10, points.length - 1];
        const [found] = solved('de-casteljau', points, { t: `${t}` });
        for (const axis of ['x', 'y'])
          expect(found[axis]).toBeCloseTo(
            points.reduce((sum, p, k) => sum + choose(n, k) * t ** k * (1 - t) ** (n - k) * p[axis], 0),
            9,
          );
      }),
    );
  });
});

test.each(topics)(
  '$id solves its sample and what it invents, with lines that its pseudocode has',
  (topic) => {
    let state = 1;
    const dice = (low, high) => low + ((state = (state * 48_271) % 2_147_483_647) % (high - low + 1));
    for (const exercise of [
      topic.sample,
      ...Array.from({ length: 30 }, (_, at) => topic.invent(dice, 1 + (at % 3))),
    ]) {
      const { steps, code } = solveExercise(topic, exercise);
      expect(steps.some(({ question }) => question)).toBe(true);
      expect(Math.max(...steps.flatMap(({ lines }) => lines))).toBeLessThan(code.length);
    }
  },
);
