import { expect, test } from 'vitest';
import { firstColor } from '../../../src/editor/drawing/colors.js';
import { setInk } from '../../../src/editor/drawing/drawing-settings.js';
import { alpha, BLACK, formatColor, parseColor } from '../../../src/pixels/color.js';
import { blankEditor, configure, editorShowing, imageOf, path } from '../../support/drawing.js';
import { celPixels, drag } from '../../support/memory-editor.js';

/** Wu's line from (0, 0) to (5, 1) covers (1, 1) by a fifth, (3, 1) by three fifths and (5, 1) wholly. */
function underSoftLine(backdrop, color, settings) {
  const editor = editorShowing(imageOf(6, 2, () => parseColor(backdrop)));
  firstColor(editor).value = parseColor(color);
  for (const [name, value] of Object.entries(settings)) setInk(editor, name, value);
  configure(editor, 'antialiased-line', { algorithm: 'wu' });
  drag(editor, 'antialiased-line', path('0,0 5,1'));
  return [1, 3, 5].map((x) => formatColor(celPixels(editor).pixels[6 + x]).slice(1)).join(' ');
}

// From ImageMagick 6.9, `-compose` Over, DstOut and Atop with the coverage as the source's alpha, and Blend by the coverage.
test.each([
  ['paint', 'b43cdc', '28c864', '44ac7c 7c74ac b43cdc'],
  ['paint', 'b43cdc', '28c86499', '519f87ad 8c64bad6 b43cdc'],
  ['erase', 'b43cdc', '28c864', '28c864cc 28c86466 00000000'],
  ['erase', 'b43cdc', '28c86499', '28c8647a 28c8643d 00000000'],
  ['lock-alpha', 'b43cdc', '28c864', '44ac7c 7c74ac b43cdc'],
  ['lock-alpha', 'b43cdc', '28c86499', '44ac7c99 7c74ac99 b43cdc99'],
  ['replace', 'b43cdc66', '28c864', '35bb6fe0 5d9491a3 b43cdc66'],
  ['replace', 'b43cdc66', '28c86499', '3cb4758f 6e82a07a b43cdc66'],
])('%s ink of %s changes %s as far as it covers it', (kind, color, backdrop, expected) => {
  expect(underSoftLine(backdrop, color, { kind })).toBe(expected);
});

// From ImageMagick 6.9, Over between `-colorspace RGB` and `-colorspace sRGB`.
test.each([
  ['28c864', '5db788 918bb8 b43cdc'],
  ['28c86499', '6cae95ad 9c7bc3d6 b43cdc'],
])('paint on %s mixes light when asked to', (backdrop, expected) => {
  expect(underSoftLine(backdrop, 'b43cdc', { linearLight: true })).toBe(expected);
});

test('a soft eraser takes away just what a soft pencil lays down', () => {
  const alphasAfter = (tool, editor) => {
    configure(editor, tool, { algorithm: 'wu' });
    drag(editor, tool, path('1,1 10,4'));
    return [...celPixels(editor).pixels].map(alpha);
  };
  const laid = alphasAfter('pencil', blankEditor(12, 6));
  const left = alphasAfter('eraser', editorShowing(imageOf(12, 6, () => BLACK)));
  expect(laid.filter((level) => level > 0 && level < 255).length).toBeGreaterThan(5);
  expect(left).toEqual(laid.map((level) => 255 - level));
});
