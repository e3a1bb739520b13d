// The walk that Firefox and WebKit both take. A `browser` has:
//   open(query), restart(), evaluate(fn, ...args), drag(...points), downloaded(name, act)
import { once } from 'node:events';
import { createServer } from 'node:http';
import { decode, encode } from 'fast-png';
import { expect } from 'vitest';
import { staticSite } from '../../dist/lib/cli/serve.js';

export async function serveApp() {
  const server = createServer(staticSite('dist/app')).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { server, url: `http://127.0.0.1:${server.address().port}/` };
}

/** Runs in the page: the visible elements that match, in any shadow root. */
function describeAll(selector) {
  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((one) => [
      one,
      ...(one.shadowRoot ? within(one.shadowRoot) : []),
    ]);
  return within(document)
    .filter((one) => one.matches(selector) && one.getClientRects().length > 0)
    .map((one) => {
      const { x, y, width, height } = one.getBoundingClientRect();
      return { x: x + width / 2, y: y + height / 2, text: one.textContent.trim(), value: one.value };
    });
}

export const named = (name) => `[aria-label="${name}"]`;

/** What a user does, in terms of what any browser's driver can. */
export function userOf(browser) {
  const all = (selector) => browser.evaluate(describeAll, selector);
  async function find(selector) {
    let found;
    await expect
      .poll(async () => ([found] = await all(selector)).length, { message: selector })
      .toBeGreaterThan(0);
    return found;
  }
  async function click(selector) {
    const { x, y } = await find(selector);
    await browser.drag([x, y].map(Math.round));
  }
  return {
    all,
    find,
    click,
    saved: () => expect.poll(async () => (await find(named('Save status'))).text).toBe('Saved'),
    /** Drags through pixels of a 16 × 16 picture. */
    async draw(...pixels) {
      const middle = await find(named('Canvas'));
      const scale = parseInt((await find('footer .zoom')).text) / 100;
      const place = ([x, y]) => [middle.x + (x - 7.5) * scale, middle.y + (y - 7.5) * scale].map(Math.round);
      await browser.drag(...pixels.map(place));
    },
    /** The pixels of the exported PNG. */
    async exported(name = 'Untitled') {
      await click('header button.primary');
      const bytes = await browser.downloaded(`${name}.png`, () => click('dialog[open] button.primary'));
      await expect.poll(() => all('dialog[open]')).toEqual([]);
      return decode(bytes).data;
    },
  };
}

export const alphaAt = (data, x, y) => data[(y * 16 + x) * 4 + 3];

/** Draws a shape and tags its frame; after a restart, moves the shape and undoes all but the drawing. */
async function shapeAndTag(browser) {
  const { all, find, click, draw, saved, exported } = userOf(browser);
  const inkAt = async (...points) => {
    const data = await exported();
    return points.map((point) => alphaAt(data, ...point));
  };
  await browser.open('?new=16x16');
  await click(named('Add shape layer'));
  await click(named('Antialiased line'));
  await draw([1, 2], [13, 8]);
  await click(named('Add tag'));
  await find('.tag');
  await saved();

  await browser.restart();
  await find('.tag[aria-label*="frame 1"]');
  await click(named('Edit shapes'));
  await draw([5, 4], [5, 7], [5, 9]);
  expect(await inkAt([2, 2], [2, 7], [2, 8], [3, 8])).toEqual([0, 128, 128, 255]);
  await click(named('Undo'));
  await click(named('Undo'));
  await expect.poll(() => all('.tag')).toEqual([]);
  expect(await inkAt([2, 2], [2, 3], [3, 3], [3, 8])).toEqual([128, 128, 255, 0]);
  await saved();
}

/** Draws, restarts, undoes and exports, with pixels and then with a shape and a tag; opens a file; visits the Lab. */
export async function mainWalk(browser) {
  const { all, click, draw, saved, exported } = userOf(browser);
  await browser.open('?new=16x16');
  await click(named('Line'));
  await draw([0, 0], [8, 4]);
  await click(named('Antialiased line'));
  await draw([0, 8], [8, 12]);
  await saved();

  await browser.restart();
  const both = await exported();
  expect([alphaAt(both, 1, 1), alphaAt(both, 1, 8), alphaAt(both, 1, 9)]).toEqual([255, 128, 128]);
  await click(named('Undo'));
  const first = await exported();
  expect([alphaAt(first, 1, 1), alphaAt(first, 1, 8), alphaAt(first, 1, 9)]).toEqual([255, 0, 0]);
  await saved();

  await shapeAndTag(browser);

  const pixels = Uint8Array.of(200, 100, 50, 3, 1, 2, 3, 255);
  await browser.evaluate(
    (bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(bytes)], 'faint.png'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [...encode({ width: 2, height: 1, data: pixels })],
  );
  await expect.poll(() => browser.evaluate(() => document.title)).toContain('faint');
  expect([...(await exported('faint'))]).toEqual([...pixels]);
  await saved();

  await browser.open('?lab&shape=line:9,18,14,22&algorithms=bresenham,wu');
  await expect.poll(async () => (await all('tr')).map(({ text }) => text).join()).toContain('(14, 22)');
}
