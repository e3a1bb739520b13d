import { afterAll, beforeAll, expect, test } from 'vitest';
import { button, dragOn, exportedImage, labelled, pointOf, saved, startApp } from '../support/app-driver.js';

let app;
beforeAll(async () => void (app = await startApp()));
afterAll(() => app.stop());

const paintedColumns = async (page, y) => {
  const image = await exportedImage(page);
  return Array.from({ length: image.width }, (_, x) => x).filter((x) => image.at(x, y)[3] > 0);
};

test('a mirror axis moves by drag and by keyboard without drawing, and outlasts a reload', async () => {
  const page = await app.open('?new=16x16');
  await button(page, 'Mirror left and right').click();
  await page.locator('.axis-x').hover({ force: true });
  await page.mouse.down();
  await page.mouse.move(...(await pointOf(page, [4, 8])));
  await page.mouse.up();
  await dragOn(page, [[1, 2]]);
  await saved(page);
  await page.reload();

  await button(page, 'Mirror axes').press('Enter');
  await labelled(page, 'Axis from the left').waitFor();
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowUp');
  expect(await labelled(page, 'Axis from the left').inputValue()).toBe('5');
  await page.keyboard.press('Escape');
  await dragOn(page, [[0, 2]]);
  expect(await paintedColumns(page, 2)).toEqual([0, 1, 7, 9]);
  expect(await paintedColumns(page, 8)).toEqual([]);
  await page.keyboard.press('Shift+X');
  await page.close();
});

test('a tiled stroke wraps, and the fill takes the chosen ink', async () => {
  const page = await app.open('?new=8x8');
  await page.keyboard.press('Shift+T');
  await dragOn(page, [
    [7, 3],
    [8, 3],
  ]);
  expect(await paintedColumns(page, 3)).toEqual([0, 7]);

  await button(page, 'Fill').click();
  await button(page, 'Ink: Paint').click();
  await page.getByRole('radio', { name: /^Dither/ }).check();
  await page.keyboard.press('Escape');
  await dragOn(page, [[2, 6]]);
  expect(await paintedColumns(page, 0)).toEqual([0, 2, 4, 6]);
  expect(app.errors).toEqual([]);
});
