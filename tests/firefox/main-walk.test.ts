// Needs an installed Firefox: FIREFOX_PATH, or firefox or firefox-esr on the PATH.
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { decode, encode } from 'fast-png';
import puppeteer from 'puppeteer-core';
import { afterAll, expect, test } from 'vitest';
import { staticSite } from '../../dist/lib/cli/serve.js';

const folder = mkdtempSync(join(tmpdir(), 'jaggies-firefox-'));
const server = createServer(staticSite('dist/app')).listen(0, '127.0.0.1');
await once(server, 'listening');
const errors = [];
let browser, page;

afterAll(async () => {
  await browser?.close();
  server.close();
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

function findFirefox() {
  const onPath = process.env.PATH.split(delimiter).flatMap((at) => [
    join(at, 'firefox'),
    join(at, 'firefox-esr'),
  ]);
  const found = process.env.FIREFOX_PATH ?? onPath.find((path) => existsSync(path));
  if (!found) throw new Error('No Firefox found. Install one, or set FIREFOX_PATH.');
  return found;
}

const named = (name) => page.waitForSelector(`body >>> [aria-label="${name}"]`);
const textOf = async (name) => (await named(name)).evaluate((element) => element.textContent.trim());
const click = async (name) => (await named(name)).click();
const saved = () => expect.poll(() => textOf('Save status')).toBe('Saved');

async function start(query = '') {
  await browser?.close();
  browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    userDataDir: join(folder, 'profile'),
    defaultViewport: { width: 1440, height: 900 },
    extraPrefsFirefox: { 'browser.download.folderList': 2, 'browser.download.dir': folder },
  });
  page = await browser.newPage();
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto(`http://127.0.0.1:${server.address().port}/${query}`);
}

/** Drags between two pixels of the 16 × 16 picture. */
async function drag(from, to) {
  const box = await (await named('Canvas')).boundingBox();
  const scale = (await page.$eval('body >>> footer .zoom', (zoom) => parseInt(zoom.textContent))) / 100;
  const place = ([x, y]) =>
    [box.x + box.width / 2 + (x - 7.5) * scale, box.y + box.height / 2 + (y - 7.5) * scale].map(Math.round);
  await page.mouse.move(...place(from));
  await page.mouse.down();
  await page.mouse.move(...place(to));
  await page.mouse.up();
}

async function exported(name) {
  const file = join(folder, `${name}.png`);
  await (await page.waitForSelector('body >>> header button.primary')).click();
  await (await page.waitForSelector('body >>> dialog[open] button.primary')).click();
  await expect.poll(() => decode(readFileSync(file)).width).toBeGreaterThan(0);
  const { data } = decode(readFileSync(file));
  rmSync(file);
  return data;
}

const alphaAt = (data, x, y) => data[(y * 16 + x) * 4 + 3];

test('draw, restart, undo, export, open and the Lab work in Firefox', async () => {
  await start('?new=16x16');
  await click('Line');
  await drag([0, 0], [8, 4]);
  await click('Antialiased line');
  await drag([0, 8], [8, 12]);
  await saved();

  await start();
  const both = await exported('Untitled');
  expect([alphaAt(both, 1, 1), alphaAt(both, 1, 8), alphaAt(both, 1, 9)]).toEqual([255, 128, 128]);
  await click('Undo');
  const first = await exported('Untitled');
  expect([alphaAt(first, 1, 1), alphaAt(first, 1, 8), alphaAt(first, 1, 9)]).toEqual([255, 0, 0]);

  const pixels = Uint8Array.of(200, 100, 50, 3, 1, 2, 3, 255);
  await page.evaluate(
    (bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(bytes)], 'faint.png'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [...encode({ width: 2, height: 1, data: pixels })],
  );
  await expect.poll(() => page.title()).toContain('faint');
  expect([...(await exported('faint'))]).toEqual([...pixels]);

  await page.goto(new URL('?lab&shape=line:9,18,14,22&algorithms=bresenham,wu', page.url()).href);
  const rows = () => page.$$eval('body >>> tr', (all) => all.map((row) => row.textContent).join());
  await expect.poll(rows).toContain('(14, 22)');
  expect(errors).toEqual([]);
}, 300_000);
