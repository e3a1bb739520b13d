import { expect } from 'chai';
import { promisifyRequest } from 'idb-keyval';
import { newLayer, withCel, withSurface } from '../../../src/document/picture.js';
import { headOf } from '../../../src/editor/core/actions.js';
import { transact } from '../../../src/editor/core/transact.js';
import { BLACK, WHITE } from '../../../src/pixels/color.js';
import { solidSurface, withTiles } from '../../../src/pixels/surface.js';
import { PATIENCE_MS } from '../../../src/storage/database.js';
import { redo, undo } from '../../support/memory-editor.js';
import { blank, contentOf, dot, idOf, pixelAt, profile, saved, until } from '../../support/stored-editor.js';

/** Calls `act`, and gives the keys that were passed to these methods of any store meanwhile. */
async function keysUsed(methods, act) {
  const keys = [];
  const originals = methods.map((method) => IDBObjectStore.prototype[method]);
  methods.forEach((method, at) => {
    IDBObjectStore.prototype[method] = function (...given) {
      const key = given[method === 'put' ? 1 : 0];
      keys.push(key.lower ?? key);
      return originals[at].apply(this, given);
    };
  });
  try {
    await act();
  } finally {
    methods.forEach((method, at) => (IDBObjectStore.prototype[method] = originals[at]));
  }
  return keys;
}

it('after any run of edits, undos and restarts, every step gives back the picture that it made', async () => {
  const browser = profile();
  let editor = await browser.tab(blank('A', 130, 70, WHITE));
  let seed = 1965;
  const random = (count) => (seed = (seed * 48271) % 2147483647) % count;
  const color = () => [0, BLACK, WHITE, 0x80112233][random(4)];
  const edit = (change) => transact(editor, 'Edit', change);
  const extra = () => ({ width: 1 + random(2) * 99, height: 65 });
  const uniformTile = () => ({
    column: random(3),
    row: random(2),
    tile: new Uint32Array(4096).fill(color()),
  });
  const acts = [
    () => dot(editor, random(130), random(70), color()),
    () => dot(editor, random(2), 0, color()),
    () => edit(({ picture, focus }) => withCel(picture, focus, solidSurface(picture, color()))),
    () =>
      edit(({ picture, focus }) =>
        withCel(picture, focus, withTiles(solidSurface(picture), [uniformTile()])),
      ),
    () =>
      edit(({ picture }) =>
        withSurface(picture, 'extra', random(3) ? solidSurface(extra(), color()) : undefined),
      ),
    () => edit(({ picture }) => ({ ...picture, layers: [newLayer(1, `L${random(9)}`)] })),
    () => editor.document.value.goTo(random(headOf(editor).stepCount)),
    () => saved(editor),
    async () => {
      await saved(editor);
      await editor.close();
      editor = await browser.tab();
      expect(editor.shelf.incident.value).to.equal(undefined);
    },
  ];
  const pictures = [headOf(editor).picture];
  for (let turn = 0; turn < 150; turn++) {
    await acts[random(acts.length)]();
    const { step, picture } = headOf(editor);
    expect(contentOf(picture)).to.deep.equal(contentOf((pictures[step.id] ??= picture)));
  }
  expect(pictures.length).to.be.above(50);
});

it('the state is saved only after a strict transaction has completed', async () => {
  const editor = await profile().tab(blank());
  await saved(editor);
  const transactions = [];
  const begin = IDBDatabase.prototype.transaction;
  IDBDatabase.prototype.transaction = function (...given) {
    const transaction = begin.apply(this, given);
    const seen = { durability: transaction.durability, complete: false };
    transaction.addEventListener('complete', () => (seen.complete = true));
    transactions.push(seen);
    return transaction;
  };
  dot(editor, 1, 1);
  const meanwhile = editor.shelf.saveState.value;
  await saved(editor);
  IDBDatabase.prototype.transaction = begin;
  expect(meanwhile).to.equal('saving');
  expect(transactions).to.deep.equal([{ durability: 'strict', complete: true }]);
});

it('an aborted write leaves the disk as it was, and saving catches up by itself', async () => {
  const browser = profile();
  let aborting = false;
  const editor = await browser.tab(
    blank(),
    (database) => (mode, callback) =>
      database(mode, async (store) => {
        const result = await callback(store);
        if (aborting && mode === 'readwrite') {
          await promisifyRequest(store.count());
          store.transaction.abort();
        }
        return result;
      }),
  );
  await saved(editor);
  const before = await browser.records();
  aborting = true;
  dot(editor, 1, 1);
  await until(() => editor.shelf.saveState.value === 'failed');
  expect(editor.shelf.trouble.value).to.equal('The browser’s storage failed (AbortError).');
  expect(await browser.records()).to.deep.equal(before);
  dot(editor, 2, 2);
  await undo(editor.document.value);

  const first = idOf(editor);
  await editor.shelf.add(blank('B'));
  expect(editor.shelf.saveState.value).to.equal('failed');
  aborting = false;
  await saved(editor);
  expect(editor.shelf.trouble.value).to.equal(undefined);
  await editor.close();
  const later = await browser.tab(first);
  expect([pixelAt(later, 1, 1), pixelAt(later, 2, 2)]).to.deep.equal([BLACK, 0]);
  await redo(later.document.value);
  expect(pixelAt(later, 2, 2)).to.equal(BLACK);
});

it('with storage blocked from the start, drawing, undo and the gallery work from memory', async () => {
  const editor = await profile().tab(undefined, () => () => Promise.reject(new Error('Blocked.')));
  for (let x = 0; x < 9; x++) dot(editor, x, 0);
  await until(() => editor.shelf.trouble.value === 'Blocked.');
  await editor.document.value.goTo(1);
  expect([pixelAt(editor, 0, 0), pixelAt(editor, 1, 0)]).to.deep.equal([BLACK, 0]);
  const gallery = await editor.shelf.gallery();
  const [{ id }] = await gallery.list();
  expect((await gallery.read(id)).steps).to.have.length(10);
  await editor.close();
});

it('a write stuck behind another transaction fails in time, and then catches up', async () => {
  const browser = profile();
  const editor = await browser.tab(blank());
  await saved(editor);
  const hog = (await promisifyRequest(indexedDB.open(browser.name))).transaction('records', 'readwrite');
  const keepBusy = () => (hog.objectStore('records').count().onsuccess = keepBusy);
  keepBusy();
  const realTimeout = window.setTimeout;
  window.setTimeout = (run, ms) => realTimeout(run, ms === PATIENCE_MS ? 20 : ms);
  dot(editor, 1, 1);
  await until(() => editor.shelf.trouble.value?.includes('not answering'));
  window.setTimeout = realTimeout;
  hog.abort();
  await saved(editor);
  await editor.close();
  expect(pixelAt(await browser.tab(), 1, 1)).to.equal(BLACK);
});

it('a picture of more records than are read at once comes back whole', async () => {
  const browser = profile();
  const editor = await browser.tab(blank('A', 2048, 2048));
  const tiles = Array.from({ length: 1024 }, (_, at) => ({
    column: at % 32,
    row: at >> 5,
    tile: new Uint32Array(4096).fill(at + 1, 0, 1),
  }));
  transact(editor, 'Dots', ({ picture, focus }) =>
    withCel(picture, focus, withTiles(solidSurface(picture), tiles)),
  );
  await saved(editor);
  await editor.close();
  const later = await browser.tab();
  expect(tiles.map(({ column, row }) => pixelAt(later, 64 * column, 64 * row))).to.deep.equal(
    tiles.map((_, at) => at + 1),
  );
});

it('a picture whose database is deleted is saved again without waiting for a stroke', async () => {
  const browser = profile();
  const editor = await browser.tab(blank());
  dot(editor, 100, 69);
  await saved(editor);
  await promisifyRequest(indexedDB.deleteDatabase(browser.name));
  await until(() => editor.shelf.incident.value?.kind === 'cleared');
  await saved(editor);
  await editor.close();
  expect(pixelAt(await browser.tab(), 100, 69)).to.equal(BLACK);
});

it('clearing the history deletes its records and keeps the picture', async () => {
  const browser = profile();
  const editor = await browser.tab(blank());
  dot(editor, 1, 1);
  await saved(editor);
  dot(editor, 2, 2);
  editor.document.value.clearHistory();
  await saved(editor);
  expect(editor.shelf.usage.value.history).to.equal(0);
  const history = (await browser.records()).filter(([[kind]]) => kind === 'step' || kind === 'change');
  expect(history.map(([, { label }]) => label)).to.deep.equal(['History cleared']);
  dot(editor, 3, 3);
  await saved(editor);
  await editor.close();
  const later = await browser.tab();
  await undo(later.document.value);
  expect([1, 2, 3].map((at) => pixelAt(later, at, at))).to.deep.equal([BLACK, BLACK, 0]);
  expect(headOf(later).step.parent).to.equal(undefined);
});

it('a blank 8192² picture is three records, a stroke writes one tile, and opening reads no history', async () => {
  const browser = profile();
  const editor = await browser.tab(blank('A', 8192, 8192));
  await saved(editor);
  expect(await browser.records()).to.have.length(3);
  dot(editor, 5, 5);
  await saved(editor);
  const written = await keysUsed(['put'], () => (dot(editor, 8000, 70), saved(editor)));
  expect(written.map(([kind, , ...rest]) => [kind, ...rest].join(' '))).to.have.members([
    'step 1',
    'step 2',
    'change 2',
    'pixels 1:1 1 125',
    'picture',
  ]);
  await editor.close();
  const read = await keysUsed(['get', 'getAll', 'getAllKeys'], () => browser.tab());
  expect([...new Set(read.map(([kind]) => kind))]).to.have.members([
    'picture',
    'structure',
    'pixels',
    'binned',
  ]);
});
