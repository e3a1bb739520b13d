// Live shapes in the built app: 2,000 of them on 512², drawn with the tools and then reopened.
import { button, dragOn, labelled, pointOf, saved, startApp } from '../support/app-driver.js';
import { frameRow, installHand, key, painted, setColor } from './hand.js';
import { median } from './timing.js';

const SIDE = 512;
const TOOLS = ['Line', 'Circle', 'Ellipse', 'Rectangle'];
/** The shape that is moved is a line across the picture, under all the others. */
const ENDS = [
  [56, 106],
  [456, 406],
];

/** Each shape is up to 160 pixels across, so every pixel has several over it. */
async function crowded(app, count) {
  const page = await painted(app, SIDE, 0);
  await button(page, 'Add shape layer').click();
  await button(page, 'Line').click();
  await dragOn(page, ENDS);
  for (const [index, tool] of TOOLS.entries()) {
    await setColor(page, ['#d93644', '#3a72e0c0', '#26262e', '#40a04080'][index]);
    await button(page, tool).click();
    await page.evaluate(
      ([count, seed]) =>
        (window.drawing = (async () => {
          const around = (reach) => ((seed = (seed * 48271) % 2147483647) % (2 * reach)) - reach;
          for (let made = 0; made < count; made++) {
            const [x, y] = [around(250), around(250)];
            window.hand.point('down', x, y);
            window.hand.point('up', x + around(160), y + around(160));
            if (made % 10 === 0) await window.hand.frame();
          }
        })()),
      [count / TOOLS.length, 7919 * (index + 1)],
    );
  }
  await reopen(page);
  return page;
}

async function reopen(page) {
  await saved(page);
  await page.reload();
  await saved(page);
  await labelled(page, 'Canvas').evaluate(installHand);
}

/** Runs in the page: the bytes of all that is put in IndexedDB from now on go to `written`. */
function countWrites() {
  const sizeOf = (value) =>
    value?.byteLength ??
    value?.size ??
    (value instanceof Object
      ? Object.entries(value).reduce((sum, [name, inner]) => sum + name.length + sizeOf(inner), 0)
      : String(value).length);
  window.written = {};
  for (const method of ['put', 'add']) {
    const write = IDBObjectStore.prototype[method];
    IDBObjectStore.prototype[method] = function (value, ...rest) {
      window.written[this.name] = (window.written[this.name] ?? 0) + sizeOf(value);
      return write.call(this, value, ...rest);
    };
  }
}

/** The median bytes that a nudge of the long line writes, by store. */
async function writtenByNudge(page) {
  await key(page, 'j');
  await page.evaluate(countWrites);
  const rounds = [];
  for (let round = 0; round < 9; round++) {
    await page.evaluate(() => (window.written = {}));
    await key(page, round % 2 ? 'Shift+ArrowLeft' : 'Shift+ArrowRight');
    await saved(page);
    rounds.push(await page.evaluate(() => window.written));
  }
  await key(page, 'Shift+ArrowLeft');
  if (process.env.SHOW) console.log(rounds[4]);
  return median(rounds.map((stores) => Object.values(stores).reduce((a, b) => a + b)));
}

/** The line is selected and has its end in the picture's corner, so a press beside that is on its ink alone. */
async function dragRow(page, work) {
  await key(page, 'Escape');
  await key(page, 'j');
  const [x, y] = await pointOf(page, [76, 121]);
  const [middleX, middleY] = await pointOf(page, [255.5, 255.5]);
  const share = await page.evaluate(
    ([x, y]) => {
      const { point, framesOnTime } = window.hand;
      point('down', x, y);
      const around = (step) =>
        point('move', x + 50 * Math.sin((step + 1) / 15), y + 50 * Math.sin((step + 1) / 11));
      return framesOnTime(240, around).finally(() => point('up', x, y + 5));
    },
    [x - middleX, y - middleY],
  );
  if (!(await page.getByRole('status').getByText('Selected: line').count()))
    throw new Error('The drag missed the line');
  await button(page, 'Undo').click();
  return frameRow(work, share);
}

/** From the key to the end of the first slice of work, after which either all is done or its progress shows. */
async function switchRow(page, chord, edges) {
  await labelled(page, 'Canvas').evaluate(() => {
    window.longest = 0;
    new PerformanceObserver((list) =>
      list.getEntries().forEach(({ duration }) => (window.longest = Math.max(window.longest, duration))),
    ).observe({ type: 'longtask' });
  });
  const start = performance.now();
  await key(page, chord);
  await saved(page);
  const whole = performance.now() - start;
  return {
    work: `making all 2,000 ${edges}: the longest wait before it is done or shows progress`,
    against: 'the whole, with saving',
    atMost: 200,
    value: await page.evaluate(() => window.longest),
    unit: ' ms',
    times: [whole],
  };
}

export async function* shapes() {
  const app = await startApp();
  try {
    const few = await crowded(app, 20);
    const amongFew = await writtenByNudge(few);
    await few.close();
    const page = await crowded(app, 2000);
    const amongMany = await writtenByNudge(page);
    yield {
      work: 'moving one shape among 2,000: written',
      against: 'among 20',
      atMost: 2,
      value: amongMany / amongFew,
      unit: '× as much',
    };
    await reopen(page);
    yield await dragRow(page, 'dragging a 500 px line under 2,000 hard shapes on 512²');
    await reopen(page);
    yield await switchRow(page, 'Alt+Shift+Y', 'smooth');
    await reopen(page);
    yield await dragRow(page, 'the same under 2,000 smooth shapes');
    await reopen(page);
    yield await switchRow(page, 'Alt+Y', 'hard');
  } finally {
    await app.stop();
  }
}
