import { expect, test } from 'vitest';
import { newPicture } from '../../../src/document/picture.js';
import { backUp, restore } from '../../../src/editor/files/backups.js';
import { takeInZip } from '../../../src/editor/files/project-files.js';
import { readBackup } from '../../../src/formats/project/backup.js';
import { firstEntry } from '../../../src/history/journal.js';
import { memoryEditor } from '../../support/memory-editor.js';
import { memoryHost } from '../../support/memory-host.js';

/** Its gallery holds a picture for each name, which is its id too. One named `broken` cannot be read. */
function editorWith(names, restored = async () => 'added') {
  const editor = memoryEditor();
  editor.shelf.gallery = async () => ({
    list: async () => names.map((name) => ({ id: name, name, modified: 1000, binned: name === 'binned' })),
    async read(id) {
      if (id === 'broken') throw new Error('It is damaged');
      return firstEntry(id, newPicture({ width: 2, height: 2 }));
    },
    restore: restored,
  });
  return editor;
}

const listed = async (file) => readBackup(new Uint8Array(await file.arrayBuffer()));

test('a backup holds the bin too, and names a picture that it could not read', async () => {
  const host = memoryHost();
  expect(await backUp(editorWith(['cat', 'broken', 'binned']), host)).toEqual({
    text: 'Backed up 2 pictures.\n“broken” is left out: It is damaged',
    tone: 'warning',
  });
  expect(await listed(host.downloads[0])).toMatchObject([
    { file: 'pictures/cat.cat.jaggies', binned: false },
    { file: 'pictures/binned.binned.jaggies', binned: true },
  ]);
});

test('a backup of more than 10,000 pictures is split into parts', async () => {
  const host = memoryHost({
    writeProject: () => ({ bytes: new Uint8Array(1) }),
    writeBackup: ({ pictures }) => ({ bytes: new Uint8Array(pictures.length) }),
  });
  const { text } = await backUp(editorWith(Array(10_001).fill('cat')), host);
  expect(text).toBe('Backed up 10,001 pictures in 2 files.');
  expect(host.downloads.map(({ size }) => size)).toEqual([10_000, 1]);
  expect(host.downloads[1].name).toMatch(/-part-2\.zip$/);
}, 30_000);

test('restoring says what became of the pictures', async () => {
  const host = memoryHost();
  await backUp(editorWith(['added', 'copied', 'present']), host);
  const editor = editorWith([], async (_, entry) => entry.head.name);
  expect(await takeInZip(editor, host, host.downloads[0])).toEqual({
    text: 'Restored 2 pictures. 1 differed from yours and is marked “(from backup)”. 1 was here already.',
    tone: 'info',
  });
});

test('a damaged picture in a backup stops no other', async () => {
  const host = memoryHost();
  await backUp(editorWith(['cat', 'dog']), host);
  const [cat, dog] = await listed(host.downloads[0]);
  const { text } = await restore(editorWith([]), host, [{ ...cat, read: () => new Uint8Array(9) }, dog]);
  expect(text).toMatch(/^Restored 1 picture\.\npictures\/cat\.cat\.jaggies is not restored: /);
});
