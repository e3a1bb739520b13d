import { afterEach, beforeEach, expect, test } from 'vitest';
import {
  button,
  dragOn,
  exportAs,
  exportedImage,
  labelled,
  menu,
  saved,
  startApp,
} from '../support/app-driver.js';
import { differences, iconFile, resvgPixels } from '../support/resvg.js';
import { blocksFile } from '../support/blocks-font.js';

let app;
beforeEach(async () => (app = await startApp()));
afterEach(async () => {
  await app.stop();
  expect(app.errors).toEqual([]);
});

async function choosing(page, name: string, bytes: Uint8Array, act: () => Promise<void>) {
  const chooser = page.waitForEvent('filechooser');
  await act();
  await (await chooser).setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(bytes) });
}

const rowOf = (image, y: number, length: number) =>
  Array.from({ length }, (_, x) => (image.at(x, y)[3] === 255 ? '#' : '.')).join('');

test('text is typed after a click, also through an input method, and a loaded font is remembered', async () => {
  const page = await app.open();
  await button(page, 'Text').click();
  await dragOn(page, [[1, 1]]);
  await page.keyboard.type('T');
  const input = await page.context().newCDPSession(page);
  await input.send('Input.imeSetComposition', { text: 'ねこ', selectionStart: 2, selectionEnd: 2 });
  await input.send('Input.insertText', { text: '猫' });
  await page.getByText('no glyph for “猫” (U+732B).').waitFor();
  await page.keyboard.press('Control+Enter');
  await choosing(page, 'blocks.otf', blocksFile(), () => button(page, 'Load font').click());
  await button(page, 'Forget this font').waitFor();
  await saved(page);

  await page.reload();
  await labelled(page, 'Size').fill('20');
  await dragOn(page, [[1, 20]]);
  await labelled(page, 'Text to draw').fill('AA');
  // Ctrl+Enter finishes from another field too, and what was typed there counts.
  await labelled(page, 'Size').fill('10');
  await page.keyboard.press('Control+Enter');
  await saved(page);
  const image = await exportedImage(page);
  expect([rowOf(image, 3, 11), rowOf(image, 20, 11)]).toEqual(['.###.#..#..', '.####.####.']);
});

test('an SVG opens at the size that is typed, and is exported as its shapes', async () => {
  const page = await app.open();
  const icon = iconFile('rabbit.svg');
  await choosing(page, 'rabbit.svg', icon, () => menu(page, 'File', 'Open file'));
  await page.getByRole('dialog').getByLabel('Width').fill('48');
  await button(page, 'Open').click();
  await page.getByTitle('Picture size').getByText('48 × 48').waitFor();
  const exported = await exportAs(page, 'svg');
  expect(String(exported).match(/<path /g)).toHaveLength(String(icon).match(/<path /g).length);
  expect(differences((await exportedImage(page)).data, resvgPixels(exported, 48)).alpha).toBeLessThan(1);
});
