import fc from 'fast-check';
import { expect, test } from 'vitest';
import { celOf } from '../../../src/document/picture.js';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { firstColor } from '../../../src/editor/drawing/colors.js';
import {
  axesOf,
  mirrorX,
  mirrorY,
  moveAxes,
  setInk,
  tiled,
} from '../../../src/editor/drawing/drawing-settings.js';
import { contextFor } from '../../../src/editor/drawing/tool-context.js';
import { alpha, BLACK, rgba } from '../../../src/pixels/color.js';
import { rasterize } from '../../../src/raster/results.js';
import { inkFor } from '../../../src/paint/ink.js';
import { inkKinds } from '../../../src/paint/ink-settings.js';
import { Painter } from '../../../src/paint/painter.js';
import { blankEditor, configure, editorShowing, imageFrom, imageOf, path } from '../../support/drawing.js';
import { celPixels, drag, sketch, toolNamed } from '../../support/memory-editor.js';

const contextOf = (editor, tool) => contextFor(editor, { tool: toolNamed(tool), secondary: false });

test('symmetry and tiling give the greatest coverage of all images of the shape', () => {
  const coordinate = fc.integer({ min: -40, max: 110 });
  const axis = fc.option(
    fc.integer({ min: 1, max: 39 }).map((halves) => halves / 2),
    { nil: undefined },
  );
  const check = (cx, cy, r, fill, wraps, axisX, axisY) => {
    const [width, height] = [70, 20];
    const editor = blankEditor(width, height);
    configure(editor, 'circle', { algorithm: 'wu', fill });
    const shape = { kind: 'circle', cx, cy, r };
    const context = { ...contextOf(editor, 'circle'), drawing: { tiled: wraps, axisX, axisY } };
    const expected = new Uint32Array(width * height);
    for (const { x, y, coverage } of rasterize(shape, 'wu', { fill })) {
      for (let u of [x, axisX ? axisX - (x + 0.5 - axisX) - 0.5 : x]) {
        for (let v of [y, axisY ? axisY - (y + 0.5 - axisY) - 0.5 : y]) {
          if (wraps) [u, v] = [(u + 100 * width) % width, (v + 100 * height) % height];
          if (u >= 0 && v >= 0 && u < width && v < height)
            expected[v * width + u] = Math.max(expected[v * width + u], Math.round(coverage * 255));
        }
      }
    }
    const { pixels } = celPixels(editor, new Painter(context).add(shape).picture());
    expect(pixels.findIndex((color, at) => alpha(color) !== expected[at])).toBe(-1);
  };
  fc.assert(fc.property(coordinate, coordinate, fc.nat(45), fc.boolean(), fc.boolean(), axis, axis, check));
});

test.each(inkKinds.map(({ value }) => value))('whole tiles of %s ink equal inking each pixel', (kind) => {
  for (const color of [rgba(200, 40, 40), rgba(200, 40, 40, 99)]) {
    const image = imageOf(260, 200, (x, y) => (x < 128 ? rgba(58, 114, 224) : rgba(x, y, 7, y)));
    const selection = imageOf(260, 200, (x, y) => (y < 128 || x % 3 ? BLACK : 0));
    const editor = editorShowing(image, { selection });
    firstColor(editor).value = color;
    setInk(editor, 'kind', kind);
    configure(editor, 'circle', { algorithm: 'wu', fill: true });
    const context = contextOf(editor, 'circle');
    const shape = { kind: 'circle', cx: 128, cy: 100, r: 120 };
    const ink = inkFor(context);
    for (const { x, y, coverage } of rasterize(shape, 'wu', { fill: true })) {
      if (selection.getPixel(x, y) && coverage >= 0.5 / 255)
        image.setPixel(x, y, ink(image.getPixel(x, y), Math.round(coverage * 255), x, y));
    }
    const { pixels } = celPixels(editor, new Painter(context).add(shape).picture());
    expect(pixels.findIndex((pixel, at) => pixel !== image.pixels[at])).toBe(-1);
  }
});

test('the inside of a large filled circle is one-colour tiles', () => {
  const editor = blankEditor(400, 400);
  configure(editor, 'circle', { fill: true });
  drag(editor, 'circle', path('0,0 399,399'));
  const { picture, focus } = headOf(editor);
  expect(celOf(picture, focus).rows[2].slice(1, 5)).toEqual(Array(4).fill(BLACK));
});

test('a stroke that changes no pixel makes no undo step', () => {
  const editor = editorShowing(imageFrom(['##']));
  const before = headOf(editor).step;
  drag(editor, 'pencil', path('0,0 1,0'));
  drag(editor, 'fill', path('0,0'));
  expect(headOf(editor).step).toBe(before);
});

test('half-transparent ink does not darken on the axes', () => {
  const editor = blankEditor(3, 3);
  firstColor(editor).value = rgba(0, 0, 0, 100);
  mirrorX(editor).value = mirrorY(editor).value = true;
  drag(editor, 'pencil', path('0,0 1,1'));
  expect([...celPixels(editor).pixels].map(alpha)).toEqual([100, 0, 100, 0, 100, 0, 100, 0, 100]);
});

test('an axis moves by half pixels, stays on the picture and can be centred again', async () => {
  const editor = blankEditor(8, 1);
  await runCommand(editor, 'mirror-x');
  moveAxes(editor, { x: 2.4 });
  drag(editor, 'pencil', path('1,0'));
  expect(sketch(celPixels(editor))).toEqual(['.#.#....']);
  moveAxes(editor, { x: 99 });
  expect(axesOf(editor).x).toBe(7.5);
  await runCommand(editor, 'centre-axes');
  expect(axesOf(editor).x).toBe(4);
});

test('the selection cuts mirror images and wrapped strokes too', () => {
  const editor = editorShowing(imageFrom(['......']), { selection: imageFrom(['#####.']) });
  mirrorX(editor).value = tiled(editor).value = true;
  drag(editor, 'pencil', path('6,0 7,0'));
  expect(sketch(celPixels(editor))).toEqual(['##..#.']);
});
