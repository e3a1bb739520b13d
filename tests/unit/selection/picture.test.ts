import { expect, test } from 'vitest';
import { celOf, newPicture } from '../../../src/document/picture.js';
import { anchoredArea, reframePicture, scalePicture } from '../../../src/document/reshape.js';
import { replacing } from '../../../src/document/color/recolor.js';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { transact } from '../../../src/editor/core/transact.js';
import { notice } from '../../../src/editor/core/notices.js';
import { progress } from '../../../src/editor/core/progress.js';
import { outlining, rangeOfScope, recoloring } from '../../../src/editor/edits/retouching.js';
import { readSurface } from '../../../src/pixels/surface.js';
import { finish } from '../../../src/pixels/work.js';
import { raceClock } from '../../support/clock.js';
import {
  colorOf,
  letteredEditor,
  letteredSurface,
  letters,
  lettersIn,
  pictureOf,
  selected,
} from '../../support/lettered.js';
import { drag, memoryEditor } from '../../support/memory-editor.js';

const celsOf = ({ layers, frames, ...rest }) =>
  frames.flatMap((frame) => layers.map((layer) => celOf(rest, { layerId: layer.id, frameId: frame.id })));
const allLetters = (picture) => celsOf(picture).map((cel) => lettersIn(readSurface(cel)));

async function twoByTwo(text) {
  const editor = letteredEditor(text);
  await runCommand(editor, 'duplicate-layer');
  await runCommand(editor, 'duplicate-frame');
  return editor;
}

test.each([
  ['flip-picture-horizontally', 'cba fed'],
  ['flip-picture-vertically', 'def abc'],
  ['rotate-picture-right', 'da eb fc'],
  ['rotate-picture-left', 'cf be ad'],
  ['rotate-picture-half', 'fed cba'],
])('%s acts on every layer and frame in one step, and shared cels stay shared', async (id, expected) => {
  const editor = await twoByTwo('abc def');
  await runCommand(editor, id);
  expect(allLetters(headOf(editor).picture)).toEqual(Array(4).fill(expected));
  expect(new Set(celsOf(headOf(editor).picture)).size).toBe(1);
  await runCommand(editor, 'undo');
  expect(allLetters(headOf(editor).picture)).toEqual(Array(4).fill('abc def'));
  expect(new Set(celsOf(headOf(editor).picture)).size).toBe(1);
});

test('the selection turns with the picture', async () => {
  const editor = letteredEditor('abc def');
  drag(editor, 'marquee', [
    [0, 0],
    [1, 0],
  ]);
  await runCommand(editor, 'rotate-picture-right');
  expect(selected(editor)).toBe('.# .# ..');
});

test.each([
  [0, 0, 4, 3, 'ab.. cd.. ....'],
  [0.5, 0.5, 4, 4, '.... .ab. .cd. ....'],
  [1, 1, 3, 3, '... .ab .cd'],
  [1, 0, 1, 1, 'b'],
])('anchored at (%d, %d), a canvas of %d × %d keeps the pixels there', (x, y, width, height, expected) => {
  const picture = pictureOf(letteredSurface('ab cd'));
  const area = anchoredArea(picture, { width, height }, { x, y });
  expect(allLetters(finish(reframePicture(picture, area)))).toEqual([expected]);
});

test('Trim keeps what any frame holds, and drops a plain background’s margin', async () => {
  const editor = letteredEditor('zzzzz zazzz zzzzz zzzzz');
  await runCommand(editor, 'add-frame');
  drag(editor, 'pencil', [[3, 2]]);
  await runCommand(editor, 'trim');
  expect(allLetters(headOf(editor).picture)[0]).toBe('azz zzz');
});

test('Trim says so when there is nothing to trim', async () => {
  const editor = letteredEditor('.. ..');
  await runCommand(editor, 'trim');
  expect([letters(editor), notice(editor).value.text]).toEqual([
    '.. ..',
    expect.stringContaining('all background'),
  ]);
});

test('a size past a limit is refused before any work', () => {
  const picture = pictureOf(letteredSurface('ab'));
  expect(() => scalePicture(picture, { width: 16_385, height: 1 }).next()).toThrow('16,384');
  expect(() => reframePicture(picture, { x: 0, y: 0, width: 9000, height: 9000 }).next()).toThrow(
    '67 million',
  );
  const surfaces = new Map([1, 2, 3, 4, 5].map((frame) => [`1:${frame}`, letteredSurface('ab')]));
  expect(() => scalePicture({ ...picture, surfaces }, { width: 8192, height: 8192 }).next()).toThrow('1 GiB');
});

function retouched(editor, retouch, scope = 'picture') {
  const head = headOf(editor);
  return allLetters(finish(retouch(head, rangeOfScope(editor, scope))));
}

test.each([
  [{ inside: false, corners: false }, '.ooo. oaaao oaaao oaaao .ooo.'],
  [{ inside: false, corners: true }, 'ooooo oaaao oaaao oaaao ooooo'],
  [{ inside: true, corners: false }, '..... .ooo. .oao. .ooo. .....'],
])('an outline with %o', (options, expected) => {
  const editor = letteredEditor('..... .aaa. .aaa. .aaa. .....');
  expect(retouched(editor, outlining({ color: colorOf('o') }, options))).toEqual([expected]);
});

test('a colour is replaced within the tolerance, the selection and the unlocked layers', async () => {
  const editor = await twoByTwo('abca');
  const replace = (tolerance) => recoloring(replacing(colorOf('a'), colorOf('z'), tolerance));
  expect(retouched(editor, replace(0), 'cel')).toEqual(['abca', 'abca', 'abca', 'zbcz']);
  drag(editor, 'marquee', [
    [0, 0],
    [2, 0],
  ]);
  await runCommand(editor, 'lock-layer');
  expect(retouched(editor, replace(1))).toEqual(['zzca', 'abca', 'zzca', 'abca']);
  expect(() => retouched(editor, replace(0), 'layer')).toThrow('is locked');
});

test('a long edit shows progress, and changes nothing when cancelled', async () => {
  const editor = memoryEditor(newPicture({ width: 8, height: 8 }));
  const before = headOf(editor);
  progress(editor).subscribe((shown) => shown?.cancel());
  raceClock();
  const endless = transact(editor, 'Ponder', function* () {
    for (;;) yield;
  });
  await expect(endless).rejects.toThrow('Ponder was cancelled');
  expect(headOf(editor)).toBe(before);
});
