import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import {
  button,
  downloaded,
  exportAs,
  exportedImage,
  labelled,
  menu,
  saved,
  startApp,
} from '../support/app-driver.js';
import { ase, BLUE, CLEAR, GREEN, pixelsOf, pngOf, RED } from '../unit/formats/fixtures.js';

const FAINT = [201, 7, 99, 3];

let app;
let page;
beforeAll(async () => {
  app = await startApp();
  page = await app.open();
});
afterEach(() => expect(app.errors).toEqual([]));
afterAll(() => app.stop());

async function choose(item, name, buffer) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), menu(page, 'File', item)]);
  await chooser.setFiles({ name, buffer, mimeType: 'application/octet-stream' });
}

async function open(name, buffer) {
  await choose('Open file', `${name}.file`, buffer);
  await page.getByRole('banner').getByText(name, { exact: true }).waitFor();
}

const drag = (target, type, name, buffer) =>
  target.evaluate(
    (element, [type, name, bytes]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(bytes)], name));
      element.dispatchEvent(
        new DragEvent(type, { dataTransfer, bubbles: true, composed: true, cancelable: true }),
      );
    },
    [type, name, [...buffer]],
  );

const shownPixels = async () => pixelsOf((await exportedImage(page)).data);
const told = (text) => page.getByRole('alert').getByText(text).waitFor();

/** Each frame as Chromium decodes it. The pixels must be opaque or transparent, which a canvas keeps exactly. */
const seenByChromium = (file, type) =>
  page.evaluate(
    async ([bytes, type]) => {
      const decoder = new ImageDecoder({ data: Uint8Array.from(bytes), type });
      await decoder.tracks.ready;
      await decoder.completed;
      const frames = [];
      while (frames.length < decoder.tracks.selectedTrack.frameCount) {
        const { image } = await decoder.decode({ frameIndex: frames.length });
        const context = new OffscreenCanvas(image.displayWidth, image.displayHeight).getContext('2d');
        context.drawImage(image, 0, 0);
        frames.push([...context.getImageData(0, 0, image.displayWidth, image.displayHeight).data]);
        image.close();
      }
      return frames;
    },
    [[...file], type],
  );

test('a file opens exactly, a dropped one becomes a layer, and a bad one changes nothing', async () => {
  await open('faint', pngOf(2, [FAINT, RED]));
  expect(await shownPixels()).toEqual([FAINT, RED]);

  const dot = pngOf(2, [CLEAR, BLUE]);
  await drag(labelled(page, 'Canvas'), 'dragover', 'dot.png', dot);
  await drag(page.getByText('Add as a layer'), 'drop', 'dot.png', dot);
  await drag(labelled(page, 'Canvas'), 'drop', '<b>cut.png', dot.subarray(0, 50));
  await told('Could not open “<b>cut.png”. The PNG file is truncated');
  expect(await shownPixels()).toEqual([FAINT, BLUE]);
  await button(page, 'Undo').click();
  expect(await shownPixels()).toEqual([FAINT, RED]);
});

test('an Aseprite file tells what it lost, and its GIF, its project and its palette hold the rest', async () => {
  const first = [
    ase.palette([GREEN, RED]),
    ase.layer('glow', { blend: 99 }),
    ase.cel({}, 2, 1, [...RED, ...GREEN]),
  ];
  await open('walk', ase.file({}, first, [ase.cel({ x: 1 }, 1, 1, BLUE)]));
  await told('“glow” has the unknown blend mode 99');
  const project = await exportAs(page, 'jaggies');
  await open('other', pngOf(1, [RED]));
  await open('walk', project);
  expect(await seenByChromium(await exportAs(page, 'gif'), 'image/gif')).toEqual([
    [...RED, ...GREEN],
    [...CLEAR, ...BLUE],
  ]);
  expect(String(await exportAs(page, 'hex'))).toBe('00ff00\nff0000\n');

  await choose('Load palette', 'mine.txt', Buffer.from('#123 #456'));
  await told('The palette is now the 2 colours of “mine.txt”');
  await menu(page, 'File', 'Save palette');
  expect(String(await downloaded(page, () => button(page, 'Download').click()))).toMatch(
    /^GIMP Palette\nName: walk\n[^]* 17 {2}34 {2}51/,
  );
});

test('the browser decodes a JPEG', async () => {
  const jpeg = await page.evaluate(async () => {
    const canvas = new OffscreenCanvas(8, 8);
    Object.assign(canvas.getContext('2d'), { fillStyle: '#808080' }).fillRect(0, 0, 8, 8);
    return [...new Uint8Array(await (await canvas.convertToBlob({ type: 'image/jpeg' })).arrayBuffer())];
  });
  await open('photo', Buffer.from(jpeg));
  expect(await shownPixels()).toEqual(Array(64).fill([128, 128, 128, 255]));
});

test('a sheet is sliced into frames, without its empty ones', async () => {
  await choose('Import sprite sheet', 'strip.png', pngOf(3, [RED, CLEAR, BLUE]));
  await page.getByText('2 frames of 1 × 1').waitFor();
  await button(page, 'Slice').click();
  expect(await seenByChromium(await exportAs(page, 'gif'), 'image/gif')).toEqual([RED, BLUE]);
});

test('a slow file shows progress, and can be cancelled', async () => {
  await open('kept', pngOf(1, [GREEN]));
  // The worker is held back, so that the file is slow on any machine.
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = () => (Worker.prototype.postMessage = postMessage);
  });
  await choose('Open file', 'slow.png', pngOf(1, [RED]));
  await page.getByText('Opening “slow.png”').waitFor();
  await button(page, 'Cancel').click();
  await told('was cancelled');
  expect(await shownPixels()).toEqual([GREEN]);
});

test('the export dialog gives the size and the losses, refuses what is too large, and remembers', async () => {
  await open('bits', pngOf(3, [RED, CLEAR, RED]));
  await button(page, 'Export').click();
  await labelled(page, 'Format').selectOption('bmp');
  await labelled(page, 'Scale').fill('9000');
  await page.getByText('past the limit of 16,384 pixels a side').waitFor();
  await labelled(page, 'Scale').fill('2');
  await labelled(page, 'Depth').selectOption('rle8');
  await page.getByText('Transparency is lost').waitFor();
  const summary = await page.getByRole('dialog').getByRole('status').innerText();
  const file = await downloaded(page, () => button(page, 'Download').click());
  expect(summary).toContain(`bits.bmp · 6 × 2 pixels · ${file.length} bytes`);
  const row = [RED, RED, Array(8).fill(255), RED, RED].flat();
  expect(await seenByChromium(file, 'image/bmp')).toEqual([[...row, ...row]]);

  await saved(page);
  await page.reload();
  await button(page, 'Export').click();
  expect(await downloaded(page, () => button(page, 'Download').click())).toEqual(file);
});
