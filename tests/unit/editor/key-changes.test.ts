import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { newPicture } from '../../../src/document/picture.js';
import { findCommand } from '../../../src/editor/core/actions.js';
import { chordRefusal, clashesOf, resetAllKeys, setKeys } from '../../../src/editor/core/key-changes.js';
import { backUp } from '../../../src/editor/files/backups.js';
import { takeInZip } from '../../../src/editor/files/project-files.js';
import { firstEntry } from '../../../src/history/journal.js';
import { memoryEditor } from '../../support/memory-editor.js';
import { memoryHost } from '../../support/memory-host.js';

const keysOf = (editor, ...ids) => ids.map((id) => findCommand(editor, id).keys.join(' '));
const give = (editor, id, ...keys) => setKeys(editor, findCommand(editor, id), keys);
const clashes = (editor, id, chord) => clashesOf(editor, findCommand(editor, id), chord).map(({ id }) => id);

test('a changed key is taken from the command that had it, outlasts the visit, and can be reset', () => {
  const preferences = new Map();
  const editor = memoryEditor(undefined, { preferences });
  expect(clashes(editor, 'tool-pencil', 'Mod+Y')).toEqual(['redo']);
  give(editor, 'tool-pencil', 'Mod+Y');
  const later = memoryEditor(undefined, { preferences });
  expect(keysOf(later, 'tool-pencil', 'redo')).toEqual(['Mod+Y', 'Mod+Shift+Z']);
  resetAllKeys(later);
  expect(keysOf(later, 'tool-pencil', 'redo')).toEqual(['B', 'Mod+Y Mod+Shift+Z']);
});

test('commands that came with one key take turns with it, and clash with any other', () => {
  const editor = memoryEditor();
  expect(clashes(editor, 'play', 'Enter')).toEqual([]);
  expect(clashes(editor, 'undo', 'Enter')).toEqual(
    expect.arrayContaining(['finish-shape', 'put-down', 'play']),
  );
});

test.each(['Tab', 'Space', 'Mod+W', 'Mod+V'])('%s cannot be given away', (chord) => {
  expect(chordRefusal(findCommand(memoryEditor(), 'undo'), chord)).toBeDefined();
});

test.each([[{ undo: 'Q' }], [{ undo: [7] }], [['Q']], [null]])(
  'stored keys such as %j are ignored',
  (stored) => {
    expect(keysOf(memoryEditor(undefined, { preferences: new Map([['keys', stored]]) }), 'undo')).toEqual([
      'Mod+Z',
    ]);
  },
);

function editorWithGallery() {
  const editor = memoryEditor();
  editor.shelf.gallery = async () => ({
    list: async () => [{ id: 'cat', name: 'cat', modified: 1000, binned: false }],
    read: async () => firstEntry('cat', newPicture({ width: 2, height: 2 })),
    restore: async () => 'added',
  });
  return editor;
}

async function backupOf(editor) {
  const host = memoryHost();
  await backUp(editor, host);
  return host.downloads[0];
}

const entriesOf = async (file) => unzipSync(new Uint8Array(await file.arrayBuffer()));

test('a backup brings changed keys to another browser, and overwrites none that were changed there', async () => {
  const [here, there] = [editorWithGallery(), editorWithGallery()];
  expect(await entriesOf(await backupOf(here))).not.toHaveProperty(['keys.json']);
  give(here, 'tool-pencil', 'E');
  give(here, 'undo', 'F9');
  give(here, 'redo', 'F10');
  give(there, 'undo', 'F10');
  const { text } = await takeInZip(there, memoryHost(), await backupOf(here));
  expect(text).toBe('Restored 1 picture. Restored the keys of 2 commands.');
  expect(keysOf(there, 'tool-pencil', 'tool-eraser', 'undo', 'redo')).toEqual([
    'E',
    '',
    'F10',
    'Mod+Y Mod+Shift+Z',
  ]);
});

test('damaged keys in a backup stop no picture', async () => {
  const editor = editorWithGallery();
  const bytes = zipSync({ ...(await entriesOf(await backupOf(editor))), 'keys.json': strToU8('{"undo":1}') });
  const { text } = await takeInZip(editor, memoryHost(), new File([bytes], 'backup.zip'));
  expect(text).toBe('Restored 1 picture.\nThe changed keys are not restored: keys.json is damaged');
});
