import { afterEach, beforeEach, expect, test } from 'vitest';
import { button, dragOn, exportAs, exportedImage, labelled, saved, startApp } from '../support/app-driver.js';
import { framesOf } from '../unit/formats/reading.js';

const BLACK = [0, 0, 0, 255];

let app;
let page;
beforeEach(async () => {
  app = await startApp();
  page = await app.open('?new=2x1');
  await dragOn(page, [[0, 0]]);
  await saved(page);
});
afterEach(async () => {
  await app.stop();
  expect(app.errors).toEqual([]);
});

/** Starts a transaction on every store that never ends, so that all later ones wait. */
const jamStorage = () =>
  page.evaluate(async () => {
    for (const { name } of await indexedDB.databases()) {
      const { target } = await new Promise((onsuccess) => Object.assign(indexedDB.open(name), { onsuccess }));
      const stores = [...target.result.objectStoreNames];
      const store = target.result.transaction(stores, 'readwrite').objectStore(stores[0]);
      const spin = () => (store.get('nothing').onsuccess = () => window.unjam || spin());
      spin();
    }
  });

test('a tab that may only look can export', async () => {
  const second = await app.open(new URL(page.url()).search);
  await second
    .getByText(/another tab/)
    .first()
    .waitFor();
  expect((await exportedImage(second)).at(0, 0)).toEqual(BLACK);
});

test('with storage stuck, the picture is exported from memory, also after giving up on its history', async () => {
  await page.reload();
  await saved(page);
  await jamStorage();
  await dragOn(page, [[1, 0]]);
  expect(framesOf(await exportAs(page, 'jaggies'))).toEqual([[BLACK, BLACK]]);

  await button(page, 'Export').click();
  await labelled(page, 'With undo history').check();
  await labelled(page, 'Writing the file').waitFor();
  await button(page, 'Download').click();
  await button(page, 'Cancel').click();
  expect((await exportedImage(page)).at(1, 0)).toEqual(BLACK);
  await page.evaluate(() => (window.unjam = true));
});
