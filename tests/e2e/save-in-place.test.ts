// The pickers give real handles, to files of the browser's own private file system.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { button, dragOn, exportAs, labelled, menu, saved, startApp } from '../support/app-driver.js';
import { listAseprite } from '../support/aseprite-oracle.js';
import { everyChunk } from '../unit/formats/fixtures.js';
import { fault, framesOf } from '../unit/formats/reading.js';

let app;
let page;
beforeAll(async () => {
  app = await startApp();
  page = await app.open();
  await page.addInitScript(() => {
    window.fileNamed = async (name) =>
      (await navigator.storage.getDirectory()).getFileHandle(name, { create: true });
    window.showOpenFilePicker = async () => [await fileNamed(sessionStorage.lastPut)];
    window.showSaveFilePicker = ({ suggestedName }) => fileNamed(suggestedName);
  });
  await reload();
});
afterEach(() => expect(app.errors).toEqual([]));
afterAll(() => app.stop());

const reload = () => page.reload().then(() => saved(page));
const told = (text) => page.getByText(text).waitFor();

const put = (name, bytes) =>
  page.evaluate(
    async ([name, bytes]) => {
      const writable = await (await fileNamed((sessionStorage.lastPut = name))).createWritable();
      await writable.write(Uint8Array.from(bytes));
      await writable.close();
    },
    [name, [...bytes]],
  );

const onDisk = async (name) =>
  Buffer.from(
    await page.evaluate(
      async (name) => [...new Uint8Array(await (await (await fileNamed(name)).getFile()).arrayBuffer())],
      name,
    ),
  );

async function open(stem, bytes) {
  await put(`${stem}.aseprite`, bytes);
  await page.keyboard.press('Control+o');
  await page.getByRole('banner').getByText(stem, { exact: true }).waitFor();
  await saved(page);
}

const corpus = process.env.JAGGIES_CORPUS;
const others =
  process.env.JAGGIES_CORPUS_STORED && corpus
    ? readdirSync(join(corpus, 'round-trip')).filter((name) => name.endsWith('.aseprite'))
    : [];

test.each([
  ['every-chunk', everyChunk],
  ...others.map((name) => [name.slice(0, -9), readFileSync(join(corpus, 'round-trip', name))]),
])('%s is exported whole after it was stored and reopened', async (name, file) => {
  await open(name, file);
  await reload();
  expect(listAseprite(await exportAs(page, 'aseprite'))).toEqual(listAseprite(file));
});

test('Ctrl+S writes back after a restart, and asks if the file has changed; opening it again offers the picture', async () => {
  await open('walk', fault('walk-tags.aseprite'));
  await dragOn(page, [[3, 3]]);
  await saved(page);
  await reload();
  await page.keyboard.press('Control+s');
  await told('Saved to “walk.aseprite”');
  const written = await onDisk('walk.aseprite');
  expect([framesOf(written)[0][15], listAseprite(written).tags.length]).toEqual([[0, 0, 0, 255], 2]);

  await put('walk.aseprite', everyChunk);
  await page.keyboard.press('Control+s');
  await told('has changed on disk');
  expect(await onDisk('walk.aseprite')).toEqual(everyChunk);
  await button(page, 'Save anyway').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  expect(await onDisk('walk.aseprite')).toEqual(written);

  await page.keyboard.press('Control+o');
  await button(page, 'Open the picture that is here').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  expect(await button(page, 'Undo').isEnabled()).toBe(true);
});

test('an export keeps to the current tag if asked, is repeated in place, and plays in the browser', async () => {
  await open('hero', fault('walk-tags.aseprite'));
  await page.keyboard.press('.');
  await menu(page, 'Frame', 'Keep to the current tag');
  await button(page, 'Export').click();
  await labelled(page, 'Format').selectOption('apng');
  await button(page, 'Save as…').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  const first = await onDisk('hero-run.apng');
  await dragOn(page, [[3, 3]]);
  await menu(page, 'File', 'Export again');
  await expect.poll(async () => (await onDisk('hero-run.apng')).equals(first)).toBe(false);
  const frames = await page.evaluate(async () => {
    const data = await (await (await fileNamed('hero-run.apng')).getFile()).arrayBuffer();
    const decoder = new ImageDecoder({ data, type: 'image/png' });
    await decoder.tracks.ready;
    const frames = [];
    for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack.frameCount; frameIndex++) {
      const { image } = await decoder.decode({ frameIndex });
      const context = new OffscreenCanvas(4, 4).getContext('2d');
      context.drawImage(image, 0, 0);
      frames.push([image.duration / 1000, [...context.getImageData(0, 0, 4, 4).data]]);
    }
    return frames;
  });
  const [, second, third] = framesOf(fault('walk-tags.aseprite'));
  expect(frames).toEqual([
    [200, second.with(15, [0, 0, 0, 255]).flat()],
    [300, third.flat()],
  ]);
});
