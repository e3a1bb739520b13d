// Kills the browser while it draws, starts it again, and checks what it kept.
import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { button, exportedImage, labelled, pointOf, saved } from './app-driver.js';

// Stroke n is a line along row n. It crosses three tiles, so half a write would show as a broken line.
const [WIDTH, HEIGHT] = [150, 150];

/** How many strokes the picture holds. Fails unless they are the first ones, each of them whole. */
async function strokesIn(page) {
  const { data, width } = await exportedImage(page);
  assert.equal(width, WIDTH, 'another picture opened');
  const alphas = data.filter((_, at) => at % 4 === 3);
  const inked = alphas.filter(Boolean).length;
  assert.ok(inked % WIDTH === 0 && alphas.subarray(0, inked).every(Boolean), 'the picture is torn');
  return inked / WIDTH;
}

/** Runs in the page: reports each new status, with how many strokes had ended by then. */
function watchStatus(status) {
  let strokes = 0;
  addEventListener('pointerup', () => strokes++, { capture: true });
  const report = () => globalThis.reportStatus(status.textContent, strokes);
  new MutationObserver(report).observe(status, { subtree: true, childList: true, characterData: true });
}

/** A kill comes at a random time, or after it at the next Saved, or a few milliseconds into the next write. */
async function drawUntilKilled(page, random, cue) {
  const devtools = await page.context().browser().newBrowserCDPSession();
  await button(page, 'Line').click();
  await saved(page);
  const [left, top] = await pointOf(page, [0, 0]);
  const [right, bottom] = await pointOf(page, [WIDTH - 1, HEIGHT - 1]);
  const counts = { begun: 0, saved: 0 };
  const statuses = new EventEmitter();
  statuses.on('Saved', (strokes) => (counts.saved = strokes));
  await page.exposeFunction('reportStatus', (status, strokes) => void statuses.emit(status, strokes));
  await labelled(page, 'Save status').evaluate(watchStatus);
  // The browser that this test started lists its own processes.
  const { processInfo } = await devtools.send('SystemInfo.getProcessInfo');

  const drawing = (async () => {
    while (counts.begun < HEIGHT) {
      const y = top + ((bottom - top) * counts.begun++) / (HEIGHT - 1);
      await page.mouse.move(left, y);
      await page.mouse.down();
      await page.mouse.move(right, y);
      await page.mouse.up();
    }
  })().catch(() => undefined);
  await sleep(100 + 700 * random());
  if (cue) await Promise.race([once(statuses, cue), drawing]);
  if (cue === 'Saving…') await sleep(10 * random() ** 2);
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
    if (kept > 0) {
      for (let undos = 1; undos < kept; undos++) await page.keyboard.press('Control+z');
      assert.equal(await strokesIn(page), 1, 'the history does not lead back');
    }
    yield { ...counts, kept };
  }
}
