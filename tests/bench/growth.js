// Ten times the frames, and ten times the layers.
import { button, saved, startApp } from '../support/app-driver.js';
import { painted } from './hand.js';
import { inTurns, memoryOf, ratioRow, stopwatch } from './timing.js';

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
