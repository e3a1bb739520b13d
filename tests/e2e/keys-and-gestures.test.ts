import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import {
  button,
  downloaded,
  dragOn,
  drawn,
  exportedImage,
  labelled,
  pointOf,
  startApp,
} from '../support/app-driver.js';
import { path } from '../support/drawing.js';

let app, page;
beforeAll(async () => (app = await startApp()));
afterAll(() => app.stop());
afterEach(async () => {
  expect(app.errors).toEqual([]);
  await page.close();
});

async function open() {
  page = await app.open('?new=16x16', { hasTouch: true });
  await button(page, 'Pencil').click();
  const devtools = await page.context().newCDPSession(page);
  const points = await Promise.all(path('0,0 1,1').map((pixel) => pointOf(page, pixel)));
  const place = ([x, y]) => ({
    x: points[0][0] + x * (points[1][0] - points[0][0]),
    y: points[0][1] + y * (points[1][1] - points[0][1]),
  });
  const touch = (type, pixels = '', more = {}) =>
    devtools.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: pixels ? path(pixels).map((pixel, id) => ({ ...place(pixel), id, ...more })) : [],
    });
  const pen = (type, pixel, force) =>
    devtools.send('Input.dispatchMouseEvent', {
      type,
      ...place(pixel),
      force,
      pointerType: 'pen',
      button: 'left',
      clickCount: 1,
    });
  return { touch, pen, tap: (pixels) => Promise.all([touch('touchStart', pixels), touch('touchEnd')]) };
}

async function inked() {
  const image = await exportedImage(page);
  const all = Array.from({ length: 256 }, (_, index) => [index % 16, index >> 4]);
  return all.filter(([x, y]) => image.at(x, y)[3] > 0).join(' ');
}

async function keys(...names) {
  for (const name of names) await page.keyboard.press(name);
}

const isInHand = async (tool) => (await button(page, tool).getAttribute('aria-pressed')) === 'true';

test('after a click the arrows change frame and Enter paints nothing, until Tab reaches the canvas', async () => {
  await open();
  await dragOn(page, path('1,1'));
  await keys('Alt+b');
  await dragOn(page, path('5,5'));
  await keys('Enter', 'Enter', 'ArrowLeft');
  expect(await inked()).toBe('1,1');
  await dragOn(page, path('1,1'));
  await keys('Shift+Tab', 'Tab', 'ArrowRight', 'Space');
  expect(await inked()).toBe('1,1 2,1');
});

test('a stroke outlasts a lost focus, a cancelled touch and a wide sample', async () => {
  const { touch } = await open();
  await dragOn(page, path('0,0 1,0'), { release: false });
  await page.evaluate(() => dispatchEvent(new Event('blur')));
  await page.mouse.up();
  await touch('touchStart', '0,2');
  await touch('touchMove', '1,2');
  await touch('touchCancel');
  await touch('touchStart', '0,4');
  await touch('touchMove', '1,4', { radiusX: 60, radiusY: 60 });
  await touch('touchMove', '2,4');
  await touch('touchEnd');
  expect(await inked()).toBe('0,0 1,0 0,2 1,2 0,4 1,4 2,4');
});

test('two fingers undo, three redo, a long press picks, and no stroke becomes a fling', async () => {
  const { touch, tap } = await open();
  await page.evaluate(() =>
    addEventListener('touchmove', (event) => (document.title = `${event.defaultPrevented}`)),
  );
  await touch('touchStart', '1,1');
  await touch('touchMove', '2,1');
  await touch('touchEnd');
  expect(await page.title()).toBe('true');
  for (const fingers of ['3,3', '4,4', '6,9 9,9', '6,9 9,9', '6,9 9,9 12,9']) await tap(fingers);
  await keys('x');
  await touch('touchStart', '1,1');
  await page.getByRole('contentinfo').getByText('#000000').waitFor();
  await touch('touchEnd');
  await tap('8,8');
  expect((await exportedImage(page)).at(8, 8)).toEqual([0, 0, 0, 255]);
  expect(await inked()).toBe('1,1 2,1 3,3 8,8');
});

test('Ctrl+drag with the pencil moves the layer, and a swipe pans without zooming', async () => {
  await open();
  await dragOn(page, path('1,1'));
  await page.keyboard.down('Control');
  await dragOn(page, path('5,5 7,6'));
  await page.keyboard.up('Control');
  const zoom = () => page.getByRole('contentinfo').getByText(/\d+ %/).innerText();
  const before = await zoom();
  await page.mouse.wheel(3, 200);
  await expect.poll(() => labelled(page, 'Cursor position').innerText()).not.toBe('7, 6');
  expect([await zoom(), await inked()]).toEqual([before, '3,2']);
});

test('a letter typed in a number field is a shortcut, and Ctrl+S and Ctrl+O work in a dialog', async () => {
  await open();
  await labelled(page, 'Width').fill('4');
  await keys('e');
  expect(await isInHand('Eraser')).toBe(true);
  await keys('b');
  expect(await labelled(page, 'Width').inputValue()).toBe('4');
  const chooser = page.waitForEvent('filechooser');
  await labelled(page, 'Width').fill('1');
  await keys('Enter', 'F2');
  await page.getByRole('dialog').waitFor();
  await page.evaluate(() => Object.assign(window, { showSaveFilePicker: undefined }));
  expect(String((await downloaded(page, () => keys('Control+s'))).subarray(0, 2))).toBe('PK');
  await keys('Control+o');
  await chooser;
  await page.getByRole('dialog').waitFor({ state: 'detached' });
});

test('every handle of Select all can be reached, also when zoomed in', async () => {
  await open();
  await keys('m', 'Control+a');
  const area = await labelled(page, 'Canvas').boundingBox();
  for (const zoom of ['0', 'Control+=']) {
    await keys(zoom);
    await drawn(page);
    const knobs = await page
      .locator(':is(.scale-handle, .turn-handle) rect[fill]')
      .evaluateAll((all) => all.map((knob) => knob.getBoundingClientRect().toJSON()));
    const inView = ({ left, right, top, bottom }) =>
      left >= area.x && top >= area.y && right <= area.x + area.width && bottom <= area.y + area.height;
    expect(knobs.filter(inView)).toHaveLength(9);
  }
});

test('a key is changed in the sheet, which names the clash, and can be reset', async () => {
  await open();
  await keys('l', '?');
  await button(page, 'Pencil B').click();
  await keys('e');
  await page.getByText('E is already the key of “Eraser”').waitFor();
  await button(page, 'Take it').click();
  await keys('Escape', 'e');
  await expect.poll(() => isInHand('Pencil')).toBe(true);
  expect(await button(page, 'Pencil').getAttribute('title')).toBe('Pencil (E)');
  await keys('?');
  await button(page, 'Reset all keys').click();
  await keys('Escape', 'e');
  await expect.poll(() => isInHand('Eraser')).toBe(true);
});

test('a pen’s pressure sets the opacity once that is chosen, and the stabilizer swallows a wobble', async () => {
  const { pen } = await open();
  await button(page, 'Pressure and stabilizer').click();
  await labelled(page, 'Pressure').selectOption('opacity');
  await labelled(page, 'Stabilizer').fill('100');
  await keys('Escape');
  await pen('mousePressed', [1, 5], 0.4);
  for (const pixel of path('2,6 1,4 2,5')) await pen('mouseMoved', pixel, 0.4);
  await pen('mouseReleased', [3, 5], 0);
  expect((await exportedImage(page)).at(3, 5)).toEqual([0, 0, 0, 102]);
  expect(await inked()).toBe('1,5 2,5 3,5');
});
