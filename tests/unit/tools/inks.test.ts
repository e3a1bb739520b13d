import { expect, test } from 'vitest';
import { newLayer } from '../../../src/document/picture.js';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { firstColor, secondColor } from '../../../src/editor/drawing/colors.js';
import { inkOf, setInk } from '../../../src/editor/drawing/drawing-settings.js';
import { BLACK, formatColor, parseColor, WHITE } from '../../../src/pixels/color.js';
import { blankEditor, configure, editorShowing, imageFrom, imageOf, path } from '../../support/drawing.js';
import { celPixels, drag, memoryEditor, sketch } from '../../support/memory-editor.js';

const colors = (text) => text.split(' ').map(parseColor);
const shown = (editor) => [...celPixels(editor).pixels].map((color) => formatColor(color).slice(1)).join(' ');
const rowOf = (text, extras) =>
  editorShowing(
    imageOf(colors(text).length, 1, (x) => colors(text)[x]),
    extras,
  );

test.each([
  ['paint', 'ff000080 80007f aa0055c0'],
  ['replace', 'ff000080 ff000080 ff000080'],
  ['erase', '00000000 00000000 00000000'],
  ['lock-alpha', '00000000 80007f 80007f80'],
])('half-transparent red, as %s ink, gives %s', async (kind, expected) => {
  const editor = rowOf('0000 00f 0000ff80');
  firstColor(editor).value = parseColor('#ff000080');
  await runCommand(editor, `ink-${kind}`);
  drag(editor, 'line', path('0,0 2,0'));
  expect(shown(editor)).toBe(expected);
});

test('painting with the transparent colour erases', () => {
  const editor = rowOf('00f');
  firstColor(editor).value = 0;
  drag(editor, 'pencil', path('0,0'));
  expect(shown(editor)).toBe('00000000');
});

test.each([
  ['50', ['#.#.', '.#.#', '#.#.']],
  ['25', ['#.#.', '....', '#.#.']],
  ['75', ['####', '.#.#', '####']],
])('the %s percent dither pattern is fixed to the picture', (density, expected) => {
  const editor = blankEditor(4, 3);
  setInk(editor, 'kind', 'dither');
  setInk(editor, 'density', density);
  drag(editor, 'fill', path('1,2'));
  expect(sketch(celPixels(editor))).toEqual(expected);
});

test('a two-colour dither fills its gaps with the other colour', () => {
  const editor = blankEditor(2, 1);
  setInk(editor, 'kind', 'dither');
  setInk(editor, 'twoColors', true);
  drag(editor, 'pencil', path('0,0 1,0'));
  expect(shown(editor)).toBe('000000 ffffff');
});

test('shading moves each pixel one step a stroke, keeping its hue and its alpha', () => {
  const editor = rowOf('d93644 3a72e080 94949e 000000 0000');
  setInk(editor, 'kind', 'shade');
  drag(editor, 'pencil', path('0,0 4,0 0,0'));
  expect(shown(editor)).toBe('7a1f2e 213a8580 6b6b76 000000 00000000');
  drag(editor, 'pencil', path('0,0 4,0'), { secondary: true });
  expect(shown(editor)).toBe('d93644 3a72e080 94949e 26262e 00000000');
});

test('every hue of the starting palette shades from its middle to its own dark and light', () => {
  const { palette } = headOf(blankEditor(1, 1)).picture;
  for (const [secondary, first] of [
    [false, 8],
    [true, 24],
  ]) {
    const editor = editorShowing(imageOf(8, 1, (x) => palette[16 + x]));
    setInk(editor, 'kind', 'shade');
    drag(editor, 'pencil', path('0,0 7,0'), { secondary });
    expect([...celPixels(editor).pixels]).toEqual(palette.slice(first, first + 8));
  }
});

test('shading between the two colours follows the palette’s order and spares the rest', () => {
  const editor = rowOf('f00 0f0 00f ff0 123', { palette: colors('f00 0f0 00f ff0') });
  [firstColor(editor).value, secondColor(editor).value] = colors('00f f00');
  setInk(editor, 'kind', 'shade');
  setInk(editor, 'ramp', 'range');
  drag(editor, 'pencil', path('0,0 4,0'));
  expect(shown(editor)).toBe('00ff00 0000ff 0000ff ffff00 112233');
});

test.each([
  [false, '7f7f7f'],
  [true, 'bbbbbb'],
])('with linear light %s, black that covers half of white gives %s', (linearLight, expected) => {
  const editor = editorShowing(imageOf(3, 2, () => WHITE));
  setInk(editor, 'linearLight', linearLight);
  drag(editor, 'antialiased-line', path('0,0 2,1'));
  expect(shown(editor).split(' ')[1]).toBe(expected);
});

test('soft pixels can keep to the palette, and still be soft', () => {
  const palette = colors('555 aaa f00');
  const editor = editorShowing(
    imageOf(20, 20, (x) => (x < 10 ? WHITE : 0)),
    { palette },
  );
  setInk(editor, 'paletteOnly', true);
  configure(editor, 'circle', { algorithm: 'wu' });
  drag(editor, 'circle', path('1,1 18,18'));
  expect(new Set(celPixels(editor).pixels)).toEqual(new Set([0, WHITE, BLACK, palette[0], palette[1]]));
});

test.each([
  ['all', BLACK],
  ['layer', 0],
])('the picker can sample %s', (sample, expected) => {
  const { picture } = headOf(editorShowing(imageFrom(['#'])));
  const editor = memoryEditor({ ...picture, layers: [...picture.layers, newLayer(2)] });
  firstColor(editor).value = WHITE;
  configure(editor, 'picker', { sample });
  drag(editor, 'picker', path('0,0'));
  expect(firstColor(editor).value).toBe(expected);
});

test('a stored ink that is not known falls back to paint', () => {
  const preferences = new Map([['ink', { kind: 'glitter', linearLight: true }]]);
  expect(inkOf(memoryEditor(undefined, { preferences }))).toMatchObject({ kind: 'paint', linearLight: true });
});
