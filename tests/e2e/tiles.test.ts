import { afterAll, beforeAll, expect, test } from 'vitest';
import { button, dragOn, exportedImage, labelled, menu, saved, startApp } from '../support/app-driver.js';

let app;
beforeAll(async () => (app = await startApp()));
afterAll(() => app.stop());

test('a tile is painted, placed flipped, changed everywhere, and kept over a reload', async () => {
  const page = await app.open('?new=48x16');
  const panel = page.getByRole('region', { name: 'Tiles', exact: true });
  expect(await panel.count()).toBe(0);
  await menu(page, 'Layer', 'Add tilemap layer');
  await button(page.getByRole('dialog'), 'Add').click();
  await panel.getByText('Paint in a cell to make a tile.').waitFor();
  await dragOn(page, [[1, 2]]);
  await button(panel, 'Tile 1').click();
  await dragOn(page, [[20, 8]]);
  await page.keyboard.press('Alt+h');
  await dragOn(page, [[40, 8]]);
  await button(panel, 'Every use').click();
  await dragOn(page, [[20, 9]]);
  await saved(page);
  await page.reload();
  await panel.getByText('Tile 1 · 3 uses').waitFor();
  await labelled(page, 'Canvas').waitFor();
  const { data } = await exportedImage(page);
  const inked = Array.from({ length: 48 * 16 }, (_, at) => at).filter((at) => data[4 * at + 3] > 0);
  expect(inked.map((at) => `${at % 48},${Math.floor(at / 48)}`).join(' ')).toBe(
    '1,2 17,2 46,2 4,9 20,9 43,9',
  );
  expect(app.errors).toEqual([]);
});
