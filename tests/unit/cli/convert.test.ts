import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decode as decodePng } from 'fast-png';
import { unzipSync } from 'fflate';
import { GifReader } from 'omggif';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { subcommand } from '../../../src/cli/convert.js';
import { decodeImage } from '../../../src/formats/decode-image.js';
import { ase, BLUE, CLEAR, everyChunk, gifFile, GREEN, pixelsOf, pngOf, RED } from '../formats/fixtures.js';
import { fault, framesOf, read } from '../formats/reading.js';

let folder;
let notes;
const path = (name) => join(folder, name);

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'jaggies-'));
  notes = vi.spyOn(console, 'error').mockImplementation(() => {});
  const frames = [0, 2].map((index) => [0, 0, 1, 1, [index], { delay: 5 }]);
  writeFileSync(path('in.gif'), gifFile(1, 1, frames));
});
afterEach(() => {
  rmSync(folder, { recursive: true });
  notes.mockRestore();
});

function convert(input, output, ...flags) {
  subcommand.run([path(input), path(output), ...flags]);
  return readFileSync(path(output));
}

test('a frame is chosen and scaled, and what is left out is named', () => {
  expect(pixelsOf(decodePng(convert('in.gif', 'out.PNG', '--scale', '2', '--frame=2')).data)).toEqual(
    Array(4).fill(BLUE),
  );
  expect(notes.mock.calls).toEqual([['jaggies: note: Only frame 2 of 2 is written.']]);
});

test('the format of IN is told from its content, and IN may be OUT', () => {
  writeFileSync(path('wrong.bmp'), pngOf(1, [GREEN]));
  const file = convert('wrong.bmp', 'wrong.bmp', '--depth', 'rle8');
  expect([file.toString('latin1', 0, 2), file.readUInt32LE(30), framesOf(file)]).toEqual([
    'BM',
    1,
    [[GREEN]],
  ]);
});

test("an indexed file keeps its palette's order", () => {
  expect(decodePng(convert('in.gif', 'out.png', '--indexed')).palette).toEqual(
    [RED, GREEN, BLUE, [0, 0, 0]].map((color) => color.slice(0, 3)),
  );
});

test('frames become a sheet or numbered files', () => {
  expect(pixelsOf(decodePng(convert('in.gif', 'out.png', '--sheet')).data)).toEqual([RED, BLUE]);
  expect(Object.keys(unzipSync(convert('in.gif', 'out.zip', '--sheet')))).toEqual(['in.png', 'in.json']);
  expect(Object.keys(unzipSync(convert('in.gif', 'out.zip')))).toEqual(['in-01.png', 'in-02.png']);
});

test('a project keeps layers, and is read back', () => {
  writeFileSync(
    path('in.ase'),
    ase.file({ width: 1 }, [ase.layer('a'), ase.layer('b'), ase.cel({}, 1, 1, RED)]),
  );
  expect(read(convert('in.ase', 'out.jaggies')).picture.layers.map(({ name }) => name)).toEqual(['a', 'b']);
  expect(framesOf(convert('out.jaggies', 'out.png'))).toEqual([[RED]]);
});

test('a tag gives its frames, in its direction if the file plays by itself', () => {
  writeFileSync(path('in.ase'), everyChunk);
  const [first, second] = framesOf(everyChunk);
  expect(framesOf(convert('in.ase', 'out.apng', '--tag', 'walk'))).toEqual([second, first]);
  writeFileSync(path('walk.ase'), fault('walk-tags.aseprite'));
  const run = decodeImage(convert('walk.ase', 'run.aseprite', '--tag', 'run'));
  expect([run.frames.map(({ ms }) => ms), run.tags]).toMatchObject([
    [200, 300],
    [{ name: 'run', from: 0, to: 1 }],
  ]);
  expect(framesOf(convert('walk.ase', 'out.png', '--tag=run', '--frame=2'))).toEqual([
    framesOf(fault('walk-tags.aseprite'))[2],
  ]);
  expect(() => convert('walk.ase', 'out.gif', '--tag', 'jump')).toThrow(
    'no tag is called "jump". Known: “idle”, “run”',
  );
});

test('a layer or group is written alone, even if hidden, and a path tells two of one name apart', () => {
  const layers = [ase.layer('a'), ase.layer('g', { type: 1, flags: 2 }), ase.layer('a', { level: 1 })];
  const hidden = ase.layer('h', { level: 1, flags: 2 });
  const cels = [
    ase.cel({}, 1, 1, RED),
    ase.cel({ layer: 2, x: 1 }, 1, 1, BLUE),
    ase.cel({ layer: 3 }, 1, 1, GREEN),
  ];
  writeFileSync(path('in.ase'), ase.file({}, [...layers, hidden, ...cels]));
  expect(
    ['a', 'g', 'g/a', 'h'].map((name) => framesOf(convert('in.ase', 'out.png', '--layer', name))[0]),
  ).toEqual([
    [RED, CLEAR],
    [CLEAR, BLUE],
    [CLEAR, BLUE],
    [GREEN, CLEAR],
  ]);
});

test('an ICO takes any sizes', () => {
  expect(convert('in.gif', 'out.ico', '--sizes', '7,3').filter((_, at) => [4, 6, 22].includes(at))).toEqual(
    Buffer.of(2, 3, 7),
  );
});

test('palettes convert to one another, to a picture and back', () => {
  writeFileSync(path('in.txt'), '#f00 #00f');
  convert('in.txt', 'a.gpl');
  convert('a.gpl', 'b.pal');
  expect(framesOf(convert('b.pal', 'c.png'))).toEqual([[RED, BLUE]]);
  expect(convert('c.png', 'd.hex').toString()).toBe('ff0000\n0000ff\n');
});

test.each([
  [['cut.gif', 'old.png'], /cannot read .*cut\.gif: The GIF file is truncated/],
  [['none.gif', 'old.png'], /cannot read .*none\.gif: no such file/],
  [['in.gif', 'old.png', '--scale', '9000'], /67 million pixels/],
  [['in.gif', 'old.png', '--scale', '1.5'], /scale must be a whole number from 1 .* not 1\.5/],
  [['in.gif', 'old.png', '--frame', '3'], /from 1 to 2, not 3/],
  [['in.gif', 'old.png', '--depth', '8'], /--depth does not apply to the format PNG/],
  [['in.gif', 'old.png', '--sheet', '--engine', 'pixi'], /--engine writes a \.zip/],
  [['in.gif', 'new.ico', '--sizes', '16,512'], /sides from 1 to 256/],
  [['in.gif', 'new.jpg'], /"\.jpg" names no format/],
  [['in.gif', 'folder.png'], /cannot write .*folder\.png/],
])('converting %j fails with its cause, and changes no file', (words, message) => {
  writeFileSync(path('cut.gif'), readFileSync(path('in.gif')).subarray(0, 40));
  writeFileSync(path('old.png'), 'precious');
  mkdirSync(path('folder.png'));
  expect(() => convert(...words)).toThrow(message);
  expect(readdirSync(folder).sort()).toEqual(['cut.gif', 'folder.png', 'in.gif', 'old.png']);
  expect(readFileSync(path('old.png'), 'utf8')).toBe('precious');
});

test('the built command writes a GIF in plain Node', () => {
  const { status, stderr } = spawnSync(process.execPath, [
    'dist/lib/cli/main.js',
    'convert',
    path('in.gif'),
    path('out.gif'),
  ]);
  expect([status, String(stderr)]).toEqual([0, '']);
  expect(new GifReader(readFileSync(path('out.gif'))).numFrames()).toBe(2);
});

test.each([
  ['out.zip', ['--tiled'], 'shows no tilemap. Give the size of its tiles'],
  ['out.zip', ['--tiled', '--tile', '16'], 'tile must be a width and a height'],
  ['out.png', ['--tiled', '--tile', '8x8'], '--tiled writes a .zip'],
  ['out.zip', ['--tile', '8x8'], '--tile does not apply'],
])('%s with %j is refused with the cause', (output, flags, cause) => {
  expect(() => convert('in.gif', output, ...flags)).toThrow(cause);
});
