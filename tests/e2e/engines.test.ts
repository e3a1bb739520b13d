// Sprite sheets, as the command line writes them, in the engines that they are for.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { chromiumArguments, findChromium } from '../../scripts/chromium.js';
import { ase, BLUE, GREEN, RED } from '../unit/formats/fixtures.js';

/** Each frame is one pixel in a row of three: where it lies and its colour. */
const FRAMES = [
  [0, RED],
  [1, GREEN],
  [2, BLUE],
  [2, RED],
];
const DURATIONS = [100, 200, 300, 400];
const TAGS = [
  ['idle', 0, 0, 0],
  ['run', 1, 3, 0],
  ['back', 0, 1, 1],
  ['swing', 0, 2, 2],
  ['sway', 1, 3, 3],
];

const folder = mkdtempSync(join(tmpdir(), 'jaggies-'));
const server = createServer(({ url }, response) => {
  const name = decodeURIComponent(url.slice(1));
  try {
    response.end(name ? readFileSync(join(folder, name)) : '<!doctype html>');
  } catch {
    response.writeHead(404).end();
  }
});
let browser;

beforeAll(async () => {
  const cels = FRAMES.map(([x, color]) => [ase.cel({ x }, 1, 1, color)]);
  cels[0].unshift(ase.layer('a'), ase.tags(TAGS));
  writeFileSync(join(folder, '100% hero #1.aseprite'), ase.file({ width: 3, durations: DURATIONS }, ...cels));
  copyFileSync('node_modules/phaser/dist/phaser.min.js', join(folder, 'phaser.js'));
  copyFileSync('node_modules/pixi.js/dist/pixi.min.js', join(folder, 'pixi.js'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser = await chromium.launch({
    executablePath: (await findChromium()).executablePath,
    args: chromiumArguments,
  });
});
afterAll(async () => {
  await browser?.close();
  server.close();
  rmSync(folder, { recursive: true });
});

/** Gives `play` the names of the sheet's PNG and JSON, in a page that has the engine. */
async function inEngine(engine, flags, play) {
  const words = [
    join(folder, '100% hero #1.aseprite'),
    join(folder, 'out.zip'),
    '--sheet',
    '--engine',
    engine,
    ...flags,
  ];
  expect(spawnSync(process.execPath, ['dist/lib/cli/main.js', 'convert', ...words]).status).toBe(0);
  const files = unzipSync(readFileSync(join(folder, 'out.zip')));
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await page.addScriptTag({ url: `${engine}.js` });
  await page.evaluate(() => {
    /** Where the one pixel of a texture lies in its frame, and its colour. */
    window.pixelOf = (image, { x, y, width }, offset) => {
      const context = new OffscreenCanvas(3, 1).getContext('2d');
      context.drawImage(image, x, y, width, 1, offset, 0, width, 1);
      const { data } = context.getImageData(0, 0, 3, 1);
      const at = [0, 1, 2].find((column) => data[4 * column + 3] > 0);
      return [at, [...data.slice(4 * at, 4 * at + 4)]];
    };
  });
  return page.evaluate(play, Object.keys(files)).finally(() => page.close());
}

const LAYOUTS = [[[]], [['--trim', '--merge', '--extrude', '1', '--tag-rows']]];

test.each(LAYOUTS)("Phaser has each tag's frames in order, with their durations %j", async (flags) => {
  const animations = await inEngine('phaser', flags, ([png, json]) => {
    const { promise, resolve } = Promise.withResolvers();
    const scene = {
      preload() {
        this.load.aseprite('hero', png, json);
      },
      create() {
        const shown = ({ frame, duration }) => [
          pixelOf(frame.source.image, { x: frame.cutX, y: frame.cutY, width: frame.cutWidth }, frame.x),
          duration,
        ];
        resolve(
          this.anims
            .createFromAseprite('hero')
            .map(({ key, yoyo, frames }) => [key, yoyo, frames.map(shown)]),
        );
      },
    };
    new Phaser.Game({ type: Phaser.HEADLESS, audio: { noAudio: true }, banner: false, scene });
    return promise;
  });
  const timed = (...indices) => indices.map((index) => [FRAMES[index], DURATIONS[index]]);
  expect(animations).toEqual([
    ['idle', false, timed(0)],
    ['run', false, timed(1, 2, 3)],
    ['back', false, timed(1, 0)],
    ['swing', true, timed(0, 1, 2)],
    ['sway', true, timed(3, 2, 1)],
  ]);
});

test.each(LAYOUTS)("PixiJS has each tag's frames in order %j", async (flags) => {
  const animations = await inEngine('pixi', flags, async ([, json]) => {
    const shown = ({ source, frame, trim }) => pixelOf(source.resource, frame, trim?.x ?? 0);
    const { animations } = await PIXI.Assets.load(json);
    return Object.entries(animations).map(([name, textures]) => [name, textures.map(shown)]);
  });
  const frames = (...indices) => indices.map((index) => FRAMES[index]);
  expect(Object.fromEntries(animations)).toEqual({
    idle: frames(0),
    run: frames(1, 2, 3),
    back: frames(1, 0),
    swing: frames(0, 1, 2, 1),
    sway: frames(3, 2, 1, 2),
  });
});
