import { decode as decodePng } from 'fast-png';
import { strFromU8, unzipSync } from 'fflate';
import { GifReader } from 'omggif';
import { expect, test } from 'vitest';
import { animationOf } from '../../../src/formats/animation.js';
import { exportFormat } from '../../../src/formats/export-formats.js';
import { safeStem } from '../../../src/formats/file-name.js';
import { collecting } from '../../../src/formats/report.js';
import { writeFile } from '../../../src/formats/write-file.js';
import { firstEntry } from '../../../src/history/journal.js';
import { parseColor } from '../../../src/pixels/color.js';
import { FrameBuffer } from '../../../src/pixels/frame-buffer.js';
import { surfaceFrom } from '../../../src/pixels/surface.js';
import { resolveOptions } from '../../../src/raster/option.js';
import { BLUE, CLEAR, GREEN, imageOf, pixelsOf, RED } from './fixtures.js';
import { framesOf, read } from './reading.js';

const FRAMES = [
  [RED, GREEN],
  [CLEAR, BLUE],
  [GREEN, CLEAR],
];

function write(
  id,
  given = {},
  { frames = FRAMES, name = 'walk', colors = ['#00f'], durations = [50, 120, 1000] } = {},
) {
  const cels = frames.map((pixels, index) => ({
    cel: surfaceFrom(FrameBuffer.over(imageOf(pixels.length, pixels))),
    ms: durations[index],
  }));
  const format = exportFormat(id);
  const { report, losses } = collecting();
  const entry = firstEntry(name, animationOf(cels, colors.map(parseColor)));
  return {
    ...writeFile(entry, format, resolveOptions(format.options, given), report),
    losses: [...losses].join('\n'),
  };
}

/** Plays a GIF with omggif. Every frame must ask to be cleared, or the one before would show through. */
function played(file) {
  const reader = new GifReader(file);
  return Array.from({ length: reader.numFrames() }, (_, index) => {
    const data = new Uint8Array(reader.width * reader.height * 4);
    reader.decodeAndBlitFrameRGBA(index, data);
    expect(reader.frameInfo(index).disposal).toBe(2);
    return { pixels: pixelsOf(data), ms: reader.frameInfo(index).delay * 10 };
  });
}

test('a GIF has every frame with its duration and its transparency, and loops unless told not to', () => {
  const { bytes, losses } = write('gif');
  expect(played(bytes)).toEqual(FRAMES.map((pixels, index) => ({ pixels, ms: [50, 120, 1000][index] })));
  expect(framesOf(bytes)).toEqual(FRAMES);
  expect(losses).toBe('');
  expect([bytes, write('gif', { loop: false }).bytes].map((file) => new GifReader(file).loopCount())).toEqual(
    [0, null],
  );
});

test('each frame of a GIF may have 256 exact colours of its own', () => {
  const frames = [0, 1].map((blue) => Array.from({ length: 256 }, (_, red) => [red, 0, blue, 255]));
  expect(played(write('gif', {}, { frames }).bytes).map(({ pixels }) => pixels)).toEqual(frames);
});

test.each([
  ['png', {}, {}, /Only frame 1 of 3/],
  ['gif', {}, { durations: [83, 5, 100] }, /Durations are rounded/],
  ['gif', {}, { frames: [[[1, 2, 3, 200]]] }, /Partly transparent/],
  ['bmp', { depth: '8' }, { frames: [[CLEAR]] }, /Transparency is lost/],
  ['bmp', { depth: '1' }, { frames: [[RED, GREEN, BLUE]] }, /more than 2 colours/],
  ['frames', {}, {}, /durations are not kept/],
  ['pal', {}, { colors: ['#1234'] }, /Alpha is lost/],
])('%s %j says what it loses', (id, options, picture, loss) =>
  expect(write(id, options, picture).losses).toMatch(loss),
);

test("a sheet's JSON leads an engine to each frame", () => {
  const files = unzipSync(write('sheet', { columns: 2, spacing: 1, scale: 2 }).bytes);
  const { frames, meta } = JSON.parse(strFromU8(files['walk.json']));
  const sheet = decodePng(files[meta.image]);
  expect([meta.size, sheet.width, sheet.height]).toEqual([{ w: 10, h: 6 }, 10, 6]);
  expect(frames['walk 2.png']).toEqual({
    frame: { x: 0, y: 4, w: 4, h: 2 },
    rotated: false,
    trimmed: false,
    spriteSourceSize: { x: 0, y: 0, w: 4, h: 2 },
    sourceSize: { w: 4, h: 2 },
    duration: 1000,
  });
  const pixels = pixelsOf(sheet.data);
  expect(
    Object.values(frames).map(({ frame: { x, y } }) => [0, 3].map((dx) => pixels[(y + 1) * 10 + x + dx])),
  ).toEqual(FRAMES);
});

test('a sheet is one row, unless that would be too wide', () => {
  expect(write('sheet', { json: false }).size).toEqual({ width: 6, height: 1 });
  const frames = Array(3).fill(Array(6000).fill(RED));
  expect(write('sheet', { json: false }, { frames }).size).toEqual({ width: 6000, height: 3 });
});

test('numbered frames sort in order', () => {
  const files = unzipSync(write('frames').bytes);
  expect(Object.keys(files)).toEqual(['walk-01.png', 'walk-02.png', 'walk-03.png']);
  expect(Object.values(files).map((file) => pixelsOf(decodePng(file).data))).toEqual(FRAMES);
});

test.each([
  ['gpl', 'GIMP Palette\nName: walk\nColumns: 8\n#\n255   0   0\tff0000\n  0  85 170\t0055aa\n'],
  ['hex', 'ff0000\n0055aa\n'],
  ['pal', 'JASC-PAL\r\n0100\r\n2\r\n255 0 0\r\n0 85 170\r\n'],
])('a %s palette is laid out as its readers expect', (id, text) => {
  expect(strFromU8(write(id, {}, { colors: ['#f00', '#05a'] }).bytes)).toBe(text);
});

test.each(['gpl', 'hex'])('a %s palette comes back with its alpha and its repeats', (id) => {
  const colors = ['#ff000080', '#facade', '#facade', '#00000000'];
  for (const some of [colors, colors.slice(1, 2).concat(colors[0])]) {
    expect(read(write(id, {}, { colors: some }).bytes).colors).toEqual(some.map(parseColor));
  }
});

test("a picture's name cannot leave a zip, break JSON or add a colour", () => {
  const name = '../"a"\\\n1 2 3\u2028球';
  const files = unzipSync(write('sheet', {}, { name }).bytes);
  const stem = '__a___1 2 3_球';
  expect(Object.keys(files)).toEqual([`${stem}.png`, `${stem}.json`]);
  expect(JSON.parse(strFromU8(files[`${stem}.json`])).meta.image).toBe(`${stem}.png`);
  expect(read(write('gpl', {}, { name }).bytes).colors).toEqual([parseColor('#00f')]);
});

test.each([
  ['', 'picture'],
  ['..', 'picture'],
  ['NUL', '_NUL'],
  ['gnp.\u202eexe', 'gnp._exe'],
  ['球'.repeat(100), '球'.repeat(66)],
])('the name %j becomes the file name %j', (name, stem) => expect(safeStem(name)).toBe(stem));
