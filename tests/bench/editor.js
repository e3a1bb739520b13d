// Strokes, frame rates and the size of the script, in the built app.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { labelled, saved, startApp } from '../support/app-driver.js';
import { frameRow, key, painted, setColor } from './hand.js';
import { median, ratioRow } from './timing.js';

/** Long enough for saving, and for thumbnails and other work that a large picture puts off. */
const SETTLING = 1200;

/** The commit is the processor time of all that it sets off, whenever that is done. */
async function shortStroke(page, round) {
  await page.bringToFront();
  const y = 8 + (round % 25) * 8;
  const move = await page.evaluate(async (y) => {
    const { point, time, frame } = window.hand;
    let moves = 0;
    point('down', 8, y);
    for (let x = 16; x <= 168; x += 8) moves += await time(() => point('move', x, y + (x % 16)));
    await frame();
    await frame();
    return moves / 20;
  }, y);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  await page.evaluate((y) => window.hand.point('up', 168, y + 8), y);
  await page.waitForTimeout(SETTLING);
  const { metrics } = await devtools.send('Performance.getMetrics');
  await devtools.detach();
  await saved(page);
  return { move, commit: 1000 * metrics.find(({ name }) => name === 'TaskDuration').value };
}

async function strokeRows(small, large) {
  const runs = [[], []];
  for (const page of [small, large]) {
    await setColor(page, '#d0302080');
    for (const name of ['b', '4']) await key(page, name);
  }
  for (let round = 0; round < 15; round++)
    for (const [index, page] of [small, large].entries()) runs[index].push(await shortStroke(page, round));
  return Object.entries({ move: 'pointer move to screen', commit: 'commit and all that follows it' }).map(
    ([part, name]) => {
      const [theirs, ours] = runs.map((all) => median(all.map((times) => times[part])));
      const work = `${name}, short stroke on 4096² with 8 painted layers`;
      return ratioRow(work, 'the same on 64²', 1.5, [ours, theirs]);
    },
  );
}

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
    atMost: 160,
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
