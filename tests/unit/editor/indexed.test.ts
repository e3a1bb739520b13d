import { expect, test } from 'vitest';
import { indexPixel, pixelIndex } from '../../../src/document/color/indexed.js';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { notice } from '../../../src/editor/core/notices.js';
import { firstColor } from '../../../src/editor/drawing/colors.js';
import { setInk } from '../../../src/editor/drawing/drawing-settings.js';
import { setOption } from '../../../src/editor/drawing/tool-settings.js';
import { chooseSwatch, currentSwatch, setPalette } from '../../../src/editor/edits/palette-actions.js';
import { convertToIndexed, editSwatch } from '../../../src/editor/edits/palette-jobs.js';
import { copyPixels, paste } from '../../../src/editor/edits/pasting.js';
import { formatColor, parseColor, rgba } from '../../../src/pixels/color.js';
import { readSurface } from '../../../src/pixels/surface.js';
import { flatten } from '../../../src/render/composite.js';
import { tools } from '../../../src/tools/toolbox.js';
import { layeredPicture } from '../../support/layered-picture.js';
import { celPixels, drag, memoryEditor, toolNamed } from '../../support/memory-editor.js';

/** Entry 0 is transparent, and as in many files it is black. 1 and 3 are one red. */
const PALETTE = ['000', 'f00', 'fff', 'f00', '000', '888', '00f8'].map(parseColor);

/** Each layer is a row of digits. */
function indexedEditor(...layers) {
  const picture = layeredPicture(
    { width: (layers[0].row ?? layers[0]).length, height: 1 },
    layers.map((layer) => {
      const { row = layer, ...rest } = typeof layer === 'string' ? {} : layer;
      return { cels: [(x) => indexPixel(Number(row[x]), 0)], ...rest };
    }),
  );
  return memoryEditor({ ...picture, palette: PALETTE, indexed: { transparent: 0 } });
}

const pictureOf = (editor) => headOf(editor).picture;
const entries = (editor) =>
  [...celPixels(editor).pixels]
    .map((pixel) => pixelIndex(pixel, pictureOf(editor).indexed.transparent))
    .join('');
const look = (editor) => [...flatten(pictureOf(editor), 1).pixels].map(formatColor).join(' ');
const across = (editor, tool, from, to = from) =>
  drag(editor, tool, [
    [from, 0],
    [to, 0],
  ]);

test.each([
  ['paint', 3, '3333'],
  ['paint', 6, '6666'],
  ['paint', 0, '0000'],
  ['replace', 4, '4444'],
  ['erase', 3, '0000'],
  ['lock-alpha', 3, '0333'],
  ['dither', 3, '3135'],
  ['shade', 4, '0154'],
])('the %s ink with entry %i makes 0125 into %s', (kind, entry, expected) => {
  const editor = indexedEditor('0125');
  setInk(editor, 'kind', kind);
  chooseSwatch(editor, entry);
  across(editor, 'pencil', 0, 3);
  expect(entries(editor)).toBe(expected);
});

test('a colour that was not chosen from the palette paints the nearest entry that shows', () => {
  const editor = indexedEditor('22');
  across(editor, 'pencil', 0);
  firstColor(editor).value = parseColor('e11');
  across(editor, 'pencil', 1);
  expect(entries(editor)).toBe('41');
});

const whiteSquare = () =>
  memoryEditor({
    ...layeredPicture({ width: 16, height: 16 }, [{ cels: [() => indexPixel(2, 0)] }]),
    palette: PALETTE.slice(0, 6),
    indexed: { transparent: 0 },
  });

test.each(tools.filter(({ paints }) => paints).map(({ id }) => id))(
  '%s leaves nothing but entries',
  (tool) => {
    const editor = whiteSquare();
    chooseSwatch(editor, 3);
    drag(editor, tool, [
      [1, 1],
      [14, 6],
      [5, 14],
    ]);
    const allowed = [0, 2, 3, 4, 5].map((entry) => indexPixel(entry, 0));
    expect(celPixels(editor).pixels.filter((pixel) => !allowed.includes(pixel))).toHaveLength(0);
  },
);

test('soft edges and gradients take the entries between their colours', () => {
  const editor = whiteSquare();
  chooseSwatch(editor, 4);
  drag(editor, 'antialiased-line', [
    [0, 0],
    [2, 1],
  ]);
  expect([entries(editor).slice(0, 3), entries(editor).slice(16, 19)]).toEqual(['452', '254']);
  const row = indexedEditor('00000');
  chooseSwatch(row, 4);
  across(row, 'gradient', 0, 4);
  expect(entries(row)).toMatch(/^4[45]5[52]2$/);
});

test('a fill tells equal entries apart, and with a tolerance goes by their colours', async () => {
  const editor = indexedEditor('11322');
  chooseSwatch(editor, 5);
  across(editor, 'fill', 0);
  expect(entries(editor)).toBe('55322');
  await runCommand(editor, 'undo');
  setOption(editor, toolNamed('fill'), 'tolerance', 5);
  across(editor, 'fill', 0);
  expect(entries(editor)).toBe('55522');
});

test('the picker takes the very entry that shows, and its pixels can be selected and filled', async () => {
  const editor = indexedEditor('0300', '1033');
  across(editor, 'picker', 1);
  expect(currentSwatch(editor)).toBe(3);
  await runCommand(editor, 'select-color');
  chooseSwatch(editor, 6);
  await runCommand(editor, 'paint-selection');
  expect(entries(editor)).toBe('1066');
});

test('editing a swatch recolours its pixels and not its twin’s', async () => {
  const editor = indexedEditor('13');
  await editSwatch(editor, 3, parseColor('0f0'), false);
  expect([entries(editor), look(editor)]).toEqual(['13', '#ff0000 #00ff00']);
});

test.each([
  ['reverse-palette', '6543210'],
  ['swatch-earlier', '0132456'],
  ['sort-palette-by-lightness', '0465132'],
])('%s keeps the look, and each pixel with its entry', async (command, expected) => {
  const editor = indexedEditor('0123456');
  const before = look(editor);
  chooseSwatch(editor, 3);
  await runCommand(editor, command);
  expect([entries(editor), look(editor), currentSwatch(editor)]).toEqual([
    expected,
    before,
    Number(expected[3]),
  ]);
});

test('an entry can be removed if it is unused or has a twin, and otherwise says why not', async () => {
  const editor = indexedEditor('0135');
  const remove = (entry) => (chooseSwatch(editor, entry), runCommand(editor, 'remove-swatch'));
  await remove(2);
  await remove(1);
  expect([entries(editor), look(editor)]).toEqual(['0113', '#00000000 #ff0000 #ff0000 #888888']);
  await remove(3);
  expect(notice(editor).value.text).toMatch('have #888888');
  await remove(0);
  expect([notice(editor).value.text, entries(editor)]).toEqual([
    expect.stringMatching('transparent'),
    '0113',
  ]);
});

test('another palette gives each pixel its nearest colour, and gains a transparent entry', async () => {
  const editor = indexedEditor('0124');
  await setPalette(editor, 'Palette', ['eee', '111', 'e00'].map(parseColor));
  expect([entries(editor), look(editor)]).toEqual(['3201', '#00000000 #ee0000 #eeeeee #111111']);
});

test('a copy holds colours, and pastes as the entries that it had', async () => {
  const editor = indexedEditor('3104');
  const cutout = await copyPixels(editor, false);
  expect([...readSurface(cutout.pixels).pixels].map(formatColor).join(' ')).toBe(look(editor));
  const other = indexedEditor('2222');
  await paste(other, { cutout, placed: true });
  expect(entries(other)).toBe('3124');
});

test('merging keeps the entries that show unmixed', async () => {
  const editor = indexedEditor('3330', '0106');
  await runCommand(editor, 'merge-down');
  expect(entries(editor)).toBe('3136');
});

test('RGBA and back again looks the same, and a background keeps its transparent entry’s colour', async () => {
  const editor = indexedEditor({ row: '0012', background: true }, '0500');
  const before = '#000000 #888888 #ff0000 #ffffff';
  await runCommand(editor, 'convert-to-rgba');
  expect([pictureOf(editor).indexed, look(editor)]).toEqual([undefined, before]);
  await convertToIndexed(editor, { source: 'both' });
  expect([pictureOf(editor).indexed, look(editor)]).toEqual([{ transparent: 7 }, before]);
});

test('a picture of more colours than fit is converted with 256 entries', async () => {
  const editor = memoryEditor(
    layeredPicture({ width: 32, height: 32 }, [{ cels: [(x, y) => rgba(8 * x, 8 * y, 0)] }]),
  );
  await convertToIndexed(editor, { source: 'both' });
  expect(pictureOf(editor).palette).toHaveLength(256);
  firstColor(editor).value = parseColor('123');
  await runCommand(editor, 'add-swatch');
  expect(notice(editor).value.text).toMatch('limit of 256');
});
