import { afterEach, beforeEach, expect, test } from 'vitest';
import {
  button,
  downloaded,
  dragOn,
  exportedImage,
  labelled,
  menu,
  saved,
  startApp,
} from '../support/app-driver.js';

let app;
beforeEach(async () => (app = await startApp()));
afterEach(async () => {
  await app.stop();
  expect(app.errors).toEqual([]);
});

const names = (page) => page.locator('jaggies-gallery-card .name').allInnerTexts();

test('pictures are duplicated, renamed, found, binned, erased, and brought back by a backup', async () => {
  const page = await app.open('?new=8x8');
  await dragOn(page, [[2, 3]]);
  await menu(page, 'File', 'My pictures');
  await button(page, 'Duplicate: Untitled').click();
  await button(page, 'Rename: Untitled (copy)').click();
  await page.getByRole('textbox', { name: 'Name' }).fill('<i>Héros</i> 1/2');
  await page.keyboard.press('Enter');
  await labelled(page, 'Search by name').fill('HEROS');
  await expect.poll(() => names(page)).toEqual(['<i>Héros</i> 1/2']);
  const buffer = await downloaded(page, () => button(page, 'Back up all').click());

  await button(page, 'Move to the bin: <i>Héros</i> 1/2').click();
  await button(page, 'Bin (1)').click();
  await button(page, 'Empty the bin').click();
  await button(page, 'Delete for good').click();
  await button(page, 'Bin (0)').waitFor();
  await button(page, 'Pictures').click();
  expect(await names(page)).toEqual([]);

  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Restore a backup…').click(),
  ]);
  await chooser.setFiles({ name: 'backup.zip', mimeType: 'application/zip', buffer });
  await page.getByText('Restored 1 picture. 1 was here already.').waitFor();
  await page.getByRole('button', { name: /^<i>Héros/ }).click();
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
  expect((await exportedImage(page)).at(2, 3)[3]).toBe(255);
  await button(page, 'Undo').click();
  expect((await exportedImage(page)).at(2, 3)[3]).toBe(0);
});

test('the History panel names steps, jumps to an abandoned branch, and clears', async () => {
  const page = await app.open('?new=8x8');
  const steps = page.getByRole('listbox', { name: 'Changes' }).getByRole('option');
  const inked = async () => {
    const image = await exportedImage(page);
    return [1, 2].filter((at) => image.at(at, at)[3] > 0);
  };
  await button(page, 'History').click();
  await dragOn(page, [[1, 1]]);
  await button(page, 'Undo').click();
  await button(page, 'Antialiased line').click();
  await dragOn(page, [
    [2, 2],
    [6, 2],
  ]);
  await expect
    .poll(() => steps.locator('.ellipsis').allInnerTexts())
    .toEqual(['New picture', 'Pencil · Bresenham', 'Antialiased line · Wu']);
  expect(await steps.nth(1).getAttribute('title')).toContain('on another branch');
  expect(await steps.nth(2).innerText()).toContain('from 0');

  await steps.nth(1).click();
  expect(await inked()).toEqual([1]);
  await page.getByRole('listbox', { name: 'Changes' }).press('End');
  expect(await inked()).toEqual([2]);

  await button(page, 'Clear history').click();
  await button(page, 'Clear').click();
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
  await saved(page);
  await page.reload();
  await expect.poll(() => steps.locator('.ellipsis').allInnerTexts()).toEqual(['History cleared']);
  expect(await inked()).toEqual([2]);
});
