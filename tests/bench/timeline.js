// Scrolling and editing a picture of 100 layers × 1,000 frames.
import { button, menu, saved, startApp } from '../support/app-driver.js';
import { key, painted } from './hand.js';
import { bundled, median } from './timing.js';

const PICTURE = '100 layers × 1,000 frames';

async function opened(app) {
  const { timelineFile } = await import(await bundled('timeline-file.js'));
  const page = await painted(app, 32, 0);
  const buffer = Buffer.from(timelineFile(100, 1000));
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), menu(page, 'File', 'Open')]);
  await chooser.setFiles({ name: 'long.aseprite', mimeType: 'application/octet-stream', buffer });
  await button(page, 'Layer 100').waitFor();
  await saved(page);
  await button(page, 'Pause the preview').click();
  return page;
}

/** `across` and `down` are in CSS pixels a frame. */
async function scrollRow(page, way, across, down) {
  const share = await page
    .locator('jaggies-timeline .scroller')
    .evaluate(
      (scroller, [across, down]) =>
        window.hand.framesOnTime(200, (step) => scroller.scrollTo(step * across, step * down)),
      [across, down],
    );
  const work = `scrolling ${PICTURE} ${way}`;
  return { work, against: 'a 60 Hz frame', atLeast: 95, value: 100 * share, unit: ' % fit' };
}

async function editRow(page, what, time) {
  const times = [];
  for (let round = 0; round < 11; round++) {
    times.push(await time(round));
    await saved(page);
  }
  return { work: `${what} in the same`, atMost: 50, value: median(times), unit: ' ms' };
}

export async function* timeline() {
  const app = await startApp();
  try {
    const page = await opened(app);
    yield await scrollRow(page, 'across, at 2,400 px a second', 40, 0);
    yield await scrollRow(page, 'across and down', 40, 12);
    await key(page, 'b');
    const stroke = (y) => {
      const { point, time } = window.hand;
      point('down', -100, y);
      point('move', 100, y);
      return time(() => point('up', 100, y));
    };
    yield await editRow(page, 'ending a stroke', (round) => page.evaluate(stroke, 20 * round - 100));
    for (const name of ['Duplicate frame', 'Delete frame', 'Add layer'])
      yield await editRow(page, name, () =>
        button(page, name).evaluate((one) => window.hand.time(() => one.click())),
      );
  } finally {
    await app.stop();
  }
}
