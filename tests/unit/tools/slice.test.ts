import { expect, test } from 'vitest';
import { newPicture } from '../../../src/document/picture.js';
import { reframePicture, remapPicture, scalePicture } from '../../../src/document/reshape.js';
import { flipHorizontally, turn } from '../../../src/pixels/resample.js';
import { finish } from '../../../src/pixels/work.js';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { setOption } from '../../../src/editor/drawing/tool-settings.js';
import { currentSlice } from '../../../src/editor/edits/slice-actions.js';
import { drag, memoryEditor, toolNamed } from '../../support/memory-editor.js';

const BOX = { frame: 0, x: 2, y: 2, width: 6, height: 4 };
const keysOf = (editor) => headOf(editor).picture.slices.flatMap(({ keys }) => keys);
const pull = (editor, [x0, y0, x1, y1], keys?) =>
  drag(
    editor,
    'slice',
    [
      [x0, y0],
      [x1, y1],
    ],
    keys,
  );

async function sliced(options = {}) {
  const editor = memoryEditor(newPicture({ width: 16, height: 12 }));
  for (const id of ['add-frame', 'tool-slice']) await runCommand(editor, id);
  pull(editor, [7, 5, 2, 2]);
  for (const [id, value] of Object.entries(options)) setOption(editor, toolNamed('slice'), id, value);
  return editor;
}

test.each([
  ['inside moves it', {}, [4, 3, 5, 6], [{ ...BOX, x: 3, y: 5 }]],
  ['on an edge pulls that', {}, [7, 3, 9, 9], [{ ...BOX, width: 8 }]],
  ['on a corner pulls both', {}, [2, 2, 0, 1], [{ ...BOX, x: 0, y: 1, width: 8, height: 5 }]],
  [
    'sets its centre',
    { part: 'center' },
    [3, 3, 12, 4],
    [{ ...BOX, center: { x: 1, y: 1, width: 5, height: 2 } }],
  ],
  ['sets its pivot', { part: 'pivot' }, [4, 5, 4, 5], [{ ...BOX, pivot: { x: 2, y: 3 } }]],
  ['can leave earlier frames alone', { keyed: true }, [4, 3, 5, 3], [BOX, { ...BOX, frame: 1, x: 3 }]],
])('a drag on a slice %s', async (_, options, path, keys) => {
  const editor = await sliced(options);
  pull(editor, path);
  expect(keysOf(editor)).toEqual(keys);
});

test('Shift marks a slice over another, and Delete takes the one last pressed', async () => {
  const editor = await sliced();
  pull(editor, [3, 3, 4, 4], { shift: true });
  expect(currentSlice(editor).slice.name).toBe('Slice 2');
  pull(editor, [6, 4, 6, 4]);
  await runCommand(editor, 'delete-slice');
  expect(keysOf(editor)).toEqual([{ frame: 0, x: 3, y: 3, width: 2, height: 2 }]);
});

test('a slice follows the picture when that is flipped, turned, scaled and cropped', async () => {
  const editor = await sliced({ part: 'pivot' });
  pull(editor, [2, 3, 2, 3]);
  const { picture } = headOf(editor);
  const keyAfter = (work) => Object.values(finish(work).slices[0].keys[0]).slice(1);
  expect(keyAfter(remapPicture(picture, flipHorizontally(picture)))).toEqual([8, 2, 6, 4, { x: 5, y: 1 }]);
  expect(keyAfter(remapPicture(picture, turn(90)(picture)))).toEqual([6, 2, 4, 6, { x: 2, y: 0 }]);
  expect(keyAfter(scalePicture(picture, { width: 32, height: 36 }))).toEqual([4, 6, 12, 12, { x: 0, y: 3 }]);
  expect(keyAfter(reframePicture(picture, { x: 3, y: 1, width: 4, height: 4 }))).toEqual([
    -1,
    1,
    6,
    4,
    { x: 0, y: 1 },
  ]);
});
