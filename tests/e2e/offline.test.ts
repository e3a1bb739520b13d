import { once } from 'node:events';
import {
  appendFileSync,
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { button, dragOn, exportedImage, labelled, saved, startApp } from '../support/app-driver.js';

let app, page, host;
const inSite = (name) => join(host, 'course/paint', name);

// The site sits in a sub-path of a larger one.
beforeEach(async () => {
  host = mkdtempSync(join(tmpdir(), 'jaggies-host-'));
  cpSync('dist/app', inSite(''), { recursive: true });
  app = await startApp(host, 'course/paint/index.html');
  page = await app.open('', { serviceWorkers: 'allow' });
  await page.waitForFunction(() => navigator.serviceWorker.controller);
});

afterEach(async () => {
  await app.stop();
  rmSync(host, { recursive: true });
});

test('with the server gone, the app starts, draws, exports and opens the Lab, asking no other origin', async () => {
  const origins = new Set();
  page.context().on('request', (request) => origins.add(new URL(request.url()).origin));
  app.server.close().closeAllConnections();
  await once(app.server, 'close');
  await page.goto(`${app.url}?new=8x8`);
  await dragOn(page, [[2, 3]]);
  expect((await exportedImage(page)).at(2, 3)).toEqual([0, 0, 0, 255]);
  await page.goto(`${app.url}?lab&shape=line:9,18,14,22&algorithms=bresenham,wu`);
  await page.getByRole('region', { name: 'Steps' }).getByRole('table').first().waitFor();
  expect([...origins]).toEqual([new URL(app.url).origin]);
  expect(app.errors).toEqual([]);
});

test('the manifest is one that Chromium accepts, with icons large enough to install', async () => {
  const devtools = await page.context().newCDPSession(page);
  const { errors, data } = await devtools.send('Page.getAppManifest');
  expect(errors).toEqual([]);
  const { icons, display } = JSON.parse(data);
  expect(display).toBe('standalone');
  expect(icons.map(({ src }) => readFileSync(inSite(src)).readUInt32BE(16))).toEqual([192, 512]);
});

test('the policy stops a script that is put in the page', async () => {
  await page.evaluate(() =>
    document.body.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' })),
  );
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  await expect.poll(() => app.errors.join()).toMatch(/Content.Security.Policy/);
});

test('an update waits for the user, and for the shape being drawn', async () => {
  appendFileSync(inSite('index.html'), '<p hidden id="newer"></p>');
  const worker = readFileSync(inSite('sw.js'), 'utf8');
  writeFileSync(inSite('sw.js'), worker.replace('"revision":"', '$&newer'));
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await page.getByText('A new version of Jaggies is ready.').waitFor();
  await dragOn(
    page,
    [
      [1, 1],
      [5, 1],
    ],
    { release: false },
  );
  await expect.poll(() => button(page, 'Reload').isDisabled()).toBe(true);
  await page.mouse.up();
  await saved(page);
  expect(await page.locator('#newer').count()).toBe(0);
  await button(page, 'Reload').click();
  await page.locator('#newer').waitFor({ state: 'attached' });
  await labelled(page, 'Canvas').waitFor();
  expect((await exportedImage(page)).at(5, 1)).toEqual([0, 0, 0, 255]);
});

test('offline use comes back after another app has deleted the caches', async () => {
  const cached = () =>
    page.evaluate(async () => {
      const [name] = await caches.keys();
      return name
        ? (await (await caches.open(name)).keys()).filter(({ url }) => url.includes('/assets/')).length
        : 0;
    });
  const all = readdirSync(inSite('assets')).length;
  await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
  await page.reload();
  await expect.poll(cached).toBe(all);
  app.server.close().closeAllConnections();
  await page.goto(`${app.url}?new=8x8`);
  expect((await exportedImage(page)).width).toBe(8);
});
