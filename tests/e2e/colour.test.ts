import { decode } from 'fast-png';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { button, dragOn, drawn, labelled, menu, pointOf, saved, startApp } from '../support/app-driver.js';

let app;
let page;
beforeAll(async () => (app = await startApp()));
afterAll(() => app.stop());
afterEach(async () => {
  await page.close();
  expect(app.errors).toEqual([]);
});

/** What the screen shows at a pixel of the picture, under whatever lies over it. */
async function seen(pixel) {
  const [x, y] = await pointOf(page, pixel);
  const { data } = decode(await page.screenshot({ clip: { x: x + 9, y: y + 9, width: 1, height: 1 } }));
  return `#${Buffer.from(data.slice(0, 3)).toString('hex')}`;
}

const dialog = () => page.getByRole('dialog');

test('a slider shows on the canvas, Escape takes that back, and Apply keeps it', async () => {
  page = await app.open('?new=4x4');
  await button(page, '#d93644').click();
  await dragOn(page, [[1, 1]]);
  for (const [finish, left] of [
    [() => page.keyboard.press('Escape'), '#d93644'],
    [() => button(page, 'Apply').click(), '#44d936'],
  ]) {
    await menu(page, 'Image', 'Hue and saturation');
    await labelled(page, 'Hue slider').fill('120');
    expect(await seen([1, 1])).toBe('#44d936');
    await finish();
    await dialog().waitFor({ state: 'detached' });
    expect(await seen([1, 1])).toBe(left);
  }
});

test('a new indexed picture follows its swatch as that is edited, and is indexed after a reload', async () => {
  page = await app.open('?new=4x4');
  await menu(page, 'File', 'New');
  await labelled(page, 'Colour mode').selectOption('indexed');
  await button(page, '16 × 16').click();
  await button(page, 'Create').click();
  await page.getByText('Indexed · Entry').waitFor();
  await button(page, '#d93644').click();
  await dragOn(page, [[1, 1]]);
  await button(page, '#d93644').dblclick();
  await dialog().getByLabel('Hex colour').fill('#123456');
  await page.keyboard.press('Tab');
  expect(await seen([1, 1])).toBe('#123456');
  await button(page, 'Change').click();
  await drawn(page);
  await saved(page);
  await page.reload();
  await page.getByText('Indexed · Entry').waitFor();
  expect(await seen([1, 1])).toBe('#123456');
});
