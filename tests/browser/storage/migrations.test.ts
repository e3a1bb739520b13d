import { expect } from 'chai';
import { get, promisifyRequest } from 'idb-keyval';
import { headOf } from '../../../src/editor/core/actions.js';
import { openDatabase } from '../../../src/storage/database.js';
import { migrations } from '../../../src/storage/migrations.js';
import { loadPreferences } from '../../../src/storage/stored-preferences.js';
import { factsOf, SAMPLE, SAMPLE_INK } from '../../support/sample-picture.js';
import { dot, failureOf, profile, saved, until } from '../../support/stored-editor.js';

/** A database as format 1 left it, made without any of our code. */
async function formatOne() {
  const browser = profile();
  const text = await (await fetch('/tests/samples/storage-format-1.json')).text();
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
  const browser = await formatOne();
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

it('each migration runs once, and one that fails leaves the data as it was', async () => {
  const browser = await formatOne();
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
  const browser = await formatOne();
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
