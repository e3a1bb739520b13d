import { expect, test } from 'vitest';
import { plotterOn } from '../../../src/paint/plotter.js';
import { traceCoat } from '../../../src/paint/shapes/trace-shape.js';
import { BitMask } from '../../../src/pixels/bit-mask.js';
import { readSurface } from '../../../src/pixels/surface.js';
import { blankEditor, configure, path } from '../../support/drawing.js';
import { celPixels, drag, sketch } from '../../support/memory-editor.js';

function drawn(toolId, points, options, [width, height] = [40, 40]) {
  const editor = blankEditor(width, height);
  configure(editor, toolId, { pixelPerfect: true, ...options });
  drag(editor, toolId, points);
  return sketch(celPixels(editor));
}

const round = (toolId, width, height, options?) =>
  drawn(toolId, path(`0,0 ${width - 1},${height - 1}`), options, [width, height]);

/** How many squares of 2 × 2 hold just three pixels. */
function countOfLs(rows) {
  const squares = rows
    .slice(1)
    .flatMap((row, y) => [...row.slice(1)].map((_, x) => rows[y].substr(x, 2) + row.substr(x, 2)));
  return squares.filter((square) => square.replaceAll('.', '').length === 3).length;
}

/** Whether a 4-connected flood from the middle stays off the edges. */
function isClosed(rows) {
  const reached = new Set([`${rows[0].length >> 1},${rows.length >> 1}`]);
  for (const key of reached) {
    const [x, y] = key.split(',').map(Number);
    if (rows[y]?.[x] === undefined) return false;
    if (rows[y][x] === '.')
      for (const [dx, dy] of path('1,0 -1,0 0,1 0,-1')) reached.add(`${x + dx},${y + dy}`);
  }
  return true;
}

test('a pixel-perfect circle of diameter 9 loses its four corner pixels', () => {
  expect(round('circle', 9, 9).slice(0, 4)).toEqual(['...###...', '..#...#..', '.#.....#.', '#.......#']);
});

test.each([9, 16, 23])('a circle of diameter %i has L-shaped corners only by default', (side) => {
  expect(countOfLs(round('circle', side, side, { pixelPerfect: false }))).toBeGreaterThan(0);
  expect(countOfLs(round('circle', side, side))).toBe(0);
});

test.each(['midpoint', 'bresenham', 'polar'])(
  'pixel-perfect %s circles are closed, symmetric and free of Ls',
  (algorithm) => {
    for (let side = 5; side <= 32; side++) {
      const rows = round('circle', side, side, { algorithm });
      expect([side, countOfLs(rows), isClosed(rows)]).toEqual([side, 0, true]);
      expect(rows.map((row) => [...row].reverse().join('')).reverse()).toEqual(rows);
    }
  },
);

test('a filled pixel-perfect ellipse is its outline and all within', () => {
  for (const [width, height] of path('9,9 16,16 23,12 14,31 20,7')) {
    const outline = round('ellipse', width, height);
    expect([countOfLs(outline), isClosed(outline)]).toEqual([0, true]);
    const solid = outline.map((row) => row.replace(/#.*#/, (run) => '#'.repeat(run.length)));
    expect(round('ellipse', width, height, { fill: true })).toEqual(solid);
  }
});

test('the edge of the picture changes no pixel of a pixel-perfect circle', () => {
  const cut = drawn('circle', path('0,0 22,22'), {}, [20, 4]);
  expect(cut).toEqual(
    round('circle', 23, 23)
      .slice(0, 4)
      .map((row) => row.slice(0, 20)),
  );
});

function plotted(shape, algorithm, pixelPerfect) {
  const mask = new BitMask({ width: 40, height: 40 });
  const options = { width: 1, pixelPerfect };
  plotterOn(mask, { x: 0, y: 0, width: 40, height: 40 }, { algorithm, options }).add(shape);
  return sketch(readSurface(mask.surface()));
}

const pointsOf = (text) => path(text).map(([x, y]) => ({ x, y }));

test.each(['bezier', 'spline'])('a pixel-perfect %s has no L, even by a 4-connected algorithm', (kind) => {
  const shape = { kind, points: pointsOf('2,30 8,4 30,9 37,35') };
  expect(countOfLs(plotted(shape, 'four-connected', false))).toBeGreaterThan(0);
  for (const algorithm of ['bresenham', 'four-connected'])
    expect(countOfLs(plotted(shape, algorithm, true))).toBe(0);
});

test('a polygon keeps the corners that were placed', () => {
  const square = { kind: 'polygon', points: pointsOf('1,1 8,1 8,8 1,8') };
  expect(plotted(square, 'bresenham', true)).toEqual(plotted(square, 'bresenham', false));
});

test('a stored circle is redrawn pixel-perfect from its options', () => {
  const mask = new BitMask({ width: 9, height: 9 });
  const geometry = { kind: 'circle', cx: 4, cy: 4, r: 4 };
  const options = { width: 1, pixelPerfect: true };
  const shape = {
    id: 1,
    geometry,
    stroke: 1,
    hard: 'midpoint',
    smooth: 'wu',
    edges: 'hard',
    crisp: true,
    options,
  };
  traceCoat(shape, { part: 'stroke', color: 1 }, mask, { x: 0, y: 0, width: 9, height: 9 });
  expect(sketch(readSurface(mask.surface()))).toEqual(round('circle', 9, 9));
});
