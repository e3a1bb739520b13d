import { expect, test } from 'vitest';
import { celOf } from '../../../src/document/picture.js';
import { celState } from '../../../src/document/frames/range-edits.js';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import {
  chooseRange,
  chosenCels,
  chosenFrameIds,
  chosenRange,
} from '../../../src/editor/core/chosen-range.js';
import { notice } from '../../../src/editor/core/notices.js';
import { setCelSettings } from '../../../src/editor/edits/cel-actions.js';
import { chooseSpot, extendToSpot, toggleSpot } from '../../../src/editor/edits/choosing.js';
import { changeTag } from '../../../src/editor/edits/tag-actions.js';
import { currentTag } from '../../../src/editor/view/current-tag.js';
import { onionSkin } from '../../../src/editor/view/onion-skin.js';
import { reelOf } from '../../../src/editor/view/playback.js';
import { shownStack } from '../../../src/editor/view/shown-stack.js';
import { BLACK } from '../../../src/pixels/color.js';
import { readSurface } from '../../../src/pixels/surface.js';
import { composite } from '../../../src/render/composite.js';
import { layeredPicture } from '../../support/layered-picture.js';
import { drag, memoryEditor, sketch } from '../../support/memory-editor.js';

const SIZE = { width: 8, height: 1 };
const dots = (...places) => ({ cels: places.map((at) => (x) => (x === at ? BLACK : 0)) });

/** Each cel has a dot in a place of its own. */
const editorOf = (layers = [dots(0, 1, 2, 3), dots(4, 5, 6, 7)]) =>
  memoryEditor(layeredPicture(SIZE, layers));

/** The layers from the bottom, each cel as the places of its dots, in brackets if it is linked. */
function sheet(editor) {
  const { picture } = headOf(editor);
  const text = (cel) => {
    const places = [...readSurface(celOf(picture, cel)).pixels]
      .flatMap((pixel, x) => (pixel ? x : []))
      .join('');
    return celState(picture, cel) === 'linked' ? `(${places})` : places || '.';
  };
  return picture.layers
    .map(({ id: layerId }) => picture.frames.map(({ id }) => text({ layerId, frameId: id })).join(' '))
    .join(' | ');
}

async function run(editor, range, ...ids) {
  if (range) chooseRange(editor, range);
  for (const id of ids) await runCommand(editor, id);
  return editor;
}

const FRAMES = { frameIds: [2, 3] };
const CELS = { itemIds: [1], frameIds: [2, 3] };

test.each([
  [FRAMES, ['delete-frame'], '0 3 | 4 7'],
  [FRAMES, ['duplicate-frame', 'frame-later'], '0 1 2 3 1 2 | 4 5 6 7 5 6'],
  [FRAMES, ['frame-earlier'], '1 2 0 3 | 5 6 4 7'],
  [FRAMES, ['reverse-frames'], '0 2 1 3 | 4 6 5 7'],
  [FRAMES, ['link-cels'], '0 (1) (1) 3 | 4 (5) (5) 7'],
  [
    FRAMES,
    ['link-cels', 'duplicate-frame', 'tool-move', 'nudge-right'],
    '0 (1) (1) (2) (2) 3 | 4 (5) (5) (6) (6) 7',
  ],
  [FRAMES, ['flip-horizontally'], '0 6 5 3 | 4 2 1 7'],
  [FRAMES, ['lock-layer', 'flip-horizontally', 'clear-cels'], '0 . . 3 | 4 5 6 7'],
  [CELS, ['reverse-frames'], '0 2 1 3 | 4 5 6 7'],
  [CELS, ['move-cels-right', 'move-cels-right'], '0 . 1 2 | 4 5 6 7'],
  [CELS, ['move-cels-up'], '0 . . 3 | 4 1 2 7'],
  [CELS, ['copy-cels-left'], '1 2 2 3 | 4 5 6 7'],
  [CELS, ['link-cels', 'move-cels-right'], '0 . (1) (1) | 4 5 6 7'],
  [CELS, ['link-cels', 'choose-one-cel', 'clear-cels'], '0 . 1 3 | 4 5 6 7'],
  [{ itemIds: [1] }, ['tool-move', 'nudge-right'], '1 2 3 4 | 4 5 6 7'],
  [{ frameIds: [1, 2, 3, 4] }, ['delete-frame'], '0 1 2 3 | 4 5 6 7'],
  [{ itemIds: [1, 2] }, ['delete-layer'], '0 1 2 3 | 4 5 6 7'],
])('on %j, %j gives %s, and undo takes it back', async (range, ids, expected) => {
  const editor = await run(editorOf(), range, ...ids);
  expect(sheet(editor)).toBe(expected);
  await run(editor, undefined, ...ids.map(() => 'undo'));
  expect(sheet(editor)).toBe('0 1 2 3 | 4 5 6 7');
});

test('painting on a linked cel paints all that share it, until it is unlinked', async () => {
  const editor = await run(editorOf(), CELS, 'link-cels', 'choose-one-cel');
  drag(editor, 'pencil', [[6, 0]]);
  expect(sheet(editor)).toMatch(/^0 \(16\) \(16\) 3/);
  await run(editor, undefined, 'unlink-cels');
  drag(editor, 'pencil', [[7, 0]]);
  expect(sheet(editor)).toMatch(/^0 167 16 3/);
});

test('cels do not move on to a locked layer', async () => {
  const editor = await run(await run(editorOf(), undefined, 'lock-layer'), CELS, 'move-cels-up');
  expect([sheet(editor), notice(editor).value.text]).toEqual([
    '0 1 2 3 | 4 5 6 7',
    expect.stringMatching(/is locked/),
  ]);
});

test('a selection moved over a range gives back, in every cel, what it passed over', async () => {
  const both = (x) => (x === 1 || x === 3 ? BLACK : 0);
  const editor = editorOf([{ cels: [both, (x) => both(x)] }]);
  drag(editor, 'marquee', [
    [0, 0],
    [1, 0],
  ]);
  await run(editor, {}, 'nudge-right', 'nudge-right', 'nudge-right', 'nudge-right');
  expect(sheet(editor)).toBe('35 35');
});

test('pixels that a range moves off the canvas come back', async () => {
  const editor = await run(editorOf(), {});
  drag(editor, 'move', [
    [0, 0],
    [6, 0],
  ]);
  expect(sheet(editor)).toBe('6 7 . . | . . . .');
  drag(editor, 'move', [
    [6, 0],
    [0, 0],
  ]);
  expect(sheet(editor)).toBe('0 1 2 3 | 4 5 6 7');
});

test('a range is swept, added to, and lapses when the current cel leaves it', async () => {
  const editor = editorOf();
  chooseSpot(editor, { itemId: 1, frameId: 2 });
  extendToSpot(editor, { itemId: 2, frameId: 1 });
  expect(chosenCels(editor)).toHaveLength(4);
  chooseSpot(editor, { frameId: 1 });
  toggleSpot(editor, { frameId: 3 });
  expect(chosenFrameIds(editor)).toEqual([1, 3]);
  await run(editor, undefined, 'next-frame', 'previous-frame');
  expect(chosenRange(editor)).toBeUndefined();
});

test('cel opacity and z-index are set on the chosen cels, and the usual values leave no trace', async () => {
  const editor = await run(editorOf(), CELS);
  await setCelSettings(editor, { opacity: 128 });
  await setCelSettings(editor, { z: 1 });
  expect(shownStack(editor).map(({ layerId, opacity }) => [layerId, opacity])).toEqual([
    [2, 255],
    [1, 128],
  ]);
  await setCelSettings(editor, { opacity: 255, z: 0 });
  expect(headOf(editor).picture.cels).toBeUndefined();
});

test('playing and the onion skin keep to the current tag only when asked', async () => {
  const editor = await run(editorOf([dots(0, 1, 2, 3)]), { frameIds: [2, 3, 4] }, 'add-tag', 'onion-skin');
  await changeTag(editor, currentTag(editor), { direction: 'ping-pong', repeat: 3 });
  const seen = () => {
    const { indices, ms } = reelOf(editor).value;
    return [
      indices.join(''),
      ms,
      ...sketch(readSurface(composite(SIZE, shownStack(editor, onionSkin(editor).value)))),
    ];
  };
  expect(seen()).toEqual(['0123', Infinity, '+#+.....']);
  await run(editor, undefined, 'keep-to-tag');
  expect(seen()).toEqual(['1232', 700, '.#++....']);
});
