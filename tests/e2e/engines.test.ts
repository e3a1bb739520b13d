// Sprite sheets and Tiled maps, as the command line writes them, in the engines that they are for.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { decode, encode } from 'fast-png';
import { unzipSync } from 'fflate';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { chromiumArguments, findChromium } from '../../scripts/chromium.js';
import { headOf } from '../../src/editor/core/actions.js';
import { rgba } from '../../src/pixels/color.js';
import { imageOf } from '../support/drawing.js';
import { celPixels } from '../support/memory-editor.js';
import { tiledEditor, tileLetters } from '../support/tilemaps.js';
import { ase, BLUE, GREEN, RED } from '../unit/formats/fixtures.js';
import { written } from '../unit/formats/reading.js';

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

function convert(input, output, flags = []) {
  const words = ['convert', resolve(folder, input), join(folder, output), ...flags];
  expect(spawnSync(process.execPath, ['dist/lib/cli/main.js', ...words]).status).toBe(0);
  return readFileSync(join(folder, output));
}

/** A page that has the engine, and can load the files of the zip. */
async function pageWith(engine, zip) {
  const files = unzipSync(zip);
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await page.addScriptTag({ url: `${engine}.js` });
  return { page, files };
}

/** Gives `play` the names of the sheet's PNG and JSON, in a page that has the engine. */
async function inEngine(engine, flags, play) {
  const zip = convert('100% hero #1.aseprite', 'out.zip', ['--sheet', '--engine', engine, ...flags]);
  const { page, files } = await pageWith(engine, zip);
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

/** Runs in the page. The pixels that Phaser draws for every layer of a Tiled map. */
function drawMap([tmj, png, width, height]) {
  const { promise, resolve } = Promise.withResolvers();
  const scene = {
    preload() {
      this.load.tilemapTiledJSON('map', tmj);
      this.load.image('tiles', png);
    },
    create() {
      const map = this.make.tilemap({ key: 'map' });
      const tileset = map.addTilesetImage(map.tilesets[0].name, 'tiles');
      for (const { name } of map.layers) map.createLayer(name, tileset);
      this.game.events.once('postrender', () =>
        resolve(this.game.context.getImageData(0, 0, width, height).data.join()),
      );
    },
  };
  const look = { width, height, transparent: true, pixelArt: true };
  new Phaser.Game({ type: Phaser.CANVAS, ...look, audio: { noAudio: true }, banner: false, scene });
  return promise;
}

async function expectDrawnAlike(input, flags, { width, height, data }) {
  const { page, files } = await pageWith('phaser', convert(input, 'map.zip', ['--tiled', ...flags]));
  const drawn = await page
    .evaluate(drawMap, [...Object.keys(files), width, height])
    .finally(() => page.close());
  expect(drawn.split(',').filter((value, at) => Number(value) !== data[at])).toHaveLength(0);
}

test('Phaser draws the example map to the pixels of its picture', () =>
  expectDrawnAlike(
    resolve('public/examples/islands.jaggies'),
    [],
    decode(readFileSync('public/examples/islands.png')),
  ));

test('Phaser draws a tile in each of its eight orientations as the editor does, on a grid that is offset', async () => {
  const editor = await tiledEditor('......... .abbacddc .cddcabba .cabdacdb .dbacbdca', { x: 1, y: 1 });
  expect(tileLetters(editor)).toHaveLength(1);
  writeFileSync(join(folder, 'eight.aseprite'), written(headOf(editor).picture, 'aseprite').bytes);
  await expectDrawnAlike('eight.aseprite', [], celPixels(editor));
});

test('Phaser draws a flat picture, cut into tiles that do not fill it, to the same pixels', async () => {
  const image = imageOf(21, 10, (x, y) => ((x + y) % 5 ? rgba(60 * (x % 4), 40 * (y % 6), 9) : 0));
  writeFileSync(join(folder, 'flat.png'), encode({ width: 21, height: 10, data: image.data }));
  await expectDrawnAlike('flat.png', ['--tile', '4x6'], image);
});
