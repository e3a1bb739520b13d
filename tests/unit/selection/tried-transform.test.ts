import { expect, test } from 'vitest';
import { moved } from '../../../src/document/selection/cutout.js';
import { transformChosen } from '../../../src/editor/edits/selection-edits.js';
import { triedEdit, triedPicture } from '../../../src/editor/view/tried-edit.js';
import { blankEditor, path } from '../../support/drawing.js';
import { celPixels, drag, sketch } from '../../support/memory-editor.js';

test('a tried move of floating pixels uncovers what lies under them', () => {
  const editor = blankEditor(6, 1);
  for (const dot of ['0,0', '3,0']) drag(editor, 'pencil', path(dot));
  drag(editor, 'marquee', path('0,0 1,0'));
  drag(editor, 'move', path('0,0 3,0'));
  expect(sketch(celPixels(editor))).toEqual(['...#..']);
  triedEdit(editor).value = (snapshot) =>
    transformChosen(editor, snapshot, { alter: (cutout) => moved(cutout, { x: 2, y: 0 }) });
  expect(sketch(celPixels(editor, triedPicture(editor)))).toEqual(['...#.#']);
});
