import { expect, test } from 'vitest';
import { indexPixel } from '../../../src/document/color/indexed.js';
import { newPicture, withCel } from '../../../src/document/picture.js';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { notice } from '../../../src/editor/core/notices.js';
import { currentTool, setOption } from '../../../src/editor/drawing/tool-settings.js';
import { setGrid } from '../../../src/editor/edits/grid-actions.js';
import { BLACK, rgba, TRANSPARENT } from '../../../src/pixels/color.js';
import { surfaceFrom } from '../../../src/pixels/surface.js';
import { blankEditor, editorShowing, imageOf, path } from '../../support/drawing.js';
import { drag, celPixels, memoryEditor } from '../../support/memory-editor.js';

const COLORS = {
  '.': TRANSPARENT,
  r: rgba(255, 0, 0),
  g: rgba(0, 255, 0),
  k: BLACK,
  h: rgba(0, 0, 255, 100),
};

const row = (editor, y) =>
  [...celPixels(editor).pixels.slice(8 * y, 8 * y + 8)]
    .map((pixel) => Object.keys(COLORS).find((letter) => COLORS[letter] === pixel) ?? '?')
    .join('');

/** Its first row holds `taken`, which becomes the stamp. The second is for printing on. */
async function stamping(taken, options = {}) {
  const editor = editorShowing(imageOf(8, 2, (x, y) => COLORS[(y === 0 && taken[x]) || '.']));
  drag(editor, 'marquee', path(`0,0 ${taken.length - 1},0`));
  await runCommand(editor, 'make-stamp');
  for (const [id, value] of Object.entries(options)) setOption(editor, currentTool(editor), id, value);
  return editor;
}

const stamp = (editor, points) => drag(editor, 'stamp', path(points));

test.each([
  ['its own colours', 'r.g', {}, [], '4,1', '...r.g..'],
  ['the colour in hand', 'r.g', { colors: 'ink' }, [], '4,1', '...k.k..'],
  ['later prints over earlier', 'rg', {}, [], '2,1 5,1', '.rrrrg..'],
  ['spaced prints', 'rg', { spacing: 3 }, [], '1,1 7,1', 'rg.rg.rg'],
  ['a pattern that stands still', 'rg.', { aligned: true }, [], '2,1 6,1', '.g.rg.rg'],
  ['translucent pixels once', 'hh', {}, [], '1,1 4,1', 'hhhhh...'],
  ['a flipped mirror image', 'rg', {}, ['mirror-x'], '2,1', '.rg..gr.'],
  ['round the edge of a tiling', 'rgk', {}, ['tiled'], '7,1', 'k.....rg'],
])('a stamp paints %s', async (_, taken, options, commands, points, expected) => {
  const editor = await stamping(taken, options);
  for (const command of commands) await runCommand(editor, command);
  stamp(editor, points);
  expect(row(editor, 1)).toBe(expected);
  await runCommand(editor, 'undo');
  expect(row(editor, 1)).toBe('........');
});

test('a stamp that is taken up again keeps inside the selection and snaps to the grid', async () => {
  const editor = await stamping('rg');
  await runCommand(editor, 'tool-marquee');
  drag(editor, 'marquee', path('0,1 6,1'));
  await setGrid(editor, { x: 0, y: 0, width: 3, height: 1 });
  await runCommand(editor, 'snap');
  await runCommand(editor, 'last-stamp');
  stamp(editor, '2,1 7,1');
  expect(row(editor, 1)).toBe('rg.rg.r.');
});

test('in an indexed picture a stamp keeps equal entries apart', async () => {
  const blank = { ...newPicture({ width: 4, height: 1 }), indexed: { transparent: 0 } };
  const cel = surfaceFrom(imageOf(4, 1, (x) => indexPixel([2, 1, 0, 0][x], 0)));
  const palette = [TRANSPARENT, COLORS.r, COLORS.r];
  const editor = memoryEditor(withCel({ ...blank, palette }, { layerId: 1, frameId: 1 }, cel));
  drag(editor, 'marquee', path('0,0 1,0'));
  await runCommand(editor, 'make-stamp');
  stamp(editor, '3,0');
  expect([...celPixels(editor).pixels]).toEqual([2, 1, 2, 1].map((index) => indexPixel(index, 0)));
});

test('an empty selection makes no stamp, and stays', async () => {
  const editor = blankEditor(8, 2);
  drag(editor, 'marquee', path('0,0 3,1'));
  const { picture } = headOf(editor);
  await runCommand(editor, 'make-stamp');
  expect(notice(editor).value.text).toMatch(/nothing to stamp/);
  expect(headOf(editor).picture).toBe(picture);
});
