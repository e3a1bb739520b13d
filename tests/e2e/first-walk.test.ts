import { decode as decodeBmp } from 'bmp-ts';
import { afterEach, beforeEach, expect, test } from 'vitest';
import {
  button,
  dragOn,
  exportAs,
  exportedImage,
  labelled,
  menu,
  pointOf,
  saved,
  startApp,
} from '../support/app-driver.js';

let app;
beforeEach(async () => (app = await startApp()));
afterEach(async () => {
  await app.stop();
  expect(app.errors).toEqual([]);
});

const inked = (image) => [...image.data].filter((value, at) => at % 4 === 3 && value > 0).length;

test('a newcomer draws with two algorithms, exports, comes back and undoes', async () => {
  let page = await app.open();
  await button(page, 'Line').click();
  await dragOn(page, [
    [9, 18],
    [14, 22],
  ]);
  await labelled(page, 'Algorithm').selectOption('wu');
  await dragOn(page, [
    [20, 18],
    [24, 19],
  ]);

  const both = await exportedImage(page);
  for (const [x, y] of [
    [9, 18],
    [10, 19],
    [11, 20],
    [12, 20],
    [13, 21],
    [14, 22],
  ]) {
    expect(both.at(x, y)).toEqual([0, 0, 0, 255]);
  }
  expect([both.at(21, 18), both.at(21, 19)]).toEqual([
    [0, 0, 0, 191],
    [0, 0, 0, 64],
  ]);
  expect([...decodeBmp(await exportAs(page, 'bmp'), { toRGBA: true }).data]).toEqual([...both.data]);

  await saved(page);
  await app.quit();
  page = await app.open();
  expect(await labelled(page, 'Algorithm').inputValue()).toBe('wu');
  expect((await exportedImage(page)).data).toEqual(both.data);
  await button(page, 'Undo').click();
  expect(inked(await exportedImage(page))).toBe(6);
  await page.keyboard.press('Control+y');
  expect((await exportedImage(page)).data).toEqual(both.data);
});

test('the wheel zooms at the cursor, and Escape cancels a stroke', async () => {
  const page = await app.open('?new=40x30');
  await dragOn(
    page,
    [
      [1, 1],
      [9, 9],
    ],
    { release: false },
  );
  await page.keyboard.press('Escape');
  await page.mouse.up();
  expect(inked(await exportedImage(page))).toBe(0);

  await page.mouse.move(...(await pointOf(page, [7, 21])));
  const zoom = async () =>
    parseInt(
      await page
        .getByText(/^\d+ %$/)
        .last()
        .innerText(),
    );
  const fitted = await zoom();
  await page.mouse.wheel(0, -120);
  await expect.poll(zoom).toBeGreaterThan(fitted);
  expect(await labelled(page, 'Cursor position').innerText()).toBe('7, 21');
});

test('a new picture keeps its name as text, and the earlier one can be reopened', async () => {
  const page = await app.open('?new=5x4');
  await menu(page, 'File', 'New picture');
  await page.getByRole('textbox', { name: 'Name' }).fill('<b>Hero</b>');
  await button(page, '16 × 16').click();
  await button(page, 'Create').click();
  await button(page, '<b>Hero</b>').waitFor();
  await saved(page);
  await page.reload();
  expect((await exportedImage(page)).width).toBe(16);

  await menu(page, 'File', 'My pictures');
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Untitled/ })
    .click();
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
  expect((await exportedImage(page)).width).toBe(5);
});
