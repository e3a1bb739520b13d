import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { decode } from 'fast-png';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { button, drawn, labelled, menu, pointOf, saved, startApp } from '../support/app-driver.js';

const [LAPTOP, SIDEWAYS, UPRIGHT] = [
  { width: 1366, height: 650 },
  { width: 844, height: 390 },
  { width: 390, height: 844 },
];

let app, page;
beforeAll(async () => {
  app = await startApp();
  page = await app.open('?new=64x64', { viewport: LAPTOP, ignoreDefaultArgs: ['--hide-scrollbars'] });
  page.setDefaultTimeout(15_000);
});
afterAll(() => app.stop());

async function canvasBox() {
  await drawn(page);
  return labelled(page, 'Canvas').boundingBox();
}

/** The canvas's share of the window's area or of its height, whichever is less. */
async function share() {
  const [box, { width, height }] = [await canvasBox(), page.viewportSize()];
  return Math.min((box.width * box.height) / (width * height), box.height / height);
}

async function expectRoom() {
  for (const size of [SIDEWAYS, UPRIGHT, LAPTOP]) {
    await page.setViewportSize(size);
    expect(await share(), `at ${size.width}`).toBeGreaterThanOrEqual(1 / 2);
    if (size === LAPTOP) continue;
    await button(page, 'Panels').click();
    await page.getByRole('list', { name: 'Swatches' }).waitFor();
    expect(await share(), `at ${size.width} with a panel`).toBeGreaterThanOrEqual(1 / 3);
    await button(page, 'Panels').click();
  }
}

async function openFile(name, text) {
  const chooser = page.waitForEvent('filechooser');
  await menu(page, 'File', 'Open file');
  await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
}

test('the page loads one script unasked, of at most 220 kB gzip', async () => {
  await saved(page);
  const loaded = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const scripts = loaded.map((url) => new URL(url).pathname).filter((path) => path.endsWith('.js'));
  expect(scripts).toHaveLength(1);
  expect(gzipSync(readFileSync(`dist/app${scripts[0]}`)).length).toBeLessThanOrEqual(220_000);
});

test('a new picture has half of the window, and a third beside a phone’s panel', expectRoom);

test('so has a tagged animation of four layers', async () => {
  for (const name of ['Add layer', 'Add frame']) for (let n = 0; n < 3; n++) await button(page, name).click();
  await button(page, 'Add tag').click();
  await page.getByText('Tag 1').waitFor();
  await expectRoom();
});

test('every menu fits a low window, and arrows lead into a submenu and back', async () => {
  for (const name of ['File', 'Edit', 'Select', 'Layer', 'Frame', 'View', 'Help', 'Image']) {
    await page.keyboard.press('Escape');
    await page.getByRole('menuitem', { name, exact: true }).click();
    const height = await page.getByRole('menu').evaluate((menu) => menu.scrollHeight);
    expect(height, name).toBeLessThan(LAPTOP.height - 44);
  }
  await page.getByRole('menuitem', { name: 'Adjust colours' }).press('ArrowRight');
  await page.locator('button:focus', { hasText: 'Hue and saturation' }).waitFor();
  await page.keyboard.press('ArrowLeft');
  await page.locator('button:focus', { hasText: 'Adjust colours' }).waitFor();
  expect(await page.getByRole('menu').count()).toBe(1);
  await page.keyboard.press('Escape');
});

test('one key hides the panels, and a notice stays below the canvas with or without them', async () => {
  await openFile('notes.png', '\x89PNG');
  for (const size of [UPRIGHT, SIDEWAYS, LAPTOP]) {
    await page.setViewportSize(size);
    for (const hidden of [true, false]) {
      await page.keyboard.press('\\');
      await button(page, 'Pencil').waitFor({ state: hidden ? 'hidden' : 'visible' });
      const [canvas, notice] = [await canvasBox(), await page.locator('.toast').boundingBox()];
      expect(notice.y).toBeGreaterThanOrEqual(canvas.y + canvas.height);
      if (hidden) expect(await share()).toBeGreaterThan(0.75);
    }
  }
  await button(page, 'Dismiss').click();
});

test('the sidebar shows all of a palette if there is room, and never two scrollbars', async () => {
  const colors = Array.from({ length: 96 }, (_, n) => (0x100000 + n * 2).toString(16));
  await openFile('many.hex', colors.join('\n'));
  await button(page, `#${colors[1]}`).waitFor();
  const scrollbars = () =>
    page
      .locator('jaggies-sidebar, jaggies-sidebar *')
      .evaluateAll(
        (all) =>
          all.filter((e) => e.scrollHeight > e.clientHeight && e.offsetWidth - e.clientWidth > 5).length,
      );
  await drawn(page);
  expect(await scrollbars()).toBe(1);
  await button(page, 'History').click();
  await page.getByRole('listbox', { name: 'Changes' }).waitFor();
  expect(await scrollbars()).toBe(1);
  await page.setViewportSize({ width: 1440, height: 900 });
  await drawn(page);
  expect(await page.locator('jaggies-sortable-list').evaluate((e) => e.scrollHeight - e.clientHeight)).toBe(
    0,
  );
});

test('the canvas’s checkerboard follows the theme, and can be set', async () => {
  const shown = async () => {
    const [x, y] = await pointOf(page, [2, 2]);
    return [...decode(await page.screenshot({ clip: { x, y, width: 1, height: 1 } })).data.slice(0, 3)];
  };
  expect(await shown()).toEqual([226, 226, 226]);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(shown).toEqual([104, 104, 107]);
  await menu(page, 'View', 'Checkerboard');
  await labelled(page, 'First').fill('#ff8800');
  await button(page, 'Done').click();
  expect(await shown()).toEqual([255, 136, 0]);
});

test('sizes and folds are remembered', async () => {
  const before = await canvasBox();
  const edge = await labelled(page, 'Width of the panels').boundingBox();
  await page.mouse.move(edge.x + 2, 400);
  await page.mouse.down();
  await page.mouse.move(edge.x - 98, 400);
  await page.mouse.up();
  for (const name of ['Colour', 'Fold or unfold the timeline', 'Add frame']) await button(page, name).click();
  await saved(page);
  const after = await canvasBox();
  expect([after.width, after.height > before.height]).toEqual([before.width - 100, true]);
  await page.reload();
  await page.getByRole('listbox', { name: 'Changes' }).waitFor();
  expect(await canvasBox()).toEqual(after);
  expect(await button(page, 'Colour').getAttribute('aria-expanded')).toBe('false');
  expect(app.errors).toEqual([]);
});
