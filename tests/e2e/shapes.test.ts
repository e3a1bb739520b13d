import { afterAll, beforeAll, expect, test } from 'vitest';
import {
  button,
  dragOn,
  exportedImage,
  labelled,
  menu,
  pointOf,
  saved,
  startApp,
} from '../support/app-driver.js';
import { openExample } from '../support/views.js';

let app;
beforeAll(async () => (app = await startApp()));
afterAll(async () => {
  await app.stop();
  expect(app.errors).toEqual([]);
});

const isSoft = (image, from = 0, to = image.width) =>
  Array.from({ length: image.height }).some((_, y) =>
    Array.from({ length: to - from }, (_, x) => image.at(from + x, y)[3]).some(
      (alpha) => alpha > 0 && alpha < 255,
    ),
  );

async function withLine() {
  const page = await app.open('?new=32x32');
  await button(page, 'Add shape layer').click();
  await button(page, 'Line').click();
  await dragOn(page, [
    [2, 4],
    [28, 12],
  ]);
  await button(page, 'Edit shapes').click();
  await dragOn(page, [[15, 8]]);
  return page;
}

test('a shape is moved, restyled, copied and pasted, and is still a shape after a reload', async () => {
  const page = await withLine();
  await dragOn(page, [
    [15, 8],
    [15, 18],
  ]);
  await labelled(page, 'Hex colour').fill('#ff0000');
  await page.keyboard.press('Enter');
  await labelled(page, 'Canvas').focus();
  for (const key of ['Control+c', 'Control+v']) await page.keyboard.press(key);
  await button(page.getByRole('region', { name: 'History', exact: true }), 'History').click();
  await page.getByText('Paste line').waitFor();
  await saved(page);
  await page.reload();
  await dragOn(page, [[15, 18]]);
  await labelled(page, 'Algorithm').selectOption('wu');
  const image = await exportedImage(page);
  expect([image.at(15, 8), image.at(15, 18), isSoft(image)]).toEqual([[0, 0, 0, 0], [255, 0, 0, 255], true]);
  await page.close();
});

test('handles turn a shape, typed numbers place it, and in-betweens lead there', async () => {
  const page = await withLine();
  await menu(page, 'Frame', 'Duplicate frame');
  await page.locator('.turn-handle').hover();
  await page.mouse.down();
  await page.mouse.move(...(await pointOf(page, [30, 8])));
  await page.mouse.up();
  await button(page, 'Type exact numbers').click();
  expect(await labelled(page, 'Box height').inputValue()).toBe('27');
  await labelled(page, 'Top').fill('3');
  await button(page, 'Apply').click();
  await menu(page, 'Frame', 'Add in-betweens');
  await button(page, 'Add').click();
  await page.getByRole('button', { name: 'Frame 5,' }).click();
  expect((await exportedImage(page)).at(19, 3)[3]).toBe(255);
  await page.close();
});

test('Split view is exported as it is seen, redrawn at another size', async () => {
  const page = await withLine();
  await button(page, 'Split view').click();
  await page.locator('.split-grip rect').first().hover();
  await page.mouse.down();
  await page.mouse.move(...(await pointOf(page, [7.5, 0])));
  await page.mouse.up();
  const split = await exportedImage(page, () => button(page, '64 px').click());
  expect([split.width, isSoft(split, 0, 16), isSoft(split, 16, 18)]).toEqual([64, false, true]);
  await button(page, 'Split view').click();
  expect(isSoft(await exportedImage(page))).toBe(false);
  await page.close();
});

test('the example opens in Split view, and the eraser offers a pixel layer', async () => {
  const page = await app.open('?new=8x8');
  await openExample(page, 'Sailing');
  expect(await button(page, 'Split view').getAttribute('aria-pressed')).toBe('true');
  await button(page, 'Eraser').click();
  await dragOn(page, [[20, 55]]);
  await button(page, 'Add a pixel layer above').click();
  await page.getByRole('region', { name: 'Timeline' }).getByText('Layer 3').waitFor();
  await page.close();
});
