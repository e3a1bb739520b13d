// Needs an installed Firefox: FIREFOX_PATH, or firefox or firefox-esr on the PATH.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { decode } from 'fast-png';
import puppeteer from 'puppeteer-core';
import { afterAll, expect, test } from 'vitest';
import { mainWalk, serveApp } from '../support/main-walk.js';

const folder = mkdtempSync(join(tmpdir(), 'jaggies-firefox-'));
const { server, url } = await serveApp();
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

async function launch() {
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
}

const firefox = {
  open: (query) => page.goto(url + query),
  restart: () => launch().then(() => page.goto(url)),
  evaluate: (run, ...given) => page.evaluate(run, ...given),
  async drag(first, ...others) {
    await page.mouse.move(...first);
    await page.mouse.down();
    for (const point of others) await page.mouse.move(...point);
    await page.mouse.up();
  },
  async downloaded(name, act) {
    const file = join(folder, name);
    await act();
    await expect.poll(() => decode(readFileSync(file)).width).toBeGreaterThan(0);
    const bytes = readFileSync(file);
    rmSync(file);
    return bytes;
  },
};

test('draw, restart, undo, export, a shape, a tag, open and the Lab work in Firefox', async () => {
  await launch();
  await mainWalk(firefox);
  expect(errors).toEqual([]);
}, 300_000);
