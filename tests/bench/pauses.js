// How long the page stops answering during work on the whole of a large, detailed picture.
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { encode } from 'fast-png';
import { artistAt } from '../../scripts/examples/artist.js';
import { button, downloaded, dragOn, labelled, menu, saved, startApp } from '../support/app-driver.js';
import { key, painted } from './hand.js';

const SIDE = 4096;
const across = [
  [100, 200],
  [SIDE - 100, SIDE - 900],
];

const withTool = (name, options, path) => async (page) => {
  await artistAt(page).tool(name, options);
  await dragOn(page, path);
};

async function addAsLayer(page, bytes) {
  const path = join(await mkdtemp(join(tmpdir(), 'jaggies-')), 'layer.png');
  await writeFile(path, bytes);
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    menu(page, 'File', 'Import as layer…'),
  ]);
  await chooser.setFiles(path);
  await page.waitForTimeout(2000);
  await settled(page);
  await rm(dirname(path), { recursive: true });
}

let exported;

const tasks = {
  'a gradient over the layer': withTool('Gradient', { Area: 'whole' }, across),
  'undoing it': (page) => key(page, 'Control+z'),
  'a filled circle of 3,000 px': withTool('Circle', { Filled: true }, across),
  'a circle by `stochastic`, with 32 × 32 samples': async (page) => {
    await artistAt(page).tool('Circle');
    await labelled(page, 'Algorithm').selectOption('stochastic');
    await withTool('Circle', { Filled: false, Samples: 32 }, across)(page);
  },
  'Compare’s Use, on a filled circle with later work beside it': async (page) => {
    await labelled(page, 'Algorithm').selectOption('midpoint');
    await withTool('Circle', { Filled: true }, across)(page);
    await settled(page);
    await withTool('Pencil', {}, [[4000, 4000]])(page);
    await artistAt(page).tool('Circle');
    await labelled(page, 'Pane 2').selectOption('area-cone');
    await button(page, 'Use').nth(1).click();
  },
  'filling the layer, by tolerance': withTool('Fill', { Tolerance: 255 }, [[4000, 4000]]),
  'undoing that': (page) => key(page, 'Control+z'),
  'selecting the layer with the wand': withTool('Wand', { Tolerance: 255 }, [[4000, 4000]]),
  deselecting: (page) => key(page, 'Control+d'),
  'moving the layer': withTool('Move', {}, [
    [100, 100],
    [333, 222],
  ]),
  'rotating the picture': (page) => menu(page, 'Image', 'Rotate picture 90° right'),
  'merging down': (page) => menu(page, 'Layer', 'Merge down'),
  'duplicating the frame': (page) => key(page, 'Alt+n'),
  'onion skin': (page) => key(page, 'F3'),
  'exporting a PNG': async (page) => {
    await button(page, 'Export').click();
    exported = await downloaded(page, () => button(page, 'Download').click());
  },
  'adding that file as a layer': (page) => addAsLayer(page, exported),
  'adding a slightly larger one': (page) => {
    const side = SIDE + 30;
    const data = new Uint8Array(4 * side * side).map((_, at) => at % 251);
    return addAsLayer(page, encode({ width: side, height: side, data }, { zlib: { level: 1 } }));
  },
};

async function settled(page) {
  await page.waitForTimeout(500);
  await page.getByRole('progressbar').first().waitFor({ state: 'hidden' });
  await saved(page);
}

export async function* pauses() {
  const app = await startApp();
  try {
    const page = await painted(app, SIDE, 2, 'Add layer');
    await page.evaluate(() => {
      const note = (list) => window.pauses.push(...list.getEntries().map(({ duration }) => duration));
      window.pauses = [];
      new PerformanceObserver(note).observe({ type: 'longtask' });
    });
    for (const [name, act] of Object.entries(tasks)) {
      await act(page);
      await settled(page);
      // The browser reports no pause under 50 ms.
      const value = await page.evaluate(() => Math.max(50, ...window.pauses.splice(0)));
      yield { work: `longest pause: ${name}`, atMost: 200, value, unit: ' ms' };
    }
  } finally {
    await app.stop();
  }
}
