import { expect } from 'chai';
import { headOf } from '../../../src/editor/core/actions.js';
import { readProject } from '../../../src/formats/project/read.js';
import { writeProject } from '../../../src/formats/project/write.js';
import { withoutHistory } from '../../../src/history/whole-history.js';
import { BLACK } from '../../../src/pixels/color.js';
import { undo } from '../../support/memory-editor.js';
import { blank, dot, failureOf, idOf, pixelAt, profile, saved } from '../../support/stored-editor.js';

const names = async (gallery) =>
  (await gallery.list()).map(({ name, binned }) => (binned ? `[${name}]` : name)).sort();

async function withOneDot() {
  const browser = profile();
  const editor = await browser.tab(blank('A', 8, 8));
  dot(editor, 1, 1);
  await saved(editor);
  return { browser, editor, id: idOf(editor), gallery: await editor.shelf.gallery() };
}

it('a duplicate has the history of its original, and goes its own way', async () => {
  const { editor, id, gallery } = await withOneDot();
  await gallery.duplicate(id);
  const copy = (await gallery.list()).find((picture) => picture.id !== id);
  await gallery.rename(copy.id, 'B');
  await gallery.rename(copy.id, 'C');
  await editor.shelf.open(copy.id);
  await undo(editor.document.value);
  expect([headOf(editor).name, pixelAt(editor, 1, 1)]).to.deep.equal(['C', 0]);
  await editor.shelf.open(id);
  expect(pixelAt(editor, 1, 1)).to.equal(BLACK);
});

it('the open picture goes to the bin and comes back whole; erasing leaves no record', async () => {
  const { browser, editor, id, gallery } = await withOneDot();
  dot(editor, 2, 2);
  await gallery.bin(id);
  expect(await names(gallery)).to.deep.equal(['Untitled', '[A]']);
  await gallery.unbin(id);
  await editor.shelf.open(id);
  expect(pixelAt(editor, 2, 2)).to.equal(BLACK);
  await gallery.thumbnail(id);
  await gallery.erase(id);
  expect(await browser.records(id)).to.deep.equal([]);
  expect(await names(gallery)).to.deep.equal(['Untitled']);
});

it('a picture that another tab edits cannot be renamed, binned or erased', async () => {
  const { browser, id } = await withOneDot();
  const gallery = await (await browser.tab(blank('B'))).shelf.gallery();
  for (const attempt of ['rename', 'bin', 'erase'])
    expect(await failureOf(gallery[attempt](id, 'C'))).to.include('another tab');
});

it('a thumbnail follows its picture', async () => {
  const { editor, id, gallery } = await withOneDot();
  const alphaAt2 = async () => (await gallery.thumbnail(id)).data[(2 * 8 + 2) * 4 + 3];
  expect(await alphaAt2()).to.equal(0);
  dot(editor, 2, 2);
  await editor.shelf.add(blank('B'));
  await saved(editor);
  expect([await alphaAt2(), await alphaAt2()]).to.deep.equal([255, 255]);
});

it('restoring adds what is missing, passes over what is here, and never overwrites', async () => {
  const { editor, id, gallery } = await withOneDot();
  const from = { id, modified: 1000, binned: false };
  const backup = await gallery.read(id);
  dot(editor, 2, 2);
  expect(await gallery.restore(from, backup)).to.equal('present');
  const bare = readProject(writeProject(withoutHistory(backup.head)));
  expect(await gallery.restore(from, bare)).to.equal('present');

  const elsewhere = await profile().tab(blank('B'));
  const other = await elsewhere.shelf.gallery();
  expect(await other.restore(from, backup)).to.equal('added');
  expect((await other.list()).at(-1)).to.include({ id, name: 'A', modified: 1000 });
  await elsewhere.shelf.open(id);
  dot(elsewhere, 3, 3);
  const diverged = await other.read(id);

  expect(await gallery.restore(from, diverged)).to.equal('copied');
  expect(await gallery.restore(from, diverged)).to.equal('present');
  expect(await names(gallery)).to.deep.equal(['A', 'A (from backup)']);
  expect([pixelAt(editor, 2, 2), pixelAt(editor, 3, 3)]).to.deep.equal([BLACK, 0]);
});

it('restoring brings back a picture that is in the bin, or damaged', async () => {
  const { browser, id, gallery } = await withOneDot();
  const from = { id, modified: 1000, binned: false };
  const backup = await gallery.read(id);
  await gallery.bin(id);
  await gallery.restore(from, backup);
  expect(await names(gallery)).to.deep.equal(['A', 'Untitled']);
  await browser.delete(['pixels', id, '1:1', 0, 0]);
  expect(await gallery.restore(from, backup)).to.equal('copied');
});
