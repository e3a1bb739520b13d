import { expect, test } from 'vitest';
import { asPalette, asPicture } from '../../../src/formats/reading/interpret.js';
import { collecting, UNHEARD } from '../../../src/formats/report.js';
import { formatColor } from '../../../src/pixels/color.js';
import { BLUE, bytes, CLEAR, pngOf, RED, riffPalette } from './fixtures.js';
import { read } from './reading.js';

const colorsOf = (file) => asPalette(read(Buffer.from(file)), UNHEARD).map(formatColor);
const EXPECTED = ['#ff0000', '#0055aa'];

const TEXTS = {
  GIMP: "GIMP Palette\nName: Couleurs d'été\nColumns: 2\n# note\n255   0   0\t100 red\n  0  85 170\tbleu",
  JASC: 'JASC-PAL\n0100\n2\n255 0 0\n0 85 170',
  'Paint.NET': '; paint.net Palette File\n;Colors: 2\nFFFF0000\nFF0055AA',
  hex: 'ff0000\n0055aa',
  'typed hex': '#f00, #05a',
};
const SAVINGS = {
  'as it is': (text) => text,
  'with a byte-order mark': (text) => `\ufeff${text}`,
  'in UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'in big-endian UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'in unmarked UTF-16': (text) => Buffer.from(text, 'utf16le'),
  'in a legacy code page': (text) => Buffer.from(text, 'latin1'),
  'with Windows line ends': (text) => `${text}\n`.replaceAll('\n', '\r\n') + '\x1a',
  'with old Mac line ends': (text) => text.replaceAll('\n', '\r'),
  'with blank lines and indents': (text) => `\n${text.replaceAll('\n', ' \n\n\t')}\n\n`,
  'under a title': (text) => `BMX colours, 2026\n\n${text}`,
  'in a Markdown fence': (text) => `\`\`\`text\n${text}\n\`\`\``,
  'with a spreadsheet’s empty cells': (text) => `${text}\n`.replaceAll('\n', ',,\n'),
  'in capitals': (text) => text.toUpperCase(),
  'in small letters': (text) => text.toLowerCase(),
};

test.each(Object.keys(TEXTS).flatMap((format) => Object.keys(SAVINGS).map((saving) => [format, saving])))(
  'a %s palette is read %s',
  (format, saving) => expect(colorsOf(SAVINGS[saving](TEXTS[format]))).toEqual(EXPECTED),
);

test.each([
  ['names after colours', '#ff0000 red\n#0055aa faded'],
  ['names before colours', 'red: #ff0000;\nsea #0055aa'],
  ['a title that is a hex word', 'Facade\n#ff0000\n#0055aa'],
  ['a colon after the colour', '#ff0000: red\n#0055aa'],
  ['colours in comments', 'ff0000 // was #aa0000\n0055aa ; not #123456'],
  ['a name that is a hex word', 'ff0000 facade\n0055aa green'],
  ['names and bare colours under a header', 'name,hex\nred,ff0000\nsea,0055aa'],
  ['decimal channels beside them', 'hex,r,g,b\nff0000,255,0,0\n0055aa,0,85,170'],
  ['CSS around it', ':root {\n  --red: #ff0000; /* was #aa0000 */\n  --sea:#0055aa;\n}'],
  ['a count for a title', '2 colours\nff0000\n0055aa'],
  ['several named colours in a line', 'ff0000 red, 0055aa sea'],
  ['a JSON list', '["#ff0000", "#0055aa"]'],
  ['C literals', '0xFF0000, 0x0055AA'],
  ['opaque alpha last', 'ff0000ff\n0055aaff'],
])('a hex list may have %s', (_, text) => expect(colorsOf(text)).toEqual(EXPECTED));

test.each([
  ['Paint.NET', 'FF102030\n80405060'],
  ['hex', '102030\n#40506080'],
  ['GIMP', 'GIMP Palette\nChannels: RGBA\n16 32 48 255 a\n64 80 96 128 b'],
  ['JASC', 'JASC-PAL\n0100\n2\n16 32 48\n64 80 96 128'],
])('a %s palette keeps alpha', (_, text) => expect(colorsOf(text)).toEqual(['#102030', '#40506080']));

test.each([
  ['ff0000\n00gg00\n0000ff', /Line 2 .*“00gg00”/],
  ['#ff000\n#00ff00', /Line 1 .*“#ff000”/],
  ['00000g\n00ff00', /Line 1 .*“00000g”/],
  ['000\nfff\nff0000', /Line 1 .*“000”.* six hex digits/],
  ['fff white\nff0000 red', /Line 1/],
  ['0\n8751\n1d2b53\n7e2553', /Line 1 .*“0”.* spreadsheet/],
  ['name,hex\nblack,0\nnavy,1d2b53', /Line 2 .* spreadsheet/],
  ['1d2b53,8751,7e2553', /Line 1 .* spreadsheet/],
  ['1.00E+05\n1d2b53', /Line 1 .* spreadsheet/],
  ['ff0000 red\n00ff00 gr\0een', /line 2 holds a control character/],
  ['rgb(0, 0, 0)\n#ff0000', /Line 1/],
  ['ff0000 facade', /Line 1 .*“facade” may be a name or a colour/],
  ['Exported 20260101\nff0000', /Line 1 .*“20260101” may be a name or a colour/],
  ['#f00 #12345 #00f', /Line 1/],
  ['GIMP Palette\n0 0 256', /Line 2 .* from 0 to 255/],
  ['GIMP Palette\nName: empty', /no colours/],
  ['JASC-PAL\n0100\n3\n0 0 0', /declares 3 colours and holds 1/],
  ['a bad face\nadd a cab', /no known format/],
])('%j is refused rather than misread', (text, message) => expect(() => colorsOf(text)).toThrow(message));

test('RIFF and ACT palettes are read', () => {
  expect(colorsOf(riffPalette([RED, [0, 85, 170]]))).toEqual(EXPECTED);
  const table = bytes([255, 0, 0, 0, 85, 170], Buffer.alloc(762));
  expect(colorsOf(bytes(table, [0, 2, 255, 255]))).toEqual(EXPECTED);
  expect(colorsOf(bytes(table, [0, 2, 0, 1]))).toEqual(['#ff0000', '#0055aa00']);
  expect(colorsOf(table)).toEqual([...EXPECTED, ...Array(254).fill('#000000')]);
});

test('an ACT table may start like text, and text may be as long as one', () => {
  const white = bytes(Buffer.alloc(768, 255)).fill(254, 1, 2);
  expect(colorsOf(white).slice(0, 2)).toEqual(['#fffeff', '#ffffff']);
  expect(colorsOf('0055aa\r\n'.repeat(96))).toEqual(Array(96).fill('#0055aa'));
  expect(() => colorsOf('Dear me\n'.repeat(96))).toThrow(/no known format/);
});

test('a picture gives its visible colours in order of appearance, and opens with them', () => {
  const file = pngOf(4, [BLUE, CLEAR, RED, BLUE]);
  expect(colorsOf(file)).toEqual(['#0000ff', '#ff0000']);
  expect(asPicture(read(file), UNHEARD).palette.map(formatColor)).toEqual(['#0000ff', '#ff0000']);
});

test('a picture of many colours gives 256 and says so', () => {
  const { report, losses } = collecting();
  const pixels = Array.from({ length: 600 }, (_, at) => [at % 256, (at >> 8) * 100, 0, 255]);
  expect(asPalette(read(pngOf(600, pixels)), report)).toHaveLength(256);
  expect([...losses].join()).toMatch(/more than 256 colours/);
});
