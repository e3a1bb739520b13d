// Live shapes in the built app: 2,000 of them on 512², drawn with the tools and then reopened.
import { button, dragOn, labelled, pointOf, saved, startApp } from '../support/app-driver.js';
import { frameRow, installHand, key, painted, setColor } from './hand.js';

const SIDE = 512;
const MOVES = 10;
const TOOLS = ['Line', 'Circle', 'Ellipse', 'Rectangle'];
/** The shapes that are moved are a line across the picture under all the others, and its mirror image over them. */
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
  await button(page, 'Line').click();
  await dragOn(
    page,
    ENDS.map(([x, y]) => [SIDE - x, y]),
  );
  await reopen(page);
  return page;
}

async function reopen(page) {
  await saved(page);
  await page.reload();
  await saved(page);
  await labelled(page, 'Canvas').evaluate(installHand);
}

/** Runs in the page: the bytes that IndexedDB's records hold. The browser's own estimate counts its logs too. */
async function storedBytes() {
  const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const sizeOf = (value) =>
    value?.byteLength ??
    value?.size ??
    (value instanceof Object
      ? Object.entries(value).reduce((sum, [name, inner]) => sum + name.length + sizeOf(inner), 0)
      : String(value).length);
  let bytes = 0;
  for (const { name } of await indexedDB.databases()) {
    const database = await done(indexedDB.open(name));
    for (const store of database.objectStoreNames)
      bytes += sizeOf(await done(database.transaction(store).objectStore(store).getAll()));
    database.close();
  }
  return bytes;
}

/** By how many bytes a move of the first or the last shape makes the store grow. They end where they began. */
async function storedByMove(page, chord) {
  for (const name of ['Escape', chord]) await key(page, name);
  const before = await page.evaluate(storedBytes);
  for (let move = 0; move < MOVES; move++) {
    await key(page, move % 2 ? 'Shift+ArrowLeft' : 'Shift+ArrowRight');
    await saved(page);
  }
  return ((await page.evaluate(storedBytes)) - before) / MOVES;
}

async function storedByMoves(page) {
  return [await storedByMove(page, 'j'), await storedByMove(page, 'Shift+J')];
}

/** The line under the others is selected, and then dragged by its centre line. */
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

/** From the key until a frame shows the progress, or if none does until the picture is saved. */
async function switchRow(page, edges, shiftKey) {
  const start = performance.now();
  const shownAfter = await page.locator('jaggies-canvas-prompt').evaluate(async (prompt, shiftKey) => {
    const pressed = performance.now();
    document.body.dispatchEvent(
      new KeyboardEvent('keydown', { key: 'y', code: 'KeyY', altKey: true, shiftKey, bubbles: true }),
    );
    await window.hand.frame();
    return prompt.shadowRoot.querySelector('progress') ? performance.now() - pressed : undefined;
  }, shiftKey);
  await saved(page);
  const whole = performance.now() - start;
  const history = button(page.getByRole('region', { name: 'History', exact: true }), 'History');
  await history.click();
  await page.getByText(`Make all shapes ${edges}`).first().waitFor();
  await button(page, 'Compare').click();
  return {
    work: `making all 2,000 ${edges}: until ${shownAfter ? 'its progress shows' : 'it is saved'}`,
    against: 'the whole, with saving',
    atMost: 200,
    value: shownAfter ?? whole,
    unit: ' ms',
    times: [whole],
  };
}

export async function* shapes() {
  const app = await startApp();
  try {
    const few = await crowded(app, 20);
    const amongFew = await storedByMoves(few);
    await few.close();
    const page = await crowded(app, 2000);
    const amongMany = await storedByMoves(page);
    for (const [index, place] of ['under', 'over'].entries())
      yield {
        work: `moving a line ${place} 2,000 shapes: ${Math.round(amongMany[index])} bytes stored`,
        against: `${place} 20: ${Math.round(amongFew[index])}`,
        atMost: 2,
        value: amongMany[index] / amongFew[index],
        unit: '× as much',
      };
    await reopen(page);
    yield await dragRow(page, 'dragging a 500 px line under 2,000 hard shapes on 512²');
    await reopen(page);
    yield await switchRow(page, 'smooth', true);
    await reopen(page);
    yield await dragRow(page, 'the same under 2,000 smooth shapes');
    await reopen(page);
    yield await switchRow(page, 'hard', false);
  } finally {
    await app.stop();
  }
}
