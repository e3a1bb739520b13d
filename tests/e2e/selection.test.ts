import { encode } from 'fast-png';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { button, dragOn, exportedImage, labelled, menu, saved, startApp } from '../support/app-driver.js';

const BLACK = [0, 0, 0, 255];
const CLEAR = [0, 0, 0, 0];

let app;
beforeEach(async () => (app = await startApp()));
afterEach(async () => {
  await app.stop();
  expect(app.errors).toEqual([]);
});

const open = (size = '16x16') =>
  app.open(`?new=${size}`, { permissions: ['clipboard-read', 'clipboard-write'] });
const sizeIs = (page, text) => page.getByTitle('Picture size').getByText(text).waitFor();
const ants = (page) => page.locator('.ants');

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** A black bar from (2, 2) to (5, 2), selected with a margin. */
async function selectedBar() {
  const page = await open();
  await dragOn(page, [
    [2, 2],
    [5, 2],
  ]);
  await press(page, 'm');
  await dragOn(page, [
    [1, 1],
    [6, 3],
  ]);
  return page;
}

const inked = ({ width, height, at }) =>
  Array.from({ length: width * height }, (_, i) => [i % width, Math.floor(i / width)])
    .filter(([x, y]) => at(x, y)[3] > 0)
    .join(' ');

test('a selection dragged off the edge floats on after a reload, and a handle scales it', async () => {
  const page = await selectedBar();
  await dragOn(page, [
    [5, 2],
    [0, 2],
  ]);
  expect(inked(await exportedImage(page))).toBe('0,2');
  await saved(page);
  await page.reload();
  await ants(page).waitFor({ state: 'attached' });
  await press(page, 'Shift+ArrowRight', 'ArrowDown');
  expect(inked(await exportedImage(page))).toBe('5,3 6,3 7,3 8,3');

  const outline = await ants(page).evaluate((path) => path.getBoundingClientRect().toJSON());
  const [x, y] = [outline.x + outline.width / 2, outline.bottom + 4];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y + outline.height, { steps: 3 });
  await page.mouse.up();
  expect(inked(await exportedImage(page))).toBe('5,4 6,4 7,4 8,4 5,5 6,5 7,5 8,5');
});

test('a cut reaches the system’s clipboard, and pastes back exactly and in place', async () => {
  const page = await open();
  const hex = page.getByRole('textbox', { name: /hex/i });
  await hex.fill('#c864320a');
  await hex.press('Enter');
  await dragOn(page, [[2, 2]]);
  await press(page, 'm');
  await dragOn(page, [
    [1, 1],
    [6, 3],
  ]);
  await press(page, 'Control+x');
  const sizeOnClipboard = async () => {
    const [item] = await navigator.clipboard.read();
    const { width, height } = await createImageBitmap(await item.getType('image/png'));
    return [width, height];
  };
  await expect.poll(() => page.evaluate(sizeOnClipboard).catch(String), { timeout: 20_000 }).toEqual([6, 3]);
  await dragOn(page, [[8, 8]], { button: 'middle' });
  expect(inked(await exportedImage(page))).toBe('');
  await press(page, 'Control+v');
  await ants(page).waitFor({ state: 'attached' });
  expect((await exportedImage(page)).at(2, 2)).toEqual([200, 100, 50, 10]);
});

test('an image from another program pastes as a floating selection, a layer or a picture', async () => {
  const page = await open('8x8');
  const data = Uint8Array.from({ length: 12 * 2 * 4 }, (_, i) => [(i >> 2) % 12, 7, 9, 255][i % 4]);
  await page.evaluate(
    (bytes) =>
      navigator.clipboard.write([
        new ClipboardItem({ 'image/png': new Blob([new Uint8Array(bytes)], { type: 'image/png' }) }),
      ]),
    [...encode({ width: 12, height: 2, data })],
  );
  await press(page, 'Control+v');
  await ants(page).waitFor({ state: 'attached' });
  await press(page, 'Shift+ArrowLeft');
  const image = await exportedImage(page);
  expect([image.at(3, 3), image.at(4, 3)]).toEqual([[11, 7, 9, 255], CLEAR]);
  await menu(page, 'Edit', 'Paste as new layer');
  await page.getByText('Layer 2', { exact: true }).first().waitFor();
  await menu(page, 'Edit', 'Paste as new picture');
  await sizeIs(page, '12 × 2');
  expect([...(await exportedImage(page)).data]).toEqual([...data]);
});

test('the picture’s dialogs work by keyboard and name a limit', async () => {
  const page = await selectedBar();
  async function dialog(key, act) {
    await press(page, key);
    await page.getByRole('dialog').waitFor();
    await act();
    await press(page, 'Enter');
    await page.getByRole('dialog').waitFor({ state: 'hidden' });
  }
  await dialog('t', () => labelled(page, 'Angle').fill('180'));
  await button(page, 'Crop to selection').click();
  await sizeIs(page, '6 × 3');
  await dialog('Control+Alt+c', async () => {
    await page.keyboard.type('99999');
    await page.getByText('past the limit of 16,384').waitFor();
    await page.getByRole('dialog').getByLabel('Width').fill('8');
    await labelled(page, 'Right').check();
  });
  await dialog('Shift+O', () => page.keyboard.type('#f00'));
  await dialog('Control+Alt+i', () => page.keyboard.type('16'));
  await dialog('Shift+R', () => labelled(page, 'Old colour').fill('#ff0000'));
  const image = await exportedImage(page);
  expect([image.width, image.height]).toEqual([16, 6]);
  expect([3, 4, 6].map((x) => image.at(x, 3))).toEqual([CLEAR, [255, 255, 255, 255], BLACK]);
});
