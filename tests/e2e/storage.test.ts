import { afterEach, beforeEach, expect, test } from 'vitest';
import { readProject } from '../../src/formats/project/read.js';
import {
  button,
  downloaded,
  dragOn,
  exportedImage,
  labelled,
  saved,
  startApp,
} from '../support/app-driver.js';
import { killRounds } from '../support/kill-rounds.js';

let app;
beforeEach(async () => (app = await startApp()));
afterEach(async () => {
  await app.stop();
  expect(app.errors).toEqual([]);
});

const dot = (page, x) => dragOn(page, [[x, 0]]);
const dots = async (page) => {
  const image = await exportedImage(page);
  return [0, 1, 2, 3].map((x) => (image.at(x, 0)[3] ? '#' : '.')).join('');
};
const banner = (page) => labelled(page, 'Storage');

test('a killed browser comes back at or after the last Saved, with its history', async () => {
  const rounds = [];
  for await (const counts of killRounds(app, 3)) rounds.push(counts);
  expect(rounds.filter(({ saved, kept }) => kept >= saved)).toHaveLength(3);
});

test('a second tab looks on, takes over, and hands back when it closes', async () => {
  const first = await app.open('?new=8x8');
  await dot(first, 0);
  await saved(first);
  const second = await app.open(new URL(first.url()).search);
  await banner(second).getByText('read-only').waitFor();
  await dot(second, 3);
  await second.getByRole('alert').getByText('another tab').waitFor();
  await dot(first, 1);
  await expect.poll(() => dots(second)).toBe('##..');

  await button(second, 'Take over').click();
  await banner(second).waitFor({ state: 'hidden' });
  await banner(first).getByText('read-only').waitFor();
  await dot(second, 2);
  await saved(second);
  await second.close();
  await banner(first).waitFor({ state: 'hidden' });
  await dot(first, 3);
  expect(await dots(first)).toBe('####');
});

test('when storage is full, work goes on and can be taken out, leaving warns, and saving catches up', async () => {
  // Chromium looks at the quota only now and then, so it is set before the first write.
  const page = await app.open('?new=8x8');
  const devtools = await page.context().newCDPSession(page);
  const origin = new URL(app.url).origin;
  await saved(page);
  await devtools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  await devtools.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' });
  await banner(page).getByText('storage is full').waitFor();
  await button(page, 'Hide this notice').click();
  await dot(page, 0);
  await dot(page, 2);
  expect(await labelled(page, 'Save status').innerText()).toBe('Save failed');
  expect(await dots(page)).toBe('#.#.');
  const project = readProject(await downloaded(page, () => button(page, 'Save a project file').click()));
  expect(project.steps).toHaveLength(3);

  const warning = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  expect((await warning).type()).toBe('beforeunload');
  await (await warning).dismiss();

  await devtools.send('Storage.overrideQuotaForOrigin', { origin });
  await saved(page);
  await banner(page).waitFor({ state: 'hidden' });
  await page.reload();
  await button(page, 'Undo').click();
  expect(await dots(page)).toBe('#...');
});

test('a picture with a corrupted record lets the app start, and is recovered', async () => {
  const page = await app.open('?new=8x8');
  await dot(page, 1);
  await saved(page);
  await page.evaluate(async () => {
    const request = indexedDB.open('jaggies');
    await new Promise((resolve) => (request.onsuccess = resolve));
    const write = request.result.transaction('records', 'readwrite');
    const id = new URLSearchParams(location.search).get('picture');
    write.objectStore('records').put('garbage', ['pixels', id, '1:1', 0, 0]);
    await new Promise((resolve) => (write.oncomplete = resolve));
  });
  await page.reload();
  await button(page, 'Recover what is left').click();
  await button(page, 'Untitled (recovered)').waitFor();
  expect(await dots(page)).toBe('.#..');
});

test('an open polygon is not called saved, and outlasts a reload', async () => {
  const page = await app.open('?new=8x8');
  page.on('dialog', (dialog) => dialog.accept());
  await button(page, 'Polygon').click();
  for (const corner of [
    [1, 0],
    [7, 0],
    [7, 7],
  ])
    await dragOn(page, [corner]);
  expect(await labelled(page, 'Save status').innerText()).toBe('Unsaved');
  await page.reload();
  expect(await dots(page)).toBe('.###');
});

test('a tab that another holds up says so, and then opens the picture asked for', async () => {
  const first = await app.open('?new=8x8');
  await dot(first, 2);
  await saved(first);
  await first.evaluate(async () => {
    const request = indexedDB.open('jaggies');
    await new Promise((resolve) => (request.onsuccess = resolve));
    const store = request.result.transaction('records', 'readwrite').objectStore('records');
    const hold = () => window.released || (store.get(0).onsuccess = hold);
    hold();
  });
  const second = await first.context().newPage();
  await second.goto(first.url());
  await second.getByRole('heading', { name: 'Waiting for the browser’s storage' }).waitFor();
  await first.evaluate(() => (window.released = true));
  expect(await dots(second)).toBe('..#.');
});
