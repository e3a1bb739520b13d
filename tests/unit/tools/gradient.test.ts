import { expect, test } from 'vitest';
import { firstColor, secondColor } from '../../../src/editor/drawing/colors.js';
import { mirrorX, setInk, tiled } from '../../../src/editor/drawing/drawing-settings.js';
import { red, rgba, TRANSPARENT, WHITE } from '../../../src/pixels/color.js';
import { blankEditor, configure, editorShowing, imageFrom, path } from '../../support/drawing.js';
import { celPixels, drag, sketch } from '../../support/memory-editor.js';

function levels(editor, points) {
  drag(editor, 'gradient', path(points));
  return [...celPixels(editor).pixels].map(red);
}

test('a gradient runs evenly from the first colour to the second, and is flat beyond', () => {
  expect(levels(blankEditor(8, 1), '1,0 6,0')).toEqual([0, 0, 51, 102, 153, 204, 255, 255]);
});

test('in linear light the middle of black and white is 188', () => {
  const editor = blankEditor(3, 1);
  setInk(editor, 'linearLight', true);
  expect(levels(editor, '0,0 2,0')).toEqual([0, 188, 255]);
});

test('a radial gradient follows the distance from its start', () => {
  const editor = blankEditor(6, 5);
  configure(editor, 'gradient', { shape: 'radial' });
  const shown = levels(editor, '0,0 10,0');
  expect([shown[2], shown[2 * 6], shown[4 * 6 + 3], shown[5]]).toEqual([51, 51, 128, 128]);
});

test('a fade to transparent keeps its hue', () => {
  const editor = blankEditor(4, 1);
  firstColor(editor).value = rgba(255, 0, 0);
  secondColor(editor).value = TRANSPARENT;
  drag(editor, 'gradient', path('0,0 3,0'));
  expect([...celPixels(editor).pixels]).toEqual([...[255, 170, 85].map((a) => rgba(255, 0, 0, a)), 0]);
});

test('a dithered gradient has two colours, in the right proportion all along', () => {
  const editor = blankEditor(64, 8);
  configure(editor, 'gradient', { blend: '8' });
  const shown = levels(editor, '0,0 63,0');
  expect(new Set(shown)).toEqual(new Set([0, 255]));
  for (let block = 0; block < 8; block++) {
    const white = shown.filter((level, at) => level && (at % 64) >> 3 === block).length;
    expect(Math.abs(white - (8 * block + 4))).toBeLessThanOrEqual(2);
  }
});

test('kept in the palette, a smooth gradient is bands of palette colours', () => {
  const editor = editorShowing(imageFrom(['......']), { palette: [rgba(128, 128, 128), WHITE] });
  setInk(editor, 'paletteOnly', true);
  expect(levels(editor, '0,0 5,0')).toEqual([0, 0, 128, 128, 255, 255]);
});

test('a gradient takes the area where it starts, or the whole layer', () => {
  const editor = editorShowing(imageFrom(['..#..']));
  drag(editor, 'gradient', path('-3,0 4,0'));
  expect(sketch(celPixels(editor))).toEqual(['###..']);
  configure(editor, 'gradient', { area: 'whole' });
  expect(levels(editor, '0,0 5,0')).toEqual([0, 51, 102, 153, 204]);
});

test('symmetry mirrors a gradient from the side it was drawn on', () => {
  const editor = blankEditor(8, 1);
  mirrorX(editor).value = true;
  expect(levels(editor, '7,0 4,0')).toEqual([0, 85, 170, 255, 255, 170, 85, 0]);
});

test('a tiled radial gradient wraps around the edge', () => {
  const editor = blankEditor(8, 1);
  tiled(editor).value = true;
  configure(editor, 'gradient', { shape: 'radial' });
  expect(levels(editor, '0,0 3,0')).toEqual([0, 85, 170, 255, 255, 255, 170, 85]);
});
