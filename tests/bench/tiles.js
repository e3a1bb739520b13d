// Painting a tile that is used 4,000 times on a map of 1024 × 1024.
import { encode } from 'fast-png';
import { button, labelled, menu, saved, startApp } from '../support/app-driver.js';
import { frameRow, key, painted, setColor } from './hand.js';

const [SIDE, TILE, USES] = [1024, 16, 4000];
const ACROSS = SIDE / TILE;

/** One textured tile, with as many others as leave it its uses, all different and scattered among it. */
function mapPng() {
  const others = new Map(
    Array.from({ length: ACROSS ** 2 - USES }, (_, at) => [(at * 1237 + 5) % ACROSS ** 2, at + 1]),
  );
  const data = new Uint8Array(SIDE * SIDE * 4);
  for (let y = 0; y < SIDE; y++)
    for (let x = 0; x < SIDE; x++) {
      const other = others.get(Math.floor(y / TILE) * ACROSS + Math.floor(x / TILE)) ?? 0;
      data.set([40 + 2 * other, 120 + 6 * (x % TILE), 40 + 5 * (y % TILE), 255], 4 * (y * SIDE + x));
    }
  return Buffer.from(encode({ width: SIDE, height: SIDE, data }));
}

async function opened(app) {
  const page = await painted(app, 32, 0);
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), menu(page, 'File', 'Open')]);
  await chooser.setFiles({ name: 'map.png', mimeType: 'image/png', buffer: mapPng() });
  await page.getByTitle('Picture size').getByText(`${SIDE} × ${SIDE}`).waitFor();
  await menu(page, 'Layer', 'Turn layer into tiles');
  await button(page, 'Make tiles').click();
  await page.getByText(`Tile 1 · ${USES.toLocaleString('en')} uses`).waitFor();
  await saved(page);
  return page;
}

/** Runs in the page. Goes to and fro over the cell beside the middle, onto a new pixel at each frame. */
function paintTile(zoom) {
  const { point, framesOnTime } = window.hand;
  const path = Array.from({ length: 200 }, (_, step) => {
    const [column, row] = [step % 16, step >> 4];
    return [(0.5 + (row % 2 ? 15 - column : column)) * zoom, (0.5 + row) * zoom];
  });
  point('down', ...path[0]);
  return framesOnTime(path.length - 1, (step) => point('move', ...path[step + 1]));
}

async function paintingRow(page, how, zoomKey, color) {
  await setColor(page, color);
  await key(page, zoomKey);
  const zoom = /(\d+) %/.exec(await page.getByRole('contentinfo').innerText())[1] / 100;
  const canvas = labelled(page, 'Canvas');
  const corner = { ...(await canvas.boundingBox()), width: 400, height: 200 };
  const before = await page.screenshot({ clip: corner });
  const share = await page.evaluate(paintTile, zoom);
  if (before.equals(await page.screenshot({ clip: corner })))
    throw new Error('The other uses did not follow');
  await page.evaluate(() => window.hand.point('up', 0, 0));
  await saved(page);
  return frameRow(`painting a tile used 4,000 times on 1024², ${how}`, share);
}

export async function* tiles() {
  const app = await startApp();
  try {
    const page = await opened(app);
    await key(page, 'b');
    yield await paintingRow(page, 'all of it in view', '0', '#d93644');
    yield await paintingRow(page, 'at 100 %', '1', '#f2c230');
    yield await paintingRow(page, 'at 800 %', '4', '#3a72e0');
  } finally {
    await app.stop();
  }
}
