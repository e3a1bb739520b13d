// The built app in Chromium, driven through its interface. Pointer events are dispatched in the page, to be timed there.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { button, dragOn, labelled, saved, startApp } from '../support/app-driver.js';
import { inTurns, median, memoryOf, ratioRow, stopwatch } from './timing.js';

/** Runs in the page. Gives `hand`, which acts at a distance from the middle of the drawing area. */
function installHand(area) {
  const { left, top, width, height } = area.getBoundingClientRect();
  const place = (x, y) => ({
    clientX: left + width / 2 + x,
    clientY: top + height / 2 + y,
    cancelable: true,
  });
  const frame = () => new Promise(requestAnimationFrame);
  const point = (type, x, y, button = 0) =>
    area.dispatchEvent(new PointerEvent(`pointer${type}`, { ...place(x, y), button, pointerType: 'mouse' }));
  window.hand = {
    point,
    frame,
    wheel: (deltaY) => area.dispatchEvent(new WheelEvent('wheel', { ...place(0, 0), deltaY })),
    /** Milliseconds until the screen and the panels have been brought up to date. */
    async time(act) {
      await frame();
      const start = performance.now();
      act();
      for (let turn = 0; turn < 20; turn++) await null;
      return performance.now() - start;
    },
    /** Acts once a frame, and gives the share of frames that came on time. */
    async framesOnTime(count, act) {
      let [last, onTime] = [await frame(), 0];
      for (let step = 0; step < count; step++) {
        act(step);
        const now = await frame();
        if (now - last < 1.5 * (1000 / 60)) onTime++;
        last = now;
      }
      return onTime / count;
    },
  };
}

async function setColor(page, hex) {
  await labelled(page, 'Hex colour').fill(hex);
  await page.keyboard.press('Enter');
}

/** Covers the cel with a half-transparent gradient, so that every pixel of every layer must be blended. */
async function paint(page, side, index) {
  await setColor(page, `#${(0x305070 + index * 0x190d0b).toString(16).slice(-6)}80`);
  await button(page, 'Gradient').click();
  await dragOn(page, [
    [index % side, 0],
    [side - 1, side - 1],
  ]);
  await saved(page);
}

async function painted(app, side, count, add) {
  const page = await app.open(`?new=${side}x${side}`);
  page.setDefaultTimeout(300_000);
  await page.keyboard.press('x');
  await setColor(page, '#f0e0a060');
  await page.keyboard.press('x');
  for (let index = 0; index < count; index++) {
    if (index > 0) await button(page, add).click();
    await paint(page, side, index);
  }
  await labelled(page, 'Canvas').evaluate(installHand);
  return page;
}

async function key(page, name) {
  await page.bringToFront();
  await labelled(page, 'Canvas').focus();
  await page.keyboard.press(name);
}

async function shortStroke(page, round) {
  await page.bringToFront();
  const times = await page.evaluate(
    async (y) => {
      const { point, time } = window.hand;
      let moves = 0;
      point('down', 8, y);
      for (let x = 16; x <= 168; x += 8) moves += await time(() => point('move', x, y + (x % 16)));
      return { move: moves / 20, commit: await time(() => point('up', 168, y + 8)) };
    },
    8 + (round % 25) * 8,
  );
  await saved(page);
  return times;
}

async function strokeRows(small, large) {
  const runs = [[], []];
  for (const page of [small, large]) {
    await setColor(page, '#d0302080');
    for (const name of ['b', '4']) await key(page, name);
  }
  for (let round = 0; round < 31; round++)
    for (const [index, page] of [small, large].entries()) runs[index].push(await shortStroke(page, round));
  return Object.entries({ move: 'pointer move to screen', commit: 'commit' }).map(([part, name]) => {
    const [theirs, ours] = runs.map((all) => median(all.map((times) => times[part])));
    const work = `${name}, short stroke on 4096² with 8 painted layers`;
    return ratioRow(work, 'the same on 64²', 1.5, [ours, theirs]);
  });
}

const frameRow = (work, share) => ({
  work,
  against: 'a 60 Hz frame',
  atLeast: 95,
  value: 100 * share,
  unit: ' % fit',
});

async function circleRow(page, algorithm, filled) {
  for (const name of ['0', 'c']) await key(page, name);
  await labelled(page, 'Algorithm').selectOption(algorithm);
  await labelled(page, 'Filled').setChecked(filled);
  const scale = 1 / Math.round(100 / /(\d+) %/.exec(await page.getByRole('contentinfo').innerText())[1]);
  const share = await page.evaluate((radius) => {
    const { point, framesOnTime } = window.hand;
    point('down', -radius, -radius);
    return framesOnTime(240, (step) => point('move', radius + (step % 10), radius + (step % 10))).finally(
      () => point('cancel', 0, 0),
    );
  }, 1000 * scale);
  return frameRow(
    `dragging a 2,000 px \`${algorithm}\` circle${filled ? ', filled' : ''}, on a blank 2048²`,
    share,
  );
}

async function viewRows(page) {
  await key(page, '1');
  const pan = await page.evaluate(() => {
    const { point, framesOnTime } = window.hand;
    point('down', 0, 0, 1);
    const around = (step) => point('move', 900 * Math.sin(step / 40), 900 * Math.sin(step / 30), 1);
    return framesOnTime(240, around).finally(() => point('up', 0, 0, 1));
  });
  await key(page, '0');
  const zoom = await page.evaluate(() =>
    window.hand.framesOnTime(240, (step) => window.hand.wheel(step % 24 < 12 ? -100 : 100)),
  );
  return [frameRow('panning 4096² with 8 painted layers', pan), frameRow('zooming the same', zoom)];
}

async function playRow(app) {
  const page = await painted(app, 256, 64, 'Add frame');
  await key(page, 'Enter');
  const share = await page.evaluate(() => window.hand.framesOnTime(480, () => {}));
  await page.close();
  return frameRow('playing 64 frames of 256²', share);
}

async function scriptRow(app) {
  const page = await app.open();
  await page.waitForLoadState('networkidle');
  const paths = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname),
  );
  await page.close();
  const sizes = paths
    .filter((path) => path.endsWith('.js'))
    .map((path) => gzipSync(readFileSync(`dist/app${path}`)).length);
  return {
    work: 'script that the page loads unasked',
    atMost: 100,
    value: sizes.reduce((a, b) => a + b) / 1000,
    unit: ' kB gzip',
  };
}

export async function* editor() {
  const app = await startApp();
  try {
    yield await scriptRow(app);
    const [small, large] = [await painted(app, 64, 8, 'Add layer'), await painted(app, 4096, 8, 'Add layer')];
    yield* await strokeRows(small, large);
    await small.close();
    yield* await viewRows(large);
    await large.close();
    const blank = await painted(app, 2048, 0);
    yield await circleRow(blank, 'wu', false);
    yield await circleRow(blank, 'wu', true);
    yield await circleRow(blank, 'area-box', false);
    await blank.close();
    yield await playRow(app);
  } finally {
    await app.stop();
  }
}

/** Makes a 128² picture of `count` frames or layers with a stroke on each, and reopens it. */
async function grown(app, add, count) {
  const page = await painted(app, 128, 0);
  const blank = await memoryOf(page);
  const making = await stopwatch(async () => {
    await button(page, add).evaluate(async (button, count) => {
      const { point, frame } = window.hand;
      for (let step = 0; step < count; step++) {
        button.click();
        point('down', -200, step - 100);
        point('up', 200, 100 - step);
        await frame();
      }
    }, count);
    await saved(page);
  });
  const memory = (await memoryOf(page)) - blank;
  const [opening] = await inTurns(5, () => stopwatch(() => page.reload().then(() => saved(page))));
  await page.close();
  return { making, opening, memory };
}

export async function* growth() {
  const app = await startApp();
  try {
    for (const [add, what, few] of [
      ['Add frame', 'frames', 24],
      ['Add layer', 'layers', 12],
    ]) {
      const [small, large] = [await grown(app, add, few), await grown(app, add, 10 * few)];
      const [many, against] = [`${10 * few} ${what}`, `${few} ${what}`];
      yield ratioRow(`adding and drawing on ${many}`, against, 10, [large.making, small.making]);
      yield ratioRow(`opening ${many}`, against, 10, [large.opening, small.opening]);
      yield {
        work: `memory for ${many}`,
        against,
        atMost: 10,
        value: large.memory / small.memory,
        unit: '× as much',
      };
    }
  } finally {
    await app.stop();
  }
}
