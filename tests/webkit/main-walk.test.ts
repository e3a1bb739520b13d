import { afterAll, beforeAll, expect, test } from 'vitest';
import { alphaAt, mainWalk, named, serveApp, userOf } from '../support/main-walk.js';
import { startWebKit } from './driver.js';

let site, webkit, user;

beforeAll(async () => {
  site = await serveApp();
  webkit = await startWebKit(site.url);
  user = userOf(webkit);
});

afterAll(async () => {
  await webkit?.stop();
  site.server.close();
});

test('Safari’s seven days are told on the first visit alone', async () => {
  await webkit.open('?new=16x16');
  expect((await user.find(named('Storage'))).text).toContain('after 7 days');
  await user.saved();
  await webkit.restart();
  await user.exported();
  expect(await user.all(named('Storage'))).toEqual([]);
});

test('draw, reload, undo, export, a shape, a tag, open and the Lab work in WebKit', async () => {
  await mainWalk(webkit);
  expect(await webkit.errors()).toEqual([]);
});

test('the first copy after loading reaches the clipboard, and Ctrl+V pastes it in another page', async () => {
  await webkit.open('?new=16x16');
  await user.click(named('Pencil'));
  await user.draw([3, 5]);
  await webkit.press('Control', 'c');
  await user.exported();
  expect(await user.all('.toast')).toEqual([]);
  await user.saved();

  await webkit.open('?new=16x16');
  await user.saved();
  await webkit.press('Control', 'v');
  await user.find(`${named('Undo')}:not(:disabled, [aria-disabled=true])`);
  expect(alphaAt(await user.exported(), 3, 5)).toBe(255);
});

test('Escape empties the gallery’s search, and then closes the gallery', async () => {
  await webkit.open('?new=16x16');
  await user.saved();
  await webkit.press('Control', 'Shift', 'o');
  await user.find('jaggies-gallery-card');
  await user.click(named('Search by name'));
  await webkit.press('q');
  await expect.poll(() => user.all('jaggies-gallery-card')).toEqual([]);
  await webkit.press('Escape');
  await user.find('jaggies-gallery-card');
  expect((await user.find(named('Search by name'))).value).toBe('');
  await webkit.press('Escape');
  await expect.poll(() => user.all('dialog[open]')).toEqual([]);
});
