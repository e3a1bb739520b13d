import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { button, dragOn, exportedImage, labelled, menu, saved, startApp } from '../support/app-driver.js';

let app;
let page;
beforeAll(async () => (app = await startApp()));
afterAll(() => app.stop());
afterEach(async () => {
  await page.close();
  expect(app.errors).toEqual([]);
});

const open = async () => (page = await app.open('?new=32x32'));
const region = (name) => page.getByRole('region', { name, exact: true });
const choices = (name) => region(name).locator('.choice');
const current = (name) => region(name).locator('[aria-current]');
const layerNames = () =>
  region('Timeline')
    .locator('.name')
    .evaluateAll((all) => all.map((name) => name.ariaLabel));
const swatches = () => choices('Palette').evaluateAll((all) => all.map((swatch) => swatch.ariaLabel));

async function press(...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function mouseDrag(from, to, beforeRelease?) {
  const [start, end] = [await middleOf(from), await middleOf(to)];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 4 });
  await beforeRelease?.();
  await page.mouse.up();
}

test('an animation is made, reordered and played, and is the same after a reload', async () => {
  await open();
  await dragOn(page, [[1, 1]]);
  await button(page, 'Add layer').click();
  await button(page, '#d93644').click();
  await dragOn(page, [[1, 1]]);
  await press('Alt+n', ']');
  await dragOn(page, [[2, 2]]);
  await button(page, 'Add frame').click();
  await press('Enter');
  await expect.poll(() => button(page, 'Play').getAttribute('aria-pressed')).toBe('true');
  await region('Timeline').locator('jaggies-playhead').waitFor();
  await press('Enter');
  expect(await page.getByRole('button', { name: /^Frame \d/ }).count()).toBe(3);

  await button(page, 'Frame 2, 100 ms').click();
  await mouseDrag(button(page, 'Frame 2, 100 ms'), button(page, 'Frame 1, 100 ms'));
  await labelled(page, 'Frame duration in ms').fill('250');
  await press('Enter');
  await button(page, 'Layer 2').dblclick();
  await labelled(page, 'Layer name').fill('<b>Legs</b>');
  await press('Enter');
  await mouseDrag(button(page, '<b>Legs</b>'), button(page, 'Layer 1'));
  await expect.poll(layerNames).toEqual(['Layer 1', '<b>Legs</b>']);

  await saved(page);
  await page.reload();
  await expect.poll(layerNames).toEqual(['Layer 1', '<b>Legs</b>']);
  expect(await labelled(page, 'Frame duration in ms').inputValue()).toBe('250');
  const image = await exportedImage(page);
  expect([image.at(1, 1), image.at(2, 2)]).toEqual([
    [0, 0, 0, 255],
    [0xec, 0x7a, 0x2c, 255],
  ]);
});

test('a drag of the opacity slider is one undo step', async () => {
  await open();
  const slider = labelled(page, 'Layer opacity');
  await mouseDrag(slider, labelled(page, 'Blend mode'));
  await expect.poll(() => slider.inputValue()).toBe('0');
  await press('Control+z');
  await expect.poll(() => slider.inputValue()).toBe('100');
  await expect.poll(() => button(page, 'Undo').isDisabled()).toBe(true);
});

test('keys and a resting finger reorder a list, and Escape calls a drag off', async () => {
  await open();
  await press('Shift+N', 'Shift+N');
  await button(page, 'Layer 3').click();
  await press('Control+ArrowDown', 'Control+ArrowDown', 'ArrowUp');
  await expect.poll(layerNames).toEqual(['Layer 2', 'Layer 1', 'Layer 3']);
  await expect.poll(() => button(page, 'Layer 1').getAttribute('aria-current')).toBe('true');

  await mouseDrag(button(page, 'Layer 2'), button(page, 'Layer 3'), () => press('Escape'));
  expect(await layerNames()).toEqual(['Layer 2', 'Layer 1', 'Layer 3']);

  const [from, to] = [await middleOf(button(page, '#000000')), await middleOf(button(page, '#8a4220'))];
  const screen = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => screen.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', from);
  await region('Palette').locator('.held').waitFor();
  await touch('touchMove', to);
  await touch('touchEnd');
  await expect.poll(async () => (await swatches()).indexOf('#000000')).toBe(9);
});

test('a colour is typed as hex or HSV, a grey keeps its hue, and bad hex is named', async () => {
  await open();
  const type = async (label, text) => {
    await labelled(page, label).fill(text);
    await press('Enter');
  };
  await type('Hex colour', '0f08');
  await type('Saturation in percent', '0');
  await type('Saturation in percent', '100');
  expect(await labelled(page, 'Hex colour').inputValue()).toBe('#00ff0088');
  await type('Hex colour', 'mauve');
  expect(await region('Colour').getByRole('alert').innerText()).toMatch(/not a colour/);
  await button(page, 'Add colour to palette').click();
  await expect.poll(() => current('Palette').getAttribute('aria-label')).toBe('#00ff0088');

  await current('Palette').dblclick();
  await page.getByRole('dialog').waitFor();
  await page.locator('jaggies-swatch-dialog').getByLabel('Hex colour').fill('#123456');
  await press('Enter');
  await expect.poll(async () => (await swatches()).at(-1)).toBe('#123456');
});

test('a picture is mapped to a built-in palette, and gives its colours back as a palette', async () => {
  await open();
  await button(page, '#d93644').click();
  await dragOn(page, [[1, 1]]);
  await button(page, 'Built-in palettes').click();
  await page.getByRole('button', { name: /^PICO-8/ }).click();
  await menu(page, 'Image', 'Map picture to palette');
  await button(page, 'Map').click();
  await menu(page, 'Image', 'Take palette from picture');
  await button(page, 'Take').click();
  // PICO-8's brown is nearer to this red than its own bright red is.
  await expect.poll(swatches).toEqual(['#ab5236']);
});

test('the command palette and the menus work by keys alone, and the theme is remembered', async () => {
  await open();
  const scheme = () => page.evaluate(() => getComputedStyle(document.body).colorScheme);
  await press('Control+k');
  await page.getByRole('combobox', { name: 'Command' }).fill('dark th');
  await press('Enter');
  await expect.poll(scheme).toBe('dark');

  await page.getByRole('menuitem', { name: 'Frame', exact: true }).focus();
  await press('ArrowDown');
  await page.getByRole('menu').waitFor();
  await press('ArrowLeft', 'd', 'Enter');
  await expect.poll(layerNames).toEqual(['Layer 1 copy', 'Layer 1']);
  await saved(page);
  await page.reload();
  await expect.poll(scheme).toBe('dark');
  await menu(page, 'View', 'System theme');
  await expect.poll(scheme).toBe('light dark');
});
