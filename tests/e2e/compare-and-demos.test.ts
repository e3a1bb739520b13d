import { afterAll, beforeAll, expect, it } from 'vitest';
import { button, dragOn, exportedImage, labelled, startApp } from '../support/app-driver.js';

let app;
beforeAll(async () => void (app = await startApp()));
afterAll(() => app.stop());

it('Use, by keyboard, antialiases the last line, and Undo gives the jaggies back', async () => {
  const page = await app.open('?new=16x16');
  const panel = page.getByRole('region', { name: 'Compare', exact: true });
  await button(page, 'Line').click();
  await dragOn(page, [
    [2, 2],
    [10, 6],
  ]);
  await button(panel.getByRole('group', { name: 'Wu' }), 'Use').press('Enter');
  expect(await labelled(page, 'Algorithm').inputValue()).toBe('wu');
  expect((await exportedImage(page)).at(3, 2)[3]).toBe(128);
  await button(page, 'Undo').click();
  const { at } = await exportedImage(page);
  expect([at(3, 2)[3], at(3, 3)[3]]).toEqual([0, 255]);
  await page.close();
});

it('under reduced motion a demo waits to be asked, and its address brings it back', async () => {
  const page = await app.open('?new=8x8');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(`${app.url}?lab&section=displays`);
  const time = page.getByRole('slider', { name: 'Time' });
  const start = await time.inputValue();
  await page.waitForTimeout(400);
  expect(await time.inputValue()).toBe(start);

  await button(page, 'Animate').click();
  await expect.poll(() => time.inputValue()).not.toBe(start);
  await page.getByLabel('Interlaced').check();
  await time.press('Home');
  await expect.poll(() => page.url()).toMatch(/displays=interlaced:on,at:0$/);
  await page.reload();
  expect(await time.inputValue()).toBe('0');
  expect(await page.getByLabel('Interlaced').isChecked()).toBe(true);
  await page.close();
});
