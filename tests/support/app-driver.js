// Drives the built app in real Chromium, as a user would.
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { chromium } from 'playwright-core';
import { staticSite } from '../../dist/lib/cli/serve.js';
import { chromiumArguments, findChromium } from '../../scripts/chromium.js';

/** Serves the site on a free loopback port, with one browser profile that outlasts each launch. */
export async function startApp(folder = 'dist/app', path = '') {
  let site = staticSite(folder);
  const server = createServer((request, response) => site(request, response)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}/${path}`;
  const profile = mkdtempSync(join(tmpdir(), 'jaggies-'));
  const errors = [];
  let browser;
  return {
    url,
    server,
    profile,
    /** What pages threw or logged as errors. */
    errors,
    /** Serves another folder from now on, as a host does after a release. */
    deploy: (next) => void (site = staticSite(next)),
    /** Opens a tab. `options` are Playwright's, and count only when this starts the browser. */
    async open(query = '', options = {}) {
      const launch = async () =>
        chromium.launchPersistentContext(profile, {
          executablePath: (await findChromium()).executablePath,
          args: chromiumArguments,
          viewport: { width: 1440, height: 900 },
          serviceWorkers: 'block',
          ...options,
        });
      // Chromium now and then crashes as it starts on a busy machine.
      browser ??= await launch().catch(launch);
      const page = await browser.newPage();
      page.on('pageerror', (error) => errors.push(error.stack));
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      await page.goto(url + query);
      await page.getByRole('banner').waitFor();
      return page;
    },
    async quit() {
      await browser?.close();
      browser = undefined;
    },
    async stop() {
      await this.quit();
      server.close();
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

/** Options for `open`: a display of this scale. Emulation alone would lay the page out in whole CSS pixels, as no real display does. */
export const displayScale = (scale) => ({
  deviceScaleFactor: scale,
  args: [...chromiumArguments, `--force-device-scale-factor=${scale}`],
});

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const labelled = (page, name) => page.getByLabel(name, { exact: true });
export const saved = (page) => labelled(page, 'Save status').getByText('Saved', { exact: true }).waitFor();

/** Waits until what has been done so far is laid out and shown. */
export const drawn = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

/** With a menu open: opens the submenu that holds `item`, if one does. */
export async function revealItem(page, item) {
  const menus = page.getByRole('menu');
  await menus.first().waitFor();
  for (const opener of await menus.locator('[aria-haspopup]').all()) {
    if (await menus.locator('button:not([aria-haspopup])').getByText(item).count()) return;
    await opener.press('Enter');
  }
}

export async function menu(page, name, item) {
  await page.getByRole('menuitem', { name, exact: true }).click();
  await revealItem(page, item);
  await page.getByRole('menu').locator('button:not([aria-haspopup])').getByText(item).first().click();
}

/** The page points at the middles of the picture's pixels [x, y], while the picture is fitted. */
async function pointsOf(page, pixels) {
  await drawn(page);
  const [[box, ratio], status, size] = await Promise.all([
    labelled(page, 'Canvas').evaluate((canvas) => [
      canvas.getBoundingClientRect().toJSON(),
      devicePixelRatio,
    ]),
    page.getByRole('contentinfo').innerText(),
    page.getByTitle('Picture size').innerText(),
  ]);
  const [, width, height] = /(\d+) × (\d+)/.exec(size);
  const scale = /(\d+) %/.exec(status)[1] / 100 / ratio;
  return pixels.map(([x, y]) => [
    box.x + box.width / 2 + (x + 0.5 - width / 2) * scale,
    box.y + box.height / 2 + (y + 0.5 - height / 2) * scale,
  ]);
}

export const pointOf = async (page, pixel) => (await pointsOf(page, [pixel]))[0];

/** Drags through the picture's pixels [x, y]; one pixel is a click. */
export async function dragOn(page, path, { button = 'left', release = true } = {}) {
  const points = await pointsOf(page, path);
  await page.mouse.move(...points[0]);
  await page.mouse.down({ button });
  for (const point of points.slice(1)) await page.mouse.move(...point);
  if (release) await page.mouse.up({ button });
}

export async function downloaded(page, act) {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  return readFileSync(await download.path());
}

export async function exportAs(page, format, prepare) {
  await button(page, 'Export').click();
  await labelled(page, 'Format').selectOption(format);
  await prepare?.();
  const bytes = await downloaded(page, () => button(page, 'Download').click());
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
  return bytes;
}

/** The exported PNG, read by a decoder that is not ours. `at(x, y)` gives [r, g, b, a]. */
export async function exportedImage(page, prepare) {
  const image = decode(await exportAs(page, 'png', prepare));
  return {
    ...image,
    at: (x, y) => [...image.data.slice((y * image.width + x) * 4, (y * image.width + x + 1) * 4)],
  };
}
