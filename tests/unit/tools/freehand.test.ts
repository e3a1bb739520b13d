import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { firstColor } from '../../../src/editor/drawing/colors.js';
import { mirrorX } from '../../../src/editor/drawing/drawing-settings.js';
import { contextFor } from '../../../src/editor/drawing/tool-context.js';
import { alpha, rgba } from '../../../src/pixels/color.js';
import { algorithmsFor } from '../../../src/raster/catalogue.js';
import { blankEditor, configure, path } from '../../support/drawing.js';
import { celPixels, drag, NO_KEYS, sketch, toolNamed } from '../../support/memory-editor.js';

function drawn(size, tool, options, points, keys?) {
  const editor = blankEditor(...size);
  configure(editor, tool, options);
  drag(editor, tool, points, keys);
  return celPixels(editor);
}

test('the brush is round or square', () => {
  const dab = (brush) => sketch(drawn([4, 4], 'pencil', { width: 4, brush }, path('2,2')));
  expect(dab('round')).toEqual(['.##.', '####', '####', '.##.']);
  expect(dab('square')).toEqual(['####', '####', '####', '####']);
});

test('Shift+click draws a line from where the last stroke ended', () => {
  const editor = blankEditor(4, 3);
  drag(editor, 'pencil', path('0,0'), { shift: true });
  drag(editor, 'pencil', path('3,0'), { shift: true });
  drag(editor, 'pencil', path('3,2'), { shift: true });
  expect(sketch(celPixels(editor))).toEqual(['####', '...#', '...#']);
});

test.each([
  ['5,1', ['######', '......', '......']],
  ['5,3', ['##....', '..##..', '....##']],
  ['2,2', ['#.....', '.#....', '..#...']],
  ['0,2', ['#.....', '#.....', '#.....']],
])('Shift snaps a line towards %s', (end, expected) => {
  expect(sketch(drawn([6, 3], 'line', {}, path(`0,0 ${end}`), { shift: true }))).toEqual(expected);
});

test('a snapped line has equal runs of one or two pixels, or is straight, in every direction', () => {
  const end = fc.integer({ min: 10, max: 50 });
  const check = (x, y) => {
    const rows = sketch(drawn([61, 61], 'line', {}, path(`30,30 ${x},${y}`), { shift: true }));
    const columns = [...rows[0]].map((_, at) => rows.map((row) => row[at]).join(''));
    const runs = (lines) => [...new Set(lines.map((line) => line.split('#').length - 1))].filter(Boolean);
    expect([runs(rows).length, runs(columns).length]).toEqual([1, 1]);
    const total = rows.join('').split('#').length - 1;
    expect([1, 2, total]).toContain(runs(rows)[0] * runs(columns)[0]);
  };
  fc.assert(fc.property(end, end, check));
});

describe('the pixel-perfect pencil', () => {
  const stairs = path('0,0 1,0 1,1 2,1 2,2');

  test('leaves out corners, also mirrored and in half-transparent ink', () => {
    const editor = blankEditor(5, 3);
    firstColor(editor).value = rgba(0, 0, 0, 100);
    mirrorX(editor).value = true;
    configure(editor, 'pencil', { pixelPerfect: true });
    drag(editor, 'pencil', stairs);
    expect(sketch(celPixels(editor))).toEqual(['+...+', '.+.+.', '..+..']);
    expect(new Set(celPixels(editor).pixels.map(alpha))).toEqual(new Set([0, 100]));
  });

  test('keeps a pixel that the stroke drew earlier and now turns on', () => {
    const image = drawn([5, 3], 'pencil', { pixelPerfect: true }, path('2,0 2,2 4,2 4,1 2,1 2,0'));
    expect(sketch(image)[1][2]).toBe('#');
  });

  test('draws a stroke that never turns back as one unbroken line with no L', () => {
    const steps = fc.array(fc.tuple(fc.nat(3), fc.nat(3)), { maxLength: 10 });
    const check = (moves) => {
      const points = [[0, 0]];
      for (const [dx, dy] of moves) points.push([points.at(-1)[0] + dx, points.at(-1)[1] + dy]);
      const image = drawn([32, 32], 'pencil', { pixelPerfect: true }, points);
      const on = [...image.pixels.keys()].filter((at) => image.pixels[at]).map((at) => [at % 32, at >> 5]);
      const apart = (a, b) => Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]));
      expect([on[0], on.at(-1)]).toEqual([points[0], points.at(-1)]);
      expect(on.slice(1).every((pixel, at) => apart(pixel, on[at]) === 1)).toBe(true);
      expect(on.slice(2).every((pixel, at) => apart(pixel, on[at]) === 2)).toBe(true);
    };
    fc.assert(fc.property(steps, check));
  });
});

describe.each(algorithmsFor('line').filter(({ antialiased }) => antialiased))('the $id brush', ({ id }) => {
  const brush = (width, points) => drawn([48, 48], 'pencil', { algorithm: id, width, samples: 8 }, points);
  const coverage = (image, x, y) => alpha(image.getPixel(x, y)) / 255;
  const column = (image, x) =>
    Array.from({ length: 48 }, (_, y) => coverage(image, x, y)).reduce((a, b) => a + b);

  test.each([1, 2, 3, 8, 21])('makes a round dot of width %i from a tap', (width) => {
    const image = brush(width, path('24,24'));
    const area = image.pixels.reduce((sum, color) => sum + alpha(color) / 255, 0);
    expect(coverage(image, 24, 24)).toBeGreaterThan(0.5);
    expect(area).toBeGreaterThan(0.7 * width ** 2);
    expect(area).toBeLessThan((width <= 2 ? 1.3 : 0.9) * width ** 2);
  });

  test.each([1, 2, 5])('has no beads or gaps at width %i, however slowly it moves', (width) => {
    for (const slope of [0, 0.2, 0.5, 1]) {
      const slow = Array.from({ length: 40 }, (_, x) => [x + 4, 4 + Math.round(x * slope)]);
      const image = brush(width, slow);
      for (let x = 12; x < 36; x++)
        expect(Math.abs(column(image, x) / (width * Math.hypot(1, slope)) - 1)).toBeLessThan(0.14);
    }
  });

  test('has neither notch nor horn at a corner', () => {
    const image = brush(11, path('5,8 38,8 38,40'));
    for (let y = 0; y <= 8; y++) {
      for (let x = 38; x < 48; x++) {
        const distance = Math.hypot(x - 38, y - 8);
        if (Math.abs(distance - 5.5) > 1) expect(coverage(image, x, y)).toBe(distance < 5.5 ? 1 : 0);
      }
    }
  });
});

test('spray scatters within its width, and a second click adds more', () => {
  const editor = blankEditor(31, 31);
  configure(editor, 'spray', { width: 21, density: 10 });
  const dots = () => [...celPixels(editor).pixels.entries()].filter(([, color]) => color).map(([at]) => at);
  drag(editor, 'spray', path('15,15'));
  const first = dots().length;
  expect(Math.abs(first - 0.1 * Math.PI * 10.5 ** 2)).toBeLessThan(6);
  drag(editor, 'spray', path('15,15'));
  expect(dots().length).toBeGreaterThan(1.6 * first);
  expect(dots().every((at) => Math.hypot((at % 31) - 15, Math.floor(at / 31) - 15) <= 10.5)).toBe(true);
});

test.each([
  ['pencil', { pixelPerfect: true }],
  ['pencil', { algorithm: 'wu', width: 3 }],
  ['spray', {}],
])('%s %o gives move by move what it gives all at once', (id, options) => {
  const steps = fc.array(fc.tuple(fc.integer({ min: -2, max: 2 }), fc.integer({ min: -2, max: 2 })));
  const check = (moves) => {
    const editor = blankEditor(80, 80);
    configure(editor, id, options);
    firstColor(editor).value = rgba(0, 0, 0, 100);
    const tool = toolNamed(id);
    const start = () => tool.start(contextFor(editor, { tool, secondary: false }));
    const points = [{ x: 63, y: 63 }];
    const follow = start();
    const pixels = (result) => celPixels(editor, result.picture).pixels.join();
    for (const [dx, dy] of moves) {
      follow({ points, modifiers: NO_KEYS });
      points.push({ x: points.at(-1).x + dx, y: points.at(-1).y + dy });
    }
    expect(pixels(follow({ points, modifiers: NO_KEYS }))).toBe(
      pixels(start()({ points, modifiers: NO_KEYS })),
    );
  };
  fc.assert(fc.property(steps, check), { numRuns: 30 });
});
