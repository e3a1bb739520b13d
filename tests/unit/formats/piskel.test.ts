import { expect, test } from 'vitest';
import { BLUE, bytes, CLEAR, dataAddress, GREEN, piskelFile, pngOf, RED } from './fixtures.js';
import { framesOf, read } from './reading.js';

const sheet = (width, pixels) => dataAddress(pngOf(width, pixels));
const oldLayer = { name: 'bälle', frameCount: 2, base64PNG: sheet(2, [RED, BLUE]) };

test('chunks give their frames by column and row, with names, opacity and timing', () => {
  const chunks = [
    {
      layout: [
        [0, 1],
        [2, 3],
      ],
      base64PNG: sheet(2, [RED, BLUE, GREEN, CLEAR]),
    },
    { layout: [[4]], base64PNG: sheet(1, [[1, 2, 3, 4]]) },
  ];
  const file = piskelFile({ name: 'ball', fps: 8, hiddenFrames: [1] }, [
    { name: 'under', chunks },
    { name: 'over', opacity: 0.2, chunks: [{ layout: [[0]], base64PNG: sheet(1, [BLUE]) }] },
  ]);
  expect(framesOf(file)).toEqual([[[204, 0, 51, 255]], [GREEN], [BLUE], [CLEAR], [[1, 2, 3, 4]]]);
  const { name, picture, losses } = read(file);
  expect([name, picture.frames[4].ms, ...picture.layers.map((layer) => layer.name)]).toEqual([
    'ball',
    125,
    'under',
    'over',
  ]);
  expect(losses).toMatch(/hidden frames/);
});

test('a layer from before chunks is one row of frames, however wide', () => {
  expect(framesOf(piskelFile({}, [oldLayer]))).toEqual([[RED], [BLUE]]);
  const wide = { frameCount: 2, base64PNG: sheet(20_000, Array(20_000).fill(RED)) };
  expect(read(piskelFile({ width: 10_000 }, [wide])).picture.frames).toHaveLength(2);
});

test('the two oldest versions hold columns of CSS colours', () => {
  const grid = [
    ['#ff0000', 'TRANSPARENT'],
    ['rgba(0, 0, 0, 0)', 'rgb(0,0,255)'],
  ];
  const expected = [[RED, CLEAR, CLEAR, BLUE]];
  expect(framesOf(piskelFile({ width: 2, height: 2 }, [{ frames: [JSON.stringify(grid)] }], 1))).toEqual(
    expected,
  );
  expect(framesOf(bytes(JSON.stringify([grid])))).toEqual(expected);
});

const text = JSON.stringify(JSON.parse(piskelFile({}, [oldLayer])), undefined, 2).replaceAll('\n', '\r\n');

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${text}`), /^$/],
  ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le'), /^$/],
  ['unmarked big-endian UTF-16', Buffer.from(text, 'utf16le').swap16(), /^$/],
  ['a Markdown fence', Buffer.from(`\`\`\`json\n${text}\n\`\`\``), /^$/],
  ['a comment and a trailing comma', Buffer.from(`// exported\n${text.replace(/\}$/, ',}')}`), /^$/],
  ['a stray byte', Buffer.concat([Buffer.from('// \xeb\n', 'latin1'), Buffer.from(text)]), /Windows-1252/],
  ['a legacy code page', Buffer.from(text, 'latin1'), /read as Windows-1252/],
])('a file saved with %s keeps its names', (_, file, told) => {
  expect(read(file).picture.layers[0].name).toBe('bälle');
  expect(read(file).losses).toMatch(told);
});

test('a field that holds NaN is named', () => {
  expect(() => read(Buffer.from(text.replace(/"width": \d+/, '"width": NaN')))).toThrow(
    'its width is not a number',
  );
});
