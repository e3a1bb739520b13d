import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { button, dragOn, drawn, labelled, menu, saved, startApp } from '../support/app-driver.js';

let app;
let page;
beforeAll(async () => (app = await startApp()));
afterAll(() => app.stop());
afterEach(async () => {
  await page.close();
  expect(app.errors).toEqual([]);
});

const cel = (layer, frame) => page.getByRole('gridcell', { name: `Layer ${layer}, frame ${frame}:` });
const frame = (number) => page.getByRole('button', { name: `Frame ${number},` });
const tags = () => page.locator('.tag').evaluateAll((all) => all.map((tag) => tag.ariaLabel));

/** The rows from the top, each cel as the first letter of empty, painted or linked. */
const sheet = () =>
  page
    .locator('jaggies-timeline .line')
    .evaluateAll((rows) =>
      rows
        .map((row) =>
          [...row.querySelectorAll('.cel')].map((one) => one.ariaLabel.split(': ')[1][0]).join(''),
        )
        .join(' '),
    );

async function press(...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function middleOf(locator) {
  await drawn(page);
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function mouseDrag(from, to) {
  const [start, end] = [await middleOf(from), await middleOf(to)];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 2 });
  await page.mouse.up();
}

/** Two layers and five frames, with a dot on the lower layer in the first. */
async function open() {
  page = await app.open('?new=16x16');
  await dragOn(page, [[1, 1]]);
  await press('Alt+b', 'Alt+b', 'Alt+b', 'Alt+b', 'Shift+N');
}

test('cels are swept, linked, moved and copied, and a tag is made, stretched and named', async () => {
  await open();
  await mouseDrag(cel(1, 1), cel(1, 2));
  await button(page, 'Link cels').click();
  await mouseDrag(cel(1, 1), cel(1, 2));
  await expect.poll(sheet).toBe('eeeee ellee');
  await page.keyboard.down('Control');
  await mouseDrag(cel(1, 2), cel(2, 4));
  await page.keyboard.up('Control');
  await expect.poll(sheet).toBe('eeell ellee');

  await mouseDrag(frame(2), frame(3));
  await button(page, 'Add tag').click();
  await mouseDrag(page.locator('[data-end=to]'), frame(5));
  await page.locator('.tag').dblclick();
  await labelled(page, 'Name').fill('<i>run</i>');
  await labelled(page, 'Direction').selectOption('reverse');
  await labelled(page, 'Repeats').fill('1');
  await button(page, 'Apply').click();
  await expect.poll(tags).toEqual(['Tag <i>run</i>, frames 2 to 5, reverse, 1 ×']);

  await button(page, 'Keep to the current tag').click();
  await page.locator('jaggies-playhead').evaluate((mark) => {
    window.played = new Set();
    const note = () => mark.hidden || window.played.add(Number(mark.style.getPropertyValue('--column')));
    new MutationObserver(note).observe(mark, { attributes: true });
  });
  await button(page, 'Play').click();
  await page.waitForFunction(() => window.played.size > 0);
  await expect.poll(() => button(page, 'Play').getAttribute('aria-pressed')).toBe('false');
  const played = await page.evaluate(() => [...window.played]);
  expect([played[0], played.includes(0), played]).toEqual([4, false, played.toSorted().reverse()]);
});

test('keys choose, copy and clear cels, and a resting finger sweeps frames', async () => {
  await open();
  await page.getByRole('grid').focus();
  await press('Home', 'ArrowDown', 'Control+Shift+ArrowRight', 'Shift+ArrowLeft', 'Control+ArrowUp');
  await expect.poll(sheet).toBe('ppeee eeeee');
  await press('Escape', 'Delete');
  await expect.poll(sheet).toBe('epeee eeeee');

  const [from, to] = [await middleOf(frame(3)), await middleOf(frame(5))];
  const screen = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => screen.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', from);
  await page.locator('jaggies-timeline .held').waitFor();
  await touch('touchMove', to);
  await page.getByRole('columnheader', { name: 'Frame 5,', selected: true }).waitFor();
  await touch('touchEnd');
  await menu(page, 'Frame', 'Delete frame');
  await expect.poll(sheet).toBe('ep ee');
});

test('in a low window a new picture has half of it, and the timeline keeps the height it is given', async () => {
  page = await app.open('?new=16x16');
  await page.setViewportSize({ width: 1366, height: 650 });
  await drawn(page);
  const { width, height } = await labelled(page, 'Canvas').boundingBox();
  expect(width * height).toBeGreaterThanOrEqual((1366 * 650) / 2);

  const timelineHeight = async () =>
    (await page.getByRole('region', { name: 'Timeline' }).boundingBox()).height;
  const before = await timelineHeight();
  await mouseDrag(page.getByRole('separator', { name: 'layers and frames' }), labelled(page, 'Canvas'));
  await expect.poll(timelineHeight).toBeGreaterThan(before + 150);
  const after = await timelineHeight();
  await saved(page);
  await page.reload();
  await expect.poll(timelineHeight).toBe(after);
});
