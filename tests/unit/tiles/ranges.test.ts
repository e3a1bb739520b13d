import { expect, test } from 'vitest';
import { celOf } from '../../../src/document/picture.js';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { chooseRange } from '../../../src/editor/core/chosen-range.js';
import { readSurface } from '../../../src/pixels/surface.js';
import { lettersIn } from '../../support/lettered.js';
import { expectAgreement, tiledEditor } from '../../support/tilemaps.js';

const START = 'ab.. cd..';

function framesOf(editor) {
  const { picture, focus } = headOf(editor);
  return picture.frames.map(({ id }) => lettersIn(readSurface(celOf(picture, { ...focus, frameId: id }))));
}

test.each([
  [
    ['tool-move', 'nudge-right'],
    ['.ab. .cd.', '.ab. .cd.', START],
  ],
  [
    ['tool-move', 'nudge-left', 'nudge-right'],
    [START, START, START],
  ],
  [['flip-horizontally'], ['..ba ..dc', '..ba ..dc', START]],
  [['flip-vertically'], ['cd.. ab..', 'cd.. ab..', START]],
  [
    ['link-cels', 'flip-vertically'],
    ['cd.. ab..', 'cd.. ab..', START],
  ],
  [['clear-cels'], ['.... ....', '.... ....', START]],
  [
    ['flip-vertically', 'move-cels-right'],
    ['.... ....', 'cd.. ab..', 'cd.. ab..'],
  ],
])('%j on two of a tilemap’s three cels leaves the third, which shares their tile', async (ids, expected) => {
  const editor = await tiledEditor(START);
  for (const id of ['duplicate-frame', 'duplicate-frame', 'first-frame']) await runCommand(editor, id);
  const { picture, focus } = headOf(editor);
  chooseRange(editor, { itemIds: [focus.layerId], frameIds: picture.frames.slice(0, 2).map(({ id }) => id) });
  for (const id of ids) await runCommand(editor, id);
  expect(framesOf(editor)).toEqual(expected);
  expectAgreement(headOf(editor).picture);
});
