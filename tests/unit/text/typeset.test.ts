import { readFileSync } from 'node:fs';
import { createCanvas, GlobalFonts } from '@napi-rs/canvas';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFont } from '../../../src/formats/font/read.js';
import { joinTables, readTables } from '../../../src/formats/font/tables.js';
import { FormatError } from '../../../src/formats/format-error.js';
import { draw } from '../../../src/index.js';
import { FrameBuffer } from '../../../src/pixels/frame-buffer.js';
import { resolveOptions } from '../../../src/raster/option.js';
import { mapSegments, writePath } from '../../../src/raster/path/segment.js';
import { BUNDLED_FONTS, textOptions } from '../../../src/text/text-style.js';
import { missingMessage, typeset } from '../../../src/text/typeset.js';
import { sketch } from '../../support/memory-editor.js';
import { blocksFile } from '../../support/blocks-font.js';
import { bundled, filesOf } from './fonts.js';

const TAGS = ['cmap', 'head', 'hhea', 'hmtx', 'maxp', 'name', 'post', 'glyf', 'loca', 'CFF '];
const WOFF = readFileSync(filesOf('Tiny5')[0]);
const TTF = new Uint8Array(joinTables(readTables(WOFF, TAGS)));

const set = (text: string, font, style = {}) => typeset(text, font, resolveOptions(textOptions, style));

function drawn(text: string, font, style = {}, algorithm = 'bresenham'): string[] {
  const { outline, box } = set(text, font, style);
  const image = new FrameBuffer(box.width, box.height);
  const d = writePath(mapSegments(outline, ({ x, y }) => ({ x: x - box.x - 0.5, y: y - 0.5 })));
  draw(image, { kind: 'path', d }, algorithm, { color: '#000', fill: true, stroke: false });
  return sketch(image);
}

const SAMPLE = 'Jaggies: BOAQ 0689, été & ñ?';

test.each(BUNDLED_FONTS)('%s has the pixels that Skia gives it', (name) => {
  const [font, zoom] = [bundled(name), 10];
  const ours = drawn(SAMPLE, font);
  const [width, height] = [ours[0].length * zoom, ours.length * zoom];
  GlobalFonts.registerFromPath(filesOf(name)[0], `Bundled ${name}`);
  const context = createCanvas(width, height).getContext('2d');
  context.font = `${8 * zoom}px "Bundled ${name}"`;
  context.fillText(SAMPLE, 0, 8 * zoom * font.ascent);
  const { data } = context.getImageData(0, 0, width, height);
  const inked = (x: number, y: number) => data[4 * ((y + 0.5) * zoom * width + (x + 0.5) * zoom) + 3] > 127;
  expect(ours).toEqual(ours.map((row, y) => [...row].map((_, x) => (inked(x, y) ? '#' : '.')).join('')));
});

test.each(BUNDLED_FONTS)('%s at three times its size is its pixels enlarged, hard or smooth', (name) => {
  const text = `${SAMPLE}\nÖÜ`;
  const enlarged = drawn(text, bundled(name)).flatMap((row) => Array(3).fill(row.replace(/./g, '$&$&$&')));
  for (const algorithm of ['bresenham', 'area-box'])
    expect(drawn(text, bundled(name), { size: 24 }, algorithm)).toEqual(enlarged);
});

const blocks = readFont(blocksFile());

test('a slanted edge is hard or smooth as the algorithm is', () => {
  expect(drawn('V', blocks, { size: 10 }).join('')).not.toContain('+');
  expect(drawn('V', blocks, { size: 10 }, 'area-box').join('')).toContain('+');
});

test.each([
  ['left', '####........'],
  ['center', '...####.....'],
  ['right', '.......####.'],
])('lines are spaced, and aligned %s', (align, short) => {
  const rows = drawn('AA\nA', blocks, { size: 10, spacing: 2, leading: 3, align });
  expect(rows).toEqual([
    ...Array(6).fill('####...####.'),
    ...Array(4).fill('............'),
    ...Array(6).fill(short),
    '............',
  ]);
});

test('kerning is found in an extension lookup, and can be turned off', () => {
  const words = [
    ...[1, 0, 0, 10, 24], // header
    ...[1, 0x6b65, 0x726e, 8, 0, 1, 0], // the feature `kern`
    ...[1, 4, 9, 0, 1, 8, 1, 2, 0, 8], // an extension lookup
    ...[1, 12, 4, 0, 1, 18, 1, 1, 1, 1, 2, -20], // after glyph 1, glyph 2 comes 20 units nearer
  ];
  const gpos = Uint8Array.from(words.flatMap((word) => [word >> 8, word]));
  const font = readFont(
    new Uint8Array(joinTables(new Map([...readTables(blocksFile(), TAGS), ['GPOS', gpos]]))),
  );
  const width = (text: string, kerning: boolean) => set(text, font, { size: 10, kerning }).box.width;
  expect([width('AV', true), width('VA', true), width('AV', false)]).toEqual([8, 10, 10]);
});

test('an accent typed apart gives the same letter, and one that the font has only alone is put on top', () => {
  const font = bundled('Tiny5');
  expect(drawn('e\u0301', font)).toEqual(drawn('é', font));
  const [plain, accented] = [drawn('x', font), drawn('x\u0301', font)];
  expect(accented.slice(3)).toEqual(plain.slice(3));
  expect([plain, accented].map((rows) => rows.slice(0, 3).join('').includes('#'))).toEqual([false, true]);
});

test('a missing glyph is a hollow box, and is named once', () => {
  const font = bundled('Tiny5');
  expect(drawn('猫', font).slice(1, 7)).toEqual(['####.', '#..#.', '#..#.', '#..#.', '#..#.', '####.']);
  expect(missingMessage(set('猫a猫😀 Яβł', font), font)).toBe(
    'The font Tiny5 has no glyph for “猫” (U+732B), “😀” (U+1F600).',
  );
});

test('a text may have 10,000 characters and no more', () => {
  expect(set(' '.repeat(10_000), blocks).outline).toEqual([]);
  expect(() => set(' '.repeat(10_001), blocks)).toThrow(/10,001 characters is past the limit of 10,000/);
});

test('a TTF reads as its WOFF does, and a font knows its name', () => {
  expect(drawn(SAMPLE, readFont(TTF))).toEqual(drawn(SAMPLE, readFont(WOFF)));
  expect([readFont(TTF).name, blocks.name]).toEqual(['Tiny5 Regular', 'Blocks Bold']);
});

const without = (tag: string) =>
  new Uint8Array(
    joinTables(
      readTables(
        WOFF,
        TAGS.filter((each) => each !== tag),
      ),
    ),
  );

test.each([
  ['an empty file', new Uint8Array(), /empty/],
  ['a picture', Buffer.from('GIF89a'), /not a font/],
  ['WOFF2', readFileSync(`${filesOf('Tiny5')[0]}2`), /WOFF2 is not supported/],
  ['a collection', Buffer.from('ttcf'), /collection/],
  ['a TTF cut short', TTF.subarray(0, -1), /truncated/],
  ['a WOFF with damaged data', Buffer.from(WOFF).fill(7, 2000, 2100), /compressed table glyf is damaged/],
  ['a font with no outlines', without('glyf'), /no outlines/],
  ['a font with no map of characters', without('cmap'), /no cmap table/],
])('%s is refused with its cause', (_, file, message) => {
  expect(() => readFont(file)).toThrow(message);
});

test('a font with changed bytes is set, or refused with a cause', () => {
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(fc.constantFrom(TTF, blocksFile()), changes, (file, changed) => {
      const bytes = file.slice();
      for (const [at, value] of changed) bytes[at % bytes.length] = value;
      try {
        expect(writePath(set('AVé', readFont(bytes)).outline)).not.toMatch(/NaN|Infinity/);
      } catch (error) {
        expect(error).toBeInstanceOf(FormatError);
      }
    }),
    { numRuns: 100 },
  );
});
