// Kills the browser while it draws, starts it again, and checks what it kept.
import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { strFromU8, unzipSync } from 'fflate';
import { button, dragOn, exportAs, exportedImage, labelled, pointOf, saved } from './app-driver.js';

// Stroke n is a line along row n. It crosses three tiles, so half a write would show as a broken line.
// Even strokes are pixels and odd ones are shapes. They go in turn to two frames, whose cels are linked.
const [WIDTH, HEIGHT] = [150, 150];
/** The strokes that are drawn before the cels are linked. */
const FIRST = 2;

async function startPicture(page) {
  const line = (y) =>
    dragOn(page, [
      [0, y],
      [WIDTH - 1, y],
    ]);
  await button(page, 'Line').click();
  await line(0);
  await button(page, 'Add shape layer').click();
  await line(1);
  await button(page, 'Add frame').click();
  const cels = page.getByRole('gridcell', { name: /, frame \d:/ });
  await cels.nth(3).click();
  await cels.first().click({ modifiers: ['Shift'] });
  await button(page, 'Link cels').click();
  await page.getByRole('gridcell', { name: 'frame 2: linked' }).nth(1).click();
  await saved(page);
}

/** How many strokes the picture holds. Fails unless they are the first ones, each of them whole and of its kind. */
async function strokesIn(page) {
  const { data, width } = await exportedImage(page);
  assert.equal(width, WIDTH, 'another picture opened');
  const alphas = data.filter((_, at) => at % 4 === 3);
  const inked = alphas.filter(Boolean).length;
  assert.ok(inked % WIDTH === 0 && alphas.subarray(0, inked).every(Boolean), 'the picture is torn');
  const strokes = inked / WIDTH;

  const project = unzipSync(await exportAs(page, 'jaggies'))['project.json'];
  const { layers, frames, cels, images } = JSON.parse(strFromU8(project)).structure;
  const links = layers.map((layer) => frames.map((frame) => cels[`${layer.id}:${frame.id}`].image));
  assert.ok(links.length === 2 && links.every(([one, other]) => one && one === other), 'a link is broken');
  assert.deepEqual(
    images[links[1][0]].source.shapes.map(({ geometry }) => geometry.y0),
    Array.from({ length: strokes >> 1 }, (_, index) => 2 * index + 1),
    'the shapes are not those of the pixels',
  );
  return strokes;
}

/** Runs in the page: reports each new status, with how many strokes had ended by then. */
function watchStatus(status, strokes) {
  addEventListener('pointerup', () => strokes++, { capture: true });
  const report = () => globalThis.reportStatus(status.textContent, strokes);
  new MutationObserver(report).observe(status, { subtree: true, childList: true, characterData: true });
}

/** After some strokes a kill comes at a random time, or at the next Saved, or a few milliseconds into the next write. */
async function drawUntilKilled(page, random, cue) {
  const devtools = await page.context().browser().newBrowserCDPSession();
  await startPicture(page);
  const [left, top] = await pointOf(page, [0, 0]);
  const [right, bottom] = await pointOf(page, [WIDTH - 1, HEIGHT - 1]);
  const counts = { begun: FIRST, saved: FIRST };
  const statuses = new EventEmitter();
  statuses.on('Saved', (strokes) => (counts.saved = strokes));
  await page.exposeFunction('reportStatus', (status, strokes) => void statuses.emit(status, strokes));
  await labelled(page, 'Save status').evaluate(watchStatus, FIRST);
  // The browser that this test started lists its own processes.
  const { processInfo } = await devtools.send('SystemInfo.getProcessInfo');

  const enough = FIRST + 2 + Math.floor(12 * random());
  const drawing = (async () => {
    while (counts.begun < HEIGHT) {
      await page.keyboard.press(counts.begun % 2 ? 'Alt+ArrowUp' : 'Alt+ArrowDown');
      if (counts.begun % 3 === 0) await page.keyboard.press(counts.begun % 2 ? '.' : ',');
      const y = top + ((bottom - top) * counts.begun++) / (HEIGHT - 1);
      await page.mouse.move(left, y);
      await page.mouse.down();
      await page.mouse.move(right, y);
      await page.mouse.up();
      if (counts.begun === enough) statuses.emit('Enough');
    }
  })().catch(() => undefined);
  await Promise.race([once(statuses, 'Enough'), drawing]);
  await sleep(200 * random());
  if (cue) await Promise.race([once(statuses, cue), drawing]);
  if (cue === 'Saving…') await sleep(10 * random() ** 2);
  assert.ok(counts.begun >= enough, 'the drawing stopped by itself');
  const closed = once(page.context(), 'close');
  for (const { id } of processInfo) {
    try {
      process.kill(id, 'SIGKILL');
    } catch {
      // It went with the one before it.
    }
  }
  await Promise.all([closed, drawing]);
  return counts;
}

/** Yields each round's counts of strokes: `begun`, shown as `saved`, and `kept`. Throws if any work was lost. */
export async function* killRounds(app, rounds, seed = 1965) {
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  let page = await app.open();
  for (let round = 0; round < rounds; round++) {
    await saved(page);
    await page.goto(`${app.url}?new=${WIDTH}x${HEIGHT}`);
    const counts = await drawUntilKilled(page, random, [undefined, 'Saved', 'Saving…'][round % 3]);
    await app.quit();

    page = await app.open();
    const kept = await strokesIn(page);
    assert.ok(kept >= counts.saved && kept <= counts.begun, `kept ${kept} of ${JSON.stringify(counts)}`);
    for (let strokes = kept; strokes > FIRST; strokes--) await page.keyboard.press('Control+z');
    assert.equal(await strokesIn(page), FIRST, 'the history does not lead back');
    yield { ...counts, kept };
  }
}
