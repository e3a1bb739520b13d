import { expect, test } from 'vitest';
import { indexedExactly } from '../../../src/document/color/color-mode.js';
import { replacing } from '../../../src/document/color/recolor.js';
import { reframePicture, scalePicture } from '../../../src/document/reshape.js';
import { headOf, isEnabled, runCommand } from '../../../src/editor/core/actions.js';
import { notice } from '../../../src/editor/core/notices.js';
import { transact } from '../../../src/editor/core/transact.js';
import { firstColor } from '../../../src/editor/drawing/colors.js';
import { takeTile } from '../../../src/editor/drawing/tile-in-hand.js';
import { recoloring, retouch } from '../../../src/editor/edits/retouching.js';
import { finish } from '../../../src/pixels/work.js';
import { path } from '../../support/drawing.js';
import { colorOf, letteredEditor, letters } from '../../support/lettered.js';
import { drag, memoryEditor } from '../../support/memory-editor.js';
import { expectAgreement, tiledEditor, tileLetters } from '../../support/tilemaps.js';

/** One tile in all eight ways, another tile, and an empty cell. */
const MAP = 'abbacddcef cddcabbagh cabdacdb.. dbacbdca..';

const edit = (editor, alter) => transact(editor, 'Edit', ({ picture }) => alter(picture));

test.each([
  'flip-picture-horizontally',
  'flip-picture-vertically',
  'rotate-picture-right',
  'rotate-picture-left',
  'rotate-picture-half',
  'flip-horizontally',
  'flip-vertically',
])('%s gives the pixels that it gives a plain layer, and no more tiles', async (id) => {
  const [editor, plain] = [await tiledEditor(MAP), letteredEditor(MAP)];
  for (const one of [editor, plain]) await runCommand(one, id);
  expect([letters(editor), tileLetters(editor).length]).toEqual([letters(plain), 2]);
  expectAgreement(headOf(editor).picture);
});

test('turning the picture turns tiles that are not square, and their offset', async () => {
  const editor = await tiledEditor('xabab', { x: 1, height: 1 });
  await runCommand(editor, 'rotate-picture-left');
  expect([letters(editor), tileLetters(editor)]).toEqual(['b a b a x', ['x .', 'b a']]);
});

test.each([
  [20, 8, 2],
  [15, 6, undefined],
  [30, 4, undefined],
  [13, 7, undefined],
  [3, 1, undefined],
])(
  'scaling to %i × %i gives the pixels of a plain layer, with no editor to mend them',
  async (width, height, count) => {
    const [scaled, plain] = [await tiledEditor(MAP), letteredEditor(MAP)].map((editor) =>
      memoryEditor(finish(scalePicture(headOf(editor).picture, { width, height }))),
    );
    expect(letters(scaled)).toBe(letters(plain));
    expectAgreement(headOf(scaled).picture);
    if (count) expect(tileLetters(scaled)).toHaveLength(count);
  },
);

test('cropping keeps the cells off the canvas, which follow their tiles and come back', async () => {
  const editor = await tiledEditor('ababab', { height: 1 });
  await edit(editor, (picture) => reframePicture(picture, { x: 3, y: 0, width: 2, height: 1 }));
  firstColor(editor).value = colorOf('x');
  drag(editor, 'pencil', path('0,0'));
  await runCommand(editor, 'reveal-outside');
  expect(letters(editor)).toBe('axaxa');
});

test('moving the layer moves its grid, and makes no tiles', async () => {
  const editor = await tiledEditor('abab', { height: 1 });
  drag(editor, 'move', path('0,0 3,0'));
  expect([letters(editor), tileLetters(editor)]).toEqual(['...a', ['ab']]);
  await runCommand(editor, 'tiles-to-pixels');
  drag(editor, 'move', path('3,0 0,0'));
  expect(letters(editor)).toBe('abab');
});

test('a selection that is moved on and on harms no other use, and leaves no tiles behind', async () => {
  const editor = await tiledEditor('abab....', { height: 1 });
  drag(editor, 'marquee', path('2,0 3,0'));
  for (let step = 0; step < 4; step++) await runCommand(editor, 'nudge-right');
  expect([letters(editor), tileLetters(editor)]).toEqual(['ab....ab', ['ab']]);
});

test('a selection flipped inside one cell changes every use', async () => {
  const editor = await tiledEditor('abcabc', { width: 3, height: 1 });
  drag(editor, 'marquee', path('0,0 1,0'));
  await runCommand(editor, 'flip-horizontally');
  expect(letters(editor)).toBe('bacbac');
});

test('deleting whole cells empties them, and leaves their tile', async () => {
  const editor = await tiledEditor('abab', { height: 1 });
  drag(editor, 'marquee', path('0,0 1,0'));
  await runCommand(editor, 'clear');
  expect([letters(editor), tileLetters(editor)]).toEqual(['..ab', ['ab']]);
});

test('replacing a colour changes the tiles in place, whichever way painting is set', async () => {
  const editor = await tiledEditor(MAP);
  await runCommand(editor, 'tile-edits-new');
  await retouch(editor, 'Replace', recoloring(replacing(colorOf('a'), colorOf('x'), 0)), 'picture');
  expect([letters(editor), tileLetters(editor)]).toEqual([MAP.replaceAll('a', 'x'), ['xb cd', 'ef gh']]);
});

test.each([
  ['everywhere', 'xbxbcb'],
  ['new', 'xbabcb'],
])('replacing a colour in a part of the map edits tiles as painting does: %s', async (edits, expected) => {
  const editor = await tiledEditor('ababcb', { height: 1 });
  await runCommand(editor, `tile-edits-${edits}`);
  drag(editor, 'marquee', path('0,0 1,0'));
  await retouch(editor, 'Replace', recoloring(replacing(colorOf('a'), colorOf('x'), 0)), 'picture');
  expect(letters(editor)).toBe(expected);
  expectAgreement(headOf(editor).picture);
});

test.each([1, 2, 6])(
  'any run of commands and strokes leaves pixels and tiles in agreement (%i)',
  async (seed) => {
    const editor = await tiledEditor(MAP, { x: seed % 2, width: 2 + Number(seed > 4) });
    if (seed % 3 === 0) await edit(editor, indexedExactly);
    const random = (count) => (seed = (seed * 48_271) % 2_147_483_647) % count;
    const pick = (list) => list[random(list.length)];
    const commands = editor.commands.filter(({ id }) => !/^(tool-|zoom|play|split)/.test(id));
    const tools = ['pencil', 'eraser', 'antialiased-line', 'fill', 'gradient', 'marquee', 'move', 'ellipse'];
    for (let step = 0; step < 250; step++) {
      if (!headOf(editor).picture.tilesets) await runCommand(editor, 'undo');
      const { width, height, layers } = headOf(editor).picture;
      const tilemap = layers.find(({ kind }) => kind === 'tilemap');
      if (tilemap && random(3) === 0) editor.document.value.focusOn({ layerId: tilemap.id });
      let done = pick(tools);
      if (random(2))
        await runCommand(editor, (done = pick(commands.filter((one) => isEnabled(editor, one))).id));
      else {
        if (random(3)) firstColor(editor).value = colorOf(pick([...'axyz']));
        else takeTile(editor, random(4));
        drag(
          editor,
          done,
          [0, 1].map(() => [random(width + 2) - 1, random(height + 2) - 1]),
        );
      }
      expectAgreement(headOf(editor).picture, `Step ${step}, ${done}`);
      expect(notice(editor).value?.text ?? '').not.toMatch(/damaged|undefined|not a function/);
    }
  },
);
