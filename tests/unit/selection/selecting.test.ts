import { expect, test } from 'vitest';
import { selectionOf } from '../../../src/document/picture.js';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { firstColor } from '../../../src/editor/drawing/colors.js';
import { endStroke, extendStroke, liveResult } from '../../../src/editor/drawing/gesture.js';
import { setOption } from '../../../src/editor/drawing/tool-settings.js';
import { colorOf, letteredEditor, letters, selected } from '../../support/lettered.js';
import { drag, hold, NO_KEYS, toolNamed } from '../../support/memory-editor.js';

const blank = () => letteredEditor('..... ..... ..... ..... .....');
const box = (editor, x0, y0, x1, y1, keys?) =>
  drag(
    editor,
    'marquee',
    [
      [x0, y0],
      [x1, y1],
    ],
    keys,
  );

test('the marquee selects its box, from any corner and clipped to the picture', () => {
  const editor = blank();
  box(editor, 9, 2, 3, -4);
  expect(selected(editor)).toBe('...## ...## ...## ..... .....');
  expect(headOf(editor).step.label).toBe('Select · Marquee');
});

test('the oval and the lasso select their insides and their outlines', () => {
  const editor = blank();
  drag(editor, 'oval-marquee', [
    [0, 0],
    [4, 4],
  ]);
  expect(selected(editor)).toBe('.###. ##### ##### ##### .###.');
  drag(editor, 'lasso', [
    [0, 0],
    [4, 4],
    [0, 4],
  ]);
  expect(selected(editor)).toBe('#.... ##... ###.. ####. #####');
});

test.each([
  [{ shift: true }, '###.. ##### ##### ..... .....'],
  [{ alt: true }, '###.. #.... #.... ..... .....'],
  [{ shift: true, alt: true }, '###.. #.... #.... ..... .....'],
  [{ shift: true, mod: true }, '..... .##.. .##.. ..... .....'],
])('with %o held, a second box joins the first', (keys, expected) => {
  const editor = blank();
  box(editor, 0, 0, 2, 2);
  box(editor, 1, 1, 4, 2, keys);
  expect(selected(editor)).toBe(expected);
});

test('Shift still adds when it is let go before the button', () => {
  const editor = blank();
  box(editor, 0, 0, 1, 0);
  hold(editor, 'marquee', [[0, 4]], { shift: true });
  liveResult(editor);
  extendStroke(editor, [{ x: 2, y: 4 }], NO_KEYS);
  endStroke(editor);
  expect(selected(editor)).toBe('##... ..... ..... ..... ###..');
});

test('with nothing to add to, Shift makes a square', () => {
  const editor = blank();
  box(editor, 0, 0, 4, 1, { shift: true });
  expect(selected(editor)).toBe('##... ##... ..... ..... .....');
});

test('a click, or subtracting everything, leaves no selection', () => {
  const editor = blank();
  box(editor, 0, 0, 2, 2);
  box(editor, 4, 4, 4, 4);
  expect(selectionOf(headOf(editor).picture)).toBeUndefined();
  box(editor, 0, 0, 2, 2);
  box(editor, 0, 0, 4, 4, { alt: true });
  expect(selectionOf(headOf(editor).picture)).toBeUndefined();
});

test.each([
  ['4', '##.. .... ....'],
  ['8', '##.. ..#. ....'],
  ['everywhere', '##.. ..#. #...'],
])('the wand takes the area “%s”, whatever was selected before', (area, expected) => {
  const editor = letteredEditor('aab. ..a. a...');
  box(editor, 3, 0, 3, 2);
  setOption(editor, toolNamed('wand'), 'area', area);
  drag(editor, 'wand', [[0, 0]]);
  expect(selected(editor)).toBe(expected);
});

test('invert, grow, shrink and shift change the selection and no pixel', async () => {
  const editor = letteredEditor('a.... ..... ..b.. ..... .....');
  await runCommand(editor, 'select-content');
  expect(selected(editor)).toBe('#.... ..... ..#.. ..... .....');
  await runCommand(editor, 'grow-selection');
  expect(selected(editor)).toBe('##... ####. .###. .###. .....');
  await runCommand(editor, 'shrink-selection');
  await runCommand(editor, 'shift-selection-right');
  await runCommand(editor, 'invert-selection');
  expect(selected(editor)).toBe('##### ##### ###.# ##### #####');
  expect(letters(editor)).toBe('a.... ..... ..b.. ..... .....');
});

test('inverting everything leaves no selection', async () => {
  const editor = blank();
  await runCommand(editor, 'select-all');
  await runCommand(editor, 'invert-selection');
  expect(selectionOf(headOf(editor).picture)).toBeUndefined();
});

test('Reselect brings back the selection that was dropped some steps ago', async () => {
  const editor = blank();
  box(editor, 1, 1, 2, 1);
  await runCommand(editor, 'deselect');
  drag(editor, 'pencil', [[4, 4]]);
  await runCommand(editor, 'reselect');
  expect(selected(editor)).toBe('..... .##.. ..... ..... .....');
});

test('stroke, fill and clear keep to the selection', async () => {
  const editor = letteredEditor('aaaa aaaa aaaa');
  firstColor(editor).value = colorOf('b');
  box(editor, 0, 0, 2, 2);
  await runCommand(editor, 'stroke-selection');
  expect(letters(editor)).toBe('bbba baba bbba');
  await runCommand(editor, 'paint-selection');
  expect(letters(editor)).toBe('bbba bbba bbba');
  await runCommand(editor, 'clear');
  expect(letters(editor)).toBe('...a ...a ...a');
});
