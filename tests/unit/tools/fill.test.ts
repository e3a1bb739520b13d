import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { celOf, newLayer } from '../../../src/document/picture.js';
import { headOf } from '../../../src/editor/core/actions.js';
import { firstColor } from '../../../src/editor/drawing/colors.js';
import { mirrorX, tiled } from '../../../src/editor/drawing/drawing-settings.js';
import { liveResult } from '../../../src/editor/drawing/gesture.js';
import { BLACK, rgba } from '../../../src/pixels/color.js';
import { FrameBuffer } from '../../../src/pixels/frame-buffer.js';
import { floodFill } from '../../../src/tools/fill/flood-fill.js';
import { blankEditor, configure, editorShowing, imageFrom, imageOf } from '../../support/drawing.js';
import { celPixels, drag, hold, memoryEditor, sketch } from '../../support/memory-editor.js';

const RED = rgba(255, 0, 0);

/** A pixel at a time, breadth first. */
function slowFill({ width, height, data, pixels }, x, y, { area, tolerance, wraps, allowed = () => true }) {
  const seed = y * width + x;
  const matches = (at) =>
    allowed(at) && [0, 1, 2, 3].every((k) => Math.abs(data[4 * at + k] - data[4 * seed + k]) <= tolerance);
  if (!allowed(seed)) return pixels.slice();
  if (area === 'everywhere') return pixels.map((color, at) => (matches(at) ? RED : color));
  const taken = new Set([seed]);
  for (const at of taken) {
    for (let k = 0; k < 9; k++) {
      if (area === '4' && k % 2 === 0) continue;
      const [u, v] = [(at % width) + (k % 3) - 1, Math.floor(at / width) + Math.floor(k / 3) - 1];
      if (!wraps && (u < 0 || v < 0 || u >= width || v >= height)) continue;
      const next = ((v + height) % height) * width + ((u + width) % width);
      if (!taken.has(next) && matches(next)) taken.add(next);
    }
  }
  return pixels.map((color, at) => (taken.has(at) ? RED : color));
}

/** Blocks of three greys. Blocks of 64 make one-colour tiles, and some of those are broken up again. */
function blocks(width, height, block, seed) {
  const noise = (x, y) => Math.abs(Math.sin(x * 12.9898 + y * 78.233 + seed) * 43758.5453) % 1;
  return imageOf(width, height, (x, y) => {
    const side = noise(x >> 6, y >> 6) < 0.3 ? 1 : block;
    const value = noise(Math.floor(x / side) + 9, Math.floor(y / side));
    return rgba(0, value < 0.55 ? 100 : value < 0.65 ? 110 : 200, 0);
  });
}

const cases = (side) =>
  fc.record({
    width: side,
    height: side,
    block: fc.constantFrom(1, 5, 32, 64),
    seed: fc.nat(999),
    x: fc.nat(),
    y: fc.nat(),
    area: fc.constantFrom('4', '4', '8', '8', 'everywhere'),
    tolerance: fc.constantFrom(0, 9, 10),
  });

const firstDifference = (a, b) => a.findIndex((color, at) => color !== b[at]);

describe('floodFill', () => {
  test('takes what a pixel-by-pixel search takes', () => {
    const check = ({ width, height, block, seed, x, y, area, tolerance }) => {
      const image = blocks(width, height, block, seed);
      const expected = slowFill(image, x % width, y % height, { area, tolerance });
      const options = { tolerance, connectivity: area === '8' ? 8 : 4, contiguous: area !== 'everywhere' };
      floodFill(image, x % width, y % height, { color: '#f00', ...options });
      expect(firstDifference(image.pixels, expected)).toBe(-1);
    };
    fc.assert(fc.property(cases(fc.integer({ min: 1, max: 40 })), check), { numRuns: 600 });
  });

  test('replaces, and by default stops at a diagonal', () => {
    const image = imageFrom(['.#', '#.']);
    floodFill(image, 1, 0, { color: '#ff000080' });
    expect([...image.pixels]).toEqual([0, rgba(255, 0, 0, 128), BLACK, 0]);
  });

  test('ends when the new colour matches the old', () => {
    const image = imageFrom(['###']);
    floodFill(image, 0, 0, { color: '#000' });
    floodFill(image, 0, 0, { color: '#010101', tolerance: 5 });
    expect([...image.pixels]).toEqual(Array(3).fill(rgba(1, 1, 1)));
  });

  test('fills a comb with more teeth than a call stack has room for', () => {
    const image = imageOf(60_001, 3, (x, y) => (y !== 1 && x % 2 ? BLACK : 0));
    floodFill(image, 0, 0, { color: '#f00' });
    expect(image.pixels.includes(0)).toBe(false);
  });

  test('works on bytes at any offset in their buffer', () => {
    const data = new Uint8ClampedArray(new ArrayBuffer(9), 1, 8);
    floodFill({ width: 2, height: 1, data }, 0, 0, { color: '#01020304' });
    expect([...data]).toEqual([1, 2, 3, 4, 1, 2, 3, 4]);
  });

  test('fills nothing from outside the image', () => {
    const image = new FrameBuffer(2, 2);
    floodFill(image, 2, 0, { color: '#f00' });
    floodFill(image, 0, -1, { color: '#f00' });
    expect([...image.pixels]).toEqual([0, 0, 0, 0]);
  });

  test.each([
    ['x', NaN, { color: '#f00' }],
    ['color', 0, { color: 'red' }],
    ['color', 0, undefined],
    ['tolerance', 0, { color: '#f00', tolerance: -1 }],
    ['connectivity', 0, { color: '#f00', connectivity: 6 }],
  ])('refuses a bad %s by name', (name, x, options) => {
    expect(() => floodFill(new FrameBuffer(1, 1), x, 0, options)).toThrow(new RegExp(`^${name} must be`));
  });
});

describe('the fill tool', () => {
  test('takes what a pixel-by-pixel search takes, across tiles, wrapped edges and selections', () => {
    const check = ({ width, height, block, seed, x, y, area, tolerance }, wraps, selects) => {
      const image = blocks(width, height, block, seed);
      const selection = selects ? imageOf(width, height, (u, v) => (u > 70 && v % 9 ? 0 : BLACK)) : undefined;
      const editor = editorShowing(image, { selection });
      firstColor(editor).value = RED;
      tiled(editor).value = wraps;
      configure(editor, 'fill', { area, tolerance });
      drag(editor, 'fill', [[x % width, y % height]]);
      const allowed = (at) => selection?.pixels[at] !== 0;
      const expected = slowFill(image, x % width, y % height, { area, tolerance, wraps, allowed });
      expect(firstDifference(celPixels(editor).pixels, expected)).toBe(-1);
    };
    const side = fc.constantFrom(1, 7, 64, 65, 128, 140, 200);
    fc.assert(fc.property(cases(side), fc.boolean(), fc.boolean(), check), { numRuns: 200 });
  });

  test('leaves a blank layer as one-colour tiles', () => {
    const editor = blankEditor(4000, 4000);
    drag(editor, 'fill', [[5, 5]]);
    const { picture, focus } = headOf(editor);
    expect(new Set(celOf(picture, focus).rows.flat())).toEqual(new Set([BLACK]));
  });

  test.each([
    ['layer', '#####'],
    ['all', '##...'],
  ])('sampling %s fills %s', (sample, expected) => {
    const { picture } = headOf(editorShowing(imageFrom(['..#..'])));
    const editor = memoryEditor({ ...picture, layers: [...picture.layers, newLayer(2)] });
    configure(editor, 'fill', { sample });
    drag(editor, 'fill', [[0, 0]]);
    expect(sketch(celPixels(editor))).toEqual([expected]);
  });

  test('takes transparent pixels alike, whatever colour they hide', () => {
    const editor = editorShowing(imageOf(3, 1, (x) => rgba(90 * x, 0, 0, 0)));
    drag(editor, 'fill', [[0, 0]]);
    expect(sketch(celPixels(editor))).toEqual(['###']);
  });

  test('with symmetry keeps within each side’s own outline', () => {
    const editor = editorShowing(imageFrom(['...#..#.']));
    mirrorX(editor).value = true;
    drag(editor, 'fill', [[0, 0]]);
    expect(sketch(celPixels(editor))).toEqual(['####..##']);
  });

  test('says why a click outside the selection does nothing', () => {
    const editor = editorShowing(imageFrom(['..']), { selection: imageFrom(['#.']) });
    hold(editor, 'fill', [[1, 0]]);
    expect(liveResult(editor).refusal).toMatch(/outside the selection/);
  });
});
