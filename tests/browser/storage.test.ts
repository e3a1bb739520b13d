import { expect } from 'chai';
import { newPicture } from '../../src/document/picture.js';
import { commandTable } from '../../src/editor/command-table.js';
import { createEditor } from '../../src/editor/editor.js';
import { firstEntry } from '../../src/history/journal.js';
import { WHITE } from '../../src/pixels/color.js';
import { openDatabase } from '../../src/storage/database.js';
import { openLibrary } from '../../src/storage/stored-library.js';
import { celPixels, drag } from '../support/memory-editor.js';

async function visit(name, preferences, wanted?) {
  const { library } = await openLibrary(openDatabase(name), preferences, wanted);
  return createEditor(library, preferences, commandTable());
}

const saved = (editor) =>
  new Promise((resolve) => editor.library.saveState.subscribe((state) => state === 'saved' && resolve()));

it('a picture reopens with its pixels and its undo steps', async () => {
  const preferences = new Map();
  const editor = await visit(
    'reopen',
    preferences,
    firstEntry('A', newPicture({ width: 130, height: 70 }, WHITE)),
  );
  drag(editor, 'line', [
    [0, 0],
    [129, 69],
  ]);
  const afterFirst = celPixels(editor).pixels.join();
  drag(editor, 'eraser', [
    [0, 69],
    [129, 0],
  ]);
  await saved(editor);

  const later = await visit('reopen', preferences);
  expect(celPixels(later).pixels.join()).to.equal(celPixels(editor).pixels.join());
  await later.document.value.undo();
  expect(celPixels(later).pixels.join()).to.equal(afterFirst);
});
