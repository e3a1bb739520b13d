import { expect, test } from 'vitest';
import { indexPixel } from '../../../src/document/color/indexed.js';
import { layerTree } from '../../../src/document/layers/layer-tree.js';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { chooseRange, currentItem } from '../../../src/editor/core/chosen-range.js';
import { notice } from '../../../src/editor/core/notices.js';
import { secondColor } from '../../../src/editor/drawing/colors.js';
import { placeItems, setOpacity } from '../../../src/editor/edits/layer-actions.js';
import { shownStack } from '../../../src/editor/view/shown-stack.js';
import { BLACK, rgba, WHITE } from '../../../src/pixels/color.js';
import { readSurface } from '../../../src/pixels/surface.js';
import { composite, flatten } from '../../../src/render/composite.js';
import { layeredPicture } from '../../support/layered-picture.js';
import { drag, hold, memoryEditor, sketch } from '../../support/memory-editor.js';

const SIZE = { width: 6, height: 1 };
const RED = rgba(255, 0, 0);
const dot = (at) => ({ cels: [(x) => (x === at ? BLACK : 0)] });

async function run(editor, ...ids) {
  for (const id of ids) await runCommand(editor, id);
  return editor;
}

/** Four layers, the middle two in a group, which is chosen. */
function grouped() {
  const editor = memoryEditor(layeredPicture(SIZE, [0, 1, 2, 5].map(dot)));
  chooseRange(editor, { itemIds: [2, 3] });
  return run(editor, 'group-layers');
}

const outline = (nodes) =>
  nodes.map(({ item, children }) => (children ? `[${outline(children)}]` : /\d/.exec(item.name)[0])).join('');
const tree = (editor) => outline(layerTree(headOf(editor).picture));
const seen = (editor) => sketch(flatten(headOf(editor).picture, 1))[0];

test.each([
  [[], '1[23]4'],
  [['raise-layer'], '14[23]'],
  [['group-layers'], '1[[23]]4'],
  [['duplicate-layer'], '1[23][23]4'],
  [['add-layer'], '1[235]4'],
  [['choose-one-cel', 'fold-group', 'add-layer'], '1[23]54'],
  [['delete-layer'], '14'],
  [['ungroup'], '1234'],
  [['choose-one-cel', 'raise-layer'], '1[2]34'],
  [['choose-one-cel', 'delete-layer', 'delete-layer'], '1[]4'],
  [['choose-one-cel', 'delete-layer', 'delete-layer', 'raise-layer'], '[1]4'],
  [['layer-above', 'lower-layer'], '1[234]'],
  [['fold-group', 'layer-above', 'lower-layer'], '14[23]'],
  [['layer-above', 'merge-down'], '1[23]4'],
  [['choose-one-cel', 'merge-down'], '1[2]4'],
  [['choose-one-cel', 'background-layer', 'raise-layer', 'group-layers'], '31[2]4'],
  [['choose-one-cel', 'background-layer', 'layer-above', 'lower-layer'], '31[2]4'],
])('from a group, %j gives %s', async (ids, expected) => {
  expect(tree(await run(await grouped(), ...ids))).toBe(expected);
});

test('a group cannot be put inside itself', async () => {
  const editor = await grouped();
  await placeItems(editor, { id: 2, side: 'above' });
  expect(tree(editor)).toBe('1[23]4');
});

test('groups nest no deeper than the limit, which is named', async () => {
  const editor = await run(await grouped(), ...Array(64).fill('group-layers'));
  expect([headOf(editor).picture.groups.length, notice(editor).value.text]).toEqual([
    64,
    expect.stringMatching(/limit of 64/),
  ]);
});

test.each([
  ['lock-layer', /group “Group 1” is locked/, '###..#'],
  ['hide-layer', /group “Group 1” is hidden/, '#....#'],
])('after %s on a group, its layers refuse paint', async (id, reason, pixels) => {
  const editor = await run(await grouped(), id, 'choose-one-cel');
  drag(editor, 'pencil', [[4, 0]]);
  expect([notice(editor).value.text, seen(editor)]).toEqual([expect.stringMatching(reason), pixels]);
});

test('a group moves as one, hidden layers too, and fades as one', async () => {
  const editor = await run(await grouped(), 'choose-one-cel', 'hide-layer');
  chooseRange(editor, { itemIds: [headOf(editor).picture.groups[0].id] });
  drag(editor, 'move', [
    [0, 0],
    [2, 0],
  ]);
  await setOpacity(editor, currentItem(editor), 128);
  await run(editor, 'choose-one-cel', 'hide-layer');
  expect(seen(editor)).toBe('#..++#');
});

/** A black dot on a white background, with red as the second colour. If it is indexed, white is the transparent index. */
async function onBackground(indexed = false) {
  const white = await run(memoryEditor(layeredPicture(SIZE, [dot(1)])), 'background-layer');
  const indices = layeredPicture(SIZE, [{ background: true, cels: [(x) => indexPixel(x === 1 ? 1 : 0, 0)] }]);
  const editor = indexed
    ? memoryEditor({ ...indices, palette: [WHITE, BLACK, RED], indexed: { transparent: 0 } })
    : white;
  secondColor(editor).value = RED;
  return editor;
}

const letters = ({ pixels }) =>
  [...pixels].map((color) => ({ [BLACK]: 'k', [WHITE]: 'w', [RED]: 'r' })[color] ?? '?').join('');
const marquee = (editor) =>
  drag(editor, 'marquee', [
    [1, 0],
    [2, 0],
  ]);

test.each([
  ['erasing', (editor) => drag(editor, 'eraser', [[1, 0]]), 'wrwwww'],
  ['clearing', (editor) => (marquee(editor), run(editor, 'clear')), 'wrrwww'],
  ['clearing the cel', (editor) => run(editor, 'clear-cels'), 'rrrrrr'],
  [
    'moving',
    (editor) =>
      drag(editor, 'move', [
        [0, 0],
        [2, 0],
      ]),
    'rrwkww',
  ],
  [
    'moving a selection again and again',
    (editor) => (marquee(editor), run(editor, 'nudge-right', 'nudge-right', 'nudge-right')),
    'wrrwkw',
  ],
  ['a new frame', (editor) => run(editor, 'add-frame'), 'rrrrrr'],
])('on the background, %s leaves the second colour', async (_, act, expected) => {
  for (const indexed of [false, true]) {
    const editor = await onBackground(indexed);
    await act(editor);
    const { picture, focus } = headOf(editor);
    expect(letters(flatten(picture, focus.frameId)), `indexed: ${indexed}`).toBe(expected);
  }
});

test('the second colour shows while the eraser is still down', async () => {
  const editor = await onBackground();
  hold(editor, 'eraser', [[1, 0]]);
  expect(letters(readSurface(composite(SIZE, shownStack(editor))))).toBe('wrwwww');
});

test('a group of pixels and shapes moves and flips as one, and its shapes stay shapes', async () => {
  const editor = await run(memoryEditor(layeredPicture(SIZE, [dot(0)])), 'add-shape-layer');
  drag(editor, 'line', [
    [1, 0],
    [2, 0],
  ]);
  chooseRange(editor, { itemIds: headOf(editor).picture.layers.map(({ id }) => id) });
  await run(editor, 'group-layers');
  drag(editor, 'move', [
    [0, 0],
    [1, 0],
  ]);
  expect(seen(editor)).toBe('.###..');
  await run(editor, 'flip-horizontally');
  expect([seen(editor), headOf(editor).picture.layers[1].kind]).toEqual(['..###.', 'shapes']);
});
