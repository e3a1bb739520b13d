// What storing costs, in Chromium on real IndexedDB.
import { build } from 'vite';
import { button, menu, startApp } from '../support/app-driver.js';
import { inTurns, memoryOf, ratioRow, stopwatch } from './timing.js';

async function bundle() {
  const lib = { entry: 'tests/bench/storage-page.js', name: 'cases', formats: ['iife'] };
  const [{ output }] = await build({ configFile: false, logLevel: 'error', build: { lib, write: false } });
  return `${output[0].code}; globalThis.cases = cases; 0`;
}

/** A tab on the app's origin, with no interface, that runs the functions of storage-page.js. */
async function benchTab(app, code) {
  const page = await app.open('?new=1x1');
  await page.goto(`${app.url}icon.svg`);
  await page.evaluate(code);
  const timed = ([name, given]) => {
    const start = performance.now();
    return Promise.resolve(globalThis.cases[name](given)).then((result) => [
      result,
      performance.now() - start,
    ]);
  };
  return {
    page,
    call: async (name, given) => (await page.evaluate(timed, [name, given]))[0],
    time: async (name, given) => (await page.evaluate(timed, [name, given]))[1],
  };
}

async function* historyRows(app, code) {
  const { page, call, time } = await benchTab(app, code);
  const long = await call('openBlank', 2048);
  const before = await call('storedBytes');
  await call('strokes', 5000);
  const halfway = await memoryOf(page);
  await call('strokes', 5000);
  const memory = await memoryOf(page);
  const work = '10,000 short strokes on 2048²';
  yield {
    work: `${work}: stored`,
    atMost: 4,
    value: ((await call('storedBytes')) - before) / 1e7,
    unit: ' kB a stroke',
  };
  yield { work: `${work}: memory`, atMost: 150, value: memory, unit: ' MB' };
  yield {
    work: `${work}: memory gained by the second 5,000`,
    atMost: 5,
    value: memory - halfway,
    unit: ' MB',
  };
  const jumps = await inTurns(3, ...[10_000, 1000].map((steps) => () => time('jumpBack', steps)));
  yield ratioRow('jumping 10,000 steps back and forth', '1,000 steps', 10, jumps);

  const short = await call('openWithoutHistory');
  await call('strokes', 10);
  const opens = await inTurns(11, ...[long, short].map((id) => () => time('open', id)));
  yield ratioRow('opening a picture with 10,000 undo steps', 'the same picture with 10', 1.5, opens);
  await page.close();

  const unfold = (id) => async () => {
    const tab = await app.open(`?picture=${id}`);
    const fold = button(tab, 'History');
    if ((await fold.getAttribute('aria-expanded')) === 'true') await fold.click();
    const ms = await stopwatch(async () => {
      await fold.click();
      await tab.getByRole('listbox', { name: 'Changes' }).getByText('Pencil').nth(5).waitFor();
    });
    await tab.close();
    return ms;
  };
  yield ratioRow(
    'showing the History panel at 10,000 steps',
    'at 10',
    1.5,
    await inTurns(5, unfold(long), unfold(short)),
  );
}

async function* sizeRows(app, code) {
  const tabs = [await benchTab(app, code), await benchTab(app, code)];
  await tabs[0].call('openPainted', 4096);
  await tabs[1].call('openPainted', 64);
  const times = await inTurns(101, ...tabs.map((tab) => () => tab.time('strokes', 1)));
  yield ratioRow('a short stroke until Saved, on 4096² with 8 painted layers', 'the same on 64²', 1.5, times);
  const memories = [];
  for (const side of [8192, 64]) {
    const page = await app.open(`?new=${side}x${side}`);
    memories.push(await memoryOf(page));
    await page.close();
  }
  yield {
    work: 'a blank 8192² picture',
    against: 'a 64² one',
    atMost: 20,
    value: memories[0] - memories[1],
    unit: ' MB more',
  };
}

async function* galleryRows(app, code) {
  const { call } = await benchTab(app, code);
  const times = [];
  for (const more of [100, 900]) {
    await call('addPictures', more);
    await call('close');
    const page = await app.open();
    const show = async () => {
      const ms = await stopwatch(async () => {
        await menu(page, 'File', 'My pictures');
        await page.locator('jaggies-gallery-card canvas[width="64"]').nth(11).waitFor();
      });
      await page.keyboard.press('Escape');
      return ms;
    };
    times.unshift(...(await inTurns(7, show)));
    await page.close();
  }
  yield ratioRow('showing a gallery of 1,000 pictures, with thumbnails', '100 pictures', 10, times);
}

export async function* storage() {
  const code = await bundle();
  for (const rows of [historyRows, sizeRows, galleryRows]) {
    const app = await startApp();
    try {
      yield* rows(app, code);
    } finally {
      await app.stop();
    }
  }
}
