import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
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

let app, page;
beforeAll(async () => (app = await startApp()));
afterAll(() => app.stop());
afterEach(async () => {
  expect(app.errors).toEqual([]);
  await page.close();
});

async function inked() {
  const image = await exportedImage(page);
  const all = Array.from({ length: image.width * image.height }, (_, i) => [
    i % image.width,
    Math.floor(i / image.width),
  ]);
  return all.filter(([x, y]) => image.at(x, y)[3] > 0).map(String);
}

async function open(tool) {
  page = await app.open('?new=16x16', { hasTouch: true });
  await button(page, tool).click();
  const devtools = await page.context().newCDPSession(page);
  const place = async (pixel) => {
    const [x, y] = await pointOf(page, pixel);
    return { x, y };
  };
  return {
    place,
    touch: (type, ...touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints }),
    pen: async (type, pixel) =>
      devtools.send('Input.dispatchMouseEvent', {
        type,
        ...(await place(pixel)),
        pointerType: 'pen',
        button: 'left',
        clickCount: 1,
      }),
  };
}

const keys = async (...names) => {
  for (const name of names) await page.keyboard.press(name);
};

test('a tap makes a dot, and two fingers zoom without drawing', async () => {
  const { touch, place } = await open('Pencil');
  await touch('touchStart', await place([3, 4]));
  await touch('touchEnd');
  const zoom = async () => Number(/(\d+) %/.exec(await page.getByRole('contentinfo').innerText())[1]);
  const before = await zoom();
  const [a, b, c, d] = await Promise.all([4, 12, 6, 10].map((x) => place([x, 8])));
  await touch('touchStart', { ...a, id: 1 });
  await touch('touchStart', { ...a, id: 1 }, { ...b, id: 2 });
  await touch('touchMove', { ...c, id: 1 }, { ...d, id: 2 });
  await touch('touchEnd');
  await expect.poll(async () => Math.abs((await zoom()) - before / 2)).toBeLessThanOrEqual(50);
  expect(await inked()).toEqual(['3,4']);
});

test('a palm draws nothing, whether it is known by its size or by the pen that follows it', async () => {
  const { touch, pen, place } = await open('Pencil');
  await touch('touchStart', { ...(await place([1, 1])), radiusX: 60, radiusY: 60 });
  await touch('touchEnd');
  await touch('touchStart', await place([12, 12]));
  await pen('mousePressed', [5, 5]);
  await pen('mouseReleased', [6, 5]);
  await touch('touchEnd');
  expect(await inked()).toEqual(['5,5', '6,5']);
});

test('the keyboard alone draws dots, strokes and shapes, and the cursor is announced', async () => {
  await open('Pencil');
  await page.mouse.move(...(await pointOf(page, [0, 0])));
  await labelled(page, 'Canvas').focus();
  await keys('ArrowRight', 'Space', 'ArrowDown', 'ArrowDown', 'Enter', 'ArrowRight');
  await page.getByText('2, 2; #000000; pen down').waitFor({ state: 'attached' });
  await keys('Enter', 'Shift+ArrowDown', 'l', 'Space', 'ArrowRight', 'ArrowRight', 'Space');
  expect(await inked()).toEqual(['1,0', '1,2', '2,2', '2,10', '3,10', '4,10']);
});

test('an unfinished polyline is in the export', async () => {
  await open('Polyline');
  await dragOn(page, [[1, 1]]);
  await dragOn(page, [[3, 1]]);
  await dragOn(page, [[3, 2]]);
  expect(await inked()).toEqual(['1,1', '2,1', '3,1', '3,2']);
});

test('a plot says where its expression is wrong, and is drawn once it is right', async () => {
  await open('Pencil');
  await menu(page, 'Image', 'Plot a function');
  await labelled(page, 'f(x)').fill('x + <b>');
  await page.getByText('f(x): At character 5: “<” has no meaning here.').waitFor();
  for (const [name, text] of Object.entries({ 'f(x)': '-x', 'y from': '-4pi', 'y to': '4pi' }))
    await labelled(page, name).fill(text);
  await keys('Enter');
  expect(await inked()).toEqual(Array.from({ length: 16 }, (_, i) => `${i},${i}`));
});

test('pasted data is drawn through its points', async () => {
  await open('Pencil');
  await menu(page, 'Image', 'Curve from data');
  await labelled(page, 'Paste two columns, x and y').fill('x;y\n1,0;2\n\n3;2');
  await labelled(page, 'Place').selectOption('pixels');
  await page.getByRole('dialog').getByRole('button', { name: 'Draw' }).click();
  expect(await inked()).toEqual(['1,2', '2,2', '3,2']);
});

test('keys typed while a dialog is still loading go into it, and run no shortcut', async () => {
  await open('Pencil');
  const loading = {};
  await page.route('**/rename-dialog-*.js', (route) => (loading.route = route));
  await keys('F2');
  await page.keyboard.type('hero');
  await expect.poll(() => loading.route).toBeDefined();
  await loading.route.continue();
  await expect.poll(() => page.getByRole('dialog').getByRole('textbox').inputValue()).toBe('hero');
  await keys('Enter');
  expect(await button(page, 'Pencil').getAttribute('aria-pressed')).toBe('true');
});

test('leaving the page finishes an open shape, and warns until it is saved', async () => {
  await open('Polyline');
  await dragOn(page, [[1, 1]]);
  await dragOn(page, [[2, 1]]);
  const warned = await page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
  expect(warned).toBe(true);
  await saved(page);
  await page.reload();
  expect(await inked()).toEqual(['1,1', '2,1']);
});

test("a reload in the Lab keeps the tab's own picture", async () => {
  await open('Pencil');
  await dragOn(page, [[4, 4]]);
  await saved(page);
  const other = await app.open('?new=3x3');
  await saved(other);
  await other.close();
  await button(page, 'Lab').click();
  await page.reload();
  await button(page, 'Draw').click();
  expect(await inked()).toEqual(['4,4']);
});
