import { expect } from 'chai';
import { del, get, promisifyRequest } from 'idb-keyval';
import { newFrame } from '../../../src/document/picture.js';
import { headOf } from '../../../src/editor/core/actions.js';
import { transact } from '../../../src/editor/core/transact.js';
import { setDuration } from '../../../src/editor/edits/frame-actions.js';
import { openDatabase } from '../../../src/storage/database.js';
import { migrations } from '../../../src/storage/migrations.js';
import { readHead } from '../../../src/storage/picture-records.js';
import { recoverPicture } from '../../../src/storage/recovery.js';
import { storedFonts } from '../../../src/storage/stored-fonts.js';
import { loadPreferences } from '../../../src/storage/stored-preferences.js';
import { factsOf, SAMPLE, SAMPLE_INK } from '../../support/sample-format-1.js';
import { checkMixedSample, checkSample, SAMPLES } from '../../support/sample-format-2.js';
import { blank, dot, failureOf, idOf, profile, saved, until } from '../../support/stored-editor.js';

/** A database as that format left it, made without any of our code. */
async function sampleOfFormat(format) {
  const browser = profile();
  const text = await (await fetch(`/tests/samples/storage-format-${format}.json`)).text();
  const records = JSON.parse(text, (_, value) =>
    value?.typed ? window[value.typed].from(value.values) : value,
  );
  const request = indexedDB.open(browser.name, 1);
  request.onupgradeneeded = () => {
    const store = request.result.createObjectStore('records');
    for (const [key, value] of records) store.put(value, key);
  };
  (await promisifyRequest(request)).close();
  return browser;
}

const mark = (number) => (upgrade) => upgrade.objectStore('records').add(number, ['migrated', number]);

it('the stored sample of format 1 opens with its history and its bin, and can be drawn on', async () => {
  const browser = await sampleOfFormat(1);
  const id = (await loadPreferences(openDatabase(browser.name))).get('last-picture');
  const editor = await browser.tab(id);
  expect(factsOf(headOf(editor))).to.deep.equal(SAMPLE);
  for (const step of [2, 0, 1, 3]) {
    await editor.document.value.goTo(step);
    expect(factsOf(headOf(editor)).pixels['2:1'] ?? [0, 0, 0]).to.deep.equal(SAMPLE_INK[step]);
  }
  const pictures = await (await editor.shelf.gallery()).list();
  expect(pictures.filter(({ binned }) => binned).map(({ name }) => name)).to.deep.equal(['Binned']);
  dot(editor, 3, 4, 7);
  await saved(editor);
  await editor.close();
  expect(factsOf(headOf(await browser.tab(id))).pixels['2:1'][1]).to.equal(7);
});

it('the stored sample of format 2 opens with every field at every step, beside a picture of format 1', async () => {
  const browser = await sampleOfFormat(2);
  const editor = await browser.tab();
  const pictures = await (await editor.shelf.gallery()).list();
  const same = (found, expected) => expect(found).to.deep.equal(expected);
  const opened = async (name) => {
    await editor.shelf.open(pictures.find((picture) => picture.name === name).id);
    return editor.document.value;
  };
  for (const name of Object.keys(SAMPLES)) await checkSample(await opened(name), same);
  await checkMixedSample(await opened(SAMPLE.name), same);
  same((await opened('Binned')).head.value.name, 'Binned');
  const font = await storedFonts(openDatabase(browser.name)).read('Blocks');
  same(String.fromCharCode(...font.subarray(0, 4)), 'OTTO');
  await saved(editor);
  await editor.close();
});

it('each migration runs once, and one that fails leaves the data as it was', async () => {
  const browser = await sampleOfFormat(1);
  const before = await browser.records();
  const failing = () => {
    throw new Error('Broken migration');
  };
  const upgraded = (...steps) => get(['migrated', 2], openDatabase(browser.name, [...migrations, ...steps]));
  expect(await failureOf(upgraded(mark(1), failing))).to.equal('Broken migration');
  expect(await browser.records()).to.deep.equal(before);
  expect(await upgraded(mark(1))).to.equal(undefined);
  expect(await upgraded(mark(1), mark(2))).to.equal(2);
});

it('a database of a newer version is refused and left untouched, and drawing goes on', async () => {
  const browser = await sampleOfFormat(1);
  const newer = openDatabase(browser.name, [...migrations, mark(1)]);
  const everything = () => newer('readonly', (store) => promisifyRequest(store.getAll()));
  const before = await everything();
  const editor = await browser.tab();
  dot(editor, 1, 1);
  await until(() => editor.shelf.saveState.value === 'failed');
  expect(editor.shelf.trouble.value).to.include('newer version');
  await editor.close();
  expect(await everything()).to.deep.equal(before);
});

it('a format 1 picture keeps its format while it is looked at, and becomes format 2 when it is changed', async () => {
  const browser = await sampleOfFormat(1);
  const database = openDatabase(browser.name);
  const id = (await loadPreferences(database)).get('last-picture');
  const editor = await browser.tab(id);
  const { layers, frames } = headOf(editor).picture;
  for (const { id: layerId } of layers) editor.document.value.focusOn({ layerId, frameId: frames[0].id });
  await saved(editor);
  expect((await get(['picture', id], database)).format).to.equal(1);
  dot(editor, 3, 4, 7);
  await saved(editor);
  expect((await get(['picture', id], database)).format).to.equal(2);
  expect((await indexedDB.databases()).find(({ name }) => name === browser.name).version).to.equal(1);
  await editor.close();
});

it('a long structure is stored as differences, opens whole, and is damaged if one is lost', async () => {
  const browser = profile();
  const editor = await browser.tab(blank('Long', 4, 4));
  const id = idOf(editor);
  const frames = Array.from({ length: 300 }, (_, index) => newFrame(index + 1));
  await transact(editor, 'Frames', ({ picture }) => ({ ...picture, frames }));
  for (const ms of [7, 8, 9]) {
    await saved(editor);
    await setDuration(editor, ms, [ms]);
  }
  await saved(editor);
  await editor.close();
  const database = openDatabase(browser.name);
  expect(await get(['structure', id, 2], database)).to.deep.equal({
    keys: { frames: { ids: { 9: { keys: { ms: { set: 9 } } } } } },
  });
  const { head } = await readHead(database, id);
  expect(head.picture.frames.slice(5, 10).map(({ ms }) => ms)).to.deep.equal([100, 7, 8, 9, 100]);
  await del(['structure', id, 1], database);
  expect(await failureOf(readHead(database, id))).to.include('damaged');
  expect((await recoverPicture(database, id)).head.picture.frames).to.deep.equal(head.picture.frames);
});
