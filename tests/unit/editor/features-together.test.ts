import { expect, test } from 'vitest';
import { indexPixel, pixelIndex } from '../../../src/document/color/indexed.js';
import { celOf } from '../../../src/document/picture.js';
import { headOf, perform, runCommand } from '../../../src/editor/core/actions.js';
import { chooseRange } from '../../../src/editor/core/chosen-range.js';
import { notice } from '../../../src/editor/core/notices.js';
import { transact } from '../../../src/editor/core/transact.js';
import { useAlgorithm } from '../../../src/editor/compare/use.js';
import { chooseSwatch, reorderPalette } from '../../../src/editor/edits/palette-actions.js';
import { convertToIndexed } from '../../../src/editor/edits/palette-jobs.js';
import { copyPixels, paste } from '../../../src/editor/edits/pasting.js';
import { chooseRotation } from '../../../src/editor/edits/rotation.js';
import { chooseTool } from '../../../src/editor/drawing/tool-settings.js';
import { beginStroke, endStroke, extendStroke } from '../../../src/editor/drawing/gesture.js';
import { linkColors } from '../../../src/editor/shapes/restyling.js';
import { copyShapes, shapesBeside } from '../../../src/editor/shapes/shape-clipboard.js';
import { withCanvas } from '../../../src/editor/edits/picture-edits.js';
import { formatColor, parseColor } from '../../../src/pixels/color.js';
import { readSurface } from '../../../src/pixels/surface.js';
import { finish } from '../../../src/pixels/work.js';
import { algorithmsFor } from '../../../src/raster/catalogue.js';
import { dragToScale, dragToTurn } from '../../../src/tools/selection/handle-drags.js';
import { layeredPicture } from '../../support/layered-picture.js';
import { celPixels, drag, memoryEditor, NO_KEYS, sketch, toolNamed } from '../../support/memory-editor.js';

const pictureOf = (editor) => headOf(editor).picture;
const RED = parseColor('f00');

/** Entry 0 is the transparent one. 1 and 3 are one red, and 2 is the second colour, white. */
function indexedEditor(row, layer = {}, transparentColor = '000') {
  const cels = [(x) => indexPixel(Number(row[x]), 0)];
  return memoryEditor({
    ...layeredPicture({ width: row.length, height: 1 }, [{ cels, ...layer }]),
    palette: [transparentColor, 'f00', 'fff', 'f00', '00f'].map(parseColor),
    indexed: { transparent: 0 },
  });
}

const entries = (editor) => [...celPixels(editor).pixels].map((pixel) => pixelIndex(pixel, 0)).join('');
const across = (editor, tool, from, to) =>
  drag(editor, tool, [
    [from, 0],
    [to, 0],
  ]);
const reframe = (editor, x, width) =>
  transact(editor, 'Canvas size', ({ picture }) => withCanvas(picture, { x, y: 0, width, height: 1 }));

test('an indexed layer that becomes the background is filled, unless its transparent entry has a colour', async () => {
  const [clear, black] = [indexedEditor('0130', {}, '0000'), indexedEditor('0130')];
  for (const editor of [clear, black]) await runCommand(editor, 'background-layer');
  expect([entries(clear), entries(black)]).toEqual(['2132', '0130']);
});

test('the room that a larger canvas gives an indexed background takes the second colour', async () => {
  const editor = indexedEditor('0130', { background: true });
  await reframe(editor, -1, 7);
  expect(entries(editor)).toBe('2013022');
});

test('so does the room that shows the pixels off the canvas', async () => {
  const editor = indexedEditor('0130', { background: true });
  await runCommand(editor, 'add-layer');
  drag(editor, 'pencil', [[3, 0]]);
  across(editor, 'move', 0, 2);
  for (const id of ['reveal-outside', 'layer-below']) await runCommand(editor, id);
  expect(entries(editor)).toBe('013022');
});

test('a cropped indexed background comes back whole, with its transparent entry', async () => {
  const editor = indexedEditor('0103140', { background: true });
  await reframe(editor, 3, 2);
  await reframe(editor, -3, 7);
  expect(entries(editor)).toBe('0103140');
});

test('pixels copied from an indexed background are pasted on it with their own entries', async () => {
  const editor = indexedEditor('0134', { background: true });
  const cutout = await copyPixels(editor, false);
  chooseSwatch(editor, 4);
  across(editor, 'pencil', 0, 3);
  await paste(editor, { cutout, placed: true });
  expect([entries(editor), notice(editor).value]).toEqual(['0134', undefined]);
});

test('a sprite pasted on an indexed background makes no holes in it', async () => {
  const cutout = await copyPixels(indexedEditor('0130', {}, '0000'), false);
  const editor = indexedEditor('4444', { background: true }, '0000');
  await paste(editor, { cutout, placed: true });
  expect(entries(editor)).toBe('4134');
});

/** A line of each entry on a shape layer, the last over the others. */
async function withLines(...lines) {
  const editor = indexedEditor('0000');
  await runCommand(editor, 'add-shape-layer');
  for (const entry of lines) {
    chooseSwatch(editor, entry);
    across(editor, 'line', 0, 3);
  }
  return editor;
}

test('the shapes of an indexed picture go to the clipboard in their colours', async () => {
  const cutout = finish(copyShapes(await withLines(4)));
  expect([...readSurface(cutout.pixels).pixels].map(formatColor)).toEqual(Array(4).fill('#0000ff'));
  expect(shapesBeside(cutout)).toHaveLength(1);
});

test('the entry of a shape that another hides cannot be taken from the palette', async () => {
  const editor = await withLines(4, 1);
  await expect(reorderPalette(editor, 'Remove', () => [0, 1, 2, 3])).rejects.toThrow('#0000ff');
});

test('a selected shape takes another entry of its own colour, and keeps it while the palette is reordered', async () => {
  const editor = await withLines(1);
  chooseTool(editor, toolNamed('edit-shapes'));
  await runCommand(editor, 'select-all');
  const unlink = linkColors(editor, () => false);
  chooseSwatch(editor, 3);
  await perform(editor, () => undefined);
  expect(entries(editor)).toBe('3333');
  await reorderPalette(editor, 'Move', () => [0, 4, 1, 3, 2], 1);
  await perform(editor, () => undefined);
  expect(entries(editor)).toBe('3333');
  unlink();
});

test('Compare does not redraw a shape in the colours of a picture that has since become indexed', async () => {
  const editor = memoryEditor();
  drag(editor, 'line', [
    [0, 0],
    [7, 3],
  ]);
  await runCommand(editor, 'undo');
  await convertToIndexed(editor, { source: 'palette' });
  const before = pictureOf(editor);
  await useAlgorithm(
    editor,
    algorithmsFor('line').find(({ id }) => id === 'wu'),
  );
  expect(pictureOf(editor)).toBe(before);
  expect(notice(editor).value.text).toContain('colours have changed');
});

/** Three frames of one drawing, of which the first two are chosen, with `box` selected. */
function rangeEditor(rows, box) {
  const cel = (x, y) => (rows[y][x] === '#' ? RED : 0);
  const size = { width: rows[0].length, height: rows.length };
  const editor = memoryEditor(layeredPicture(size, [{ cels: [cel, cel, cel] }]));
  drag(editor, 'marquee', box);
  chooseRange(editor, { itemIds: [1], frameIds: [1, 2] });
  return editor;
}

const framesOf = (editor) =>
  [1, 2, 3].map((frameId) =>
    sketch(readSurface(celOf(pictureOf(editor), { layerId: 1, frameId }))).join('/'),
  );

function pull(editor, start, from, to) {
  beginStroke(editor, { tool: { ...toolNamed('move'), start }, secondary: false }, from, NO_KEYS);
  extendStroke(editor, [to], NO_KEYS);
  endStroke(editor);
}

const corner = (side) => [
  [0, 0],
  [side - 1, side - 1],
];

test('scaling a selection scales it in each chosen cel', () => {
  const editor = rangeEditor(['#...', '.#..', '....', '....'], corner(2));
  pull(editor, (context) => dragToScale(context, { x: 1, y: 1 }), { x: 1, y: 1 }, { x: 3, y: 3 });
  expect(framesOf(editor)).toEqual(['##../##../..##/..##', '##../##../..##/..##', '#.../.#../..../....']);
});

test('turning a selection turns it in each chosen cel', () => {
  const editor = rangeEditor(['###', '#..', '...'], corner(3));
  pull(editor, dragToTurn, { x: 1, y: -4 }, { x: 6, y: 1 });
  expect(framesOf(editor)).toEqual(['.##/..#/..#', '.##/..#/..#', '###/#../...']);
});

test('another way of turning applies to each chosen cel', async () => {
  const rows = Array.from({ length: 12 }, (_, y) => '.'.repeat(y) + '#' + '.'.repeat(11 - y));
  const editor = rangeEditor(rows, corner(12));
  pull(editor, dragToTurn, { x: 6, y: -10 }, { x: 13, y: -10 });
  const [rough] = framesOf(editor);
  await chooseRotation(editor, true);
  const [first, second] = framesOf(editor);
  expect(first).not.toBe(rough);
  expect(second).toBe(first);
});

test('the layers of a locked group stay locked when it is taken apart', async () => {
  const editor = memoryEditor();
  for (const id of ['group-layers', 'lock-layer', 'ungroup']) await runCommand(editor, id);
  expect([pictureOf(editor).groups, pictureOf(editor).layers[0].locked]).toEqual([undefined, true]);
});

test('a merge is refused if it would bury a cel that its z-index had raised', async () => {
  const layers = [{ cels: [undefined] }, { cels: [() => RED] }, { cels: [() => parseColor('00f')] }];
  const editor = memoryEditor({
    ...layeredPicture({ width: 1, height: 1 }, layers),
    cels: { '2:1': { z: 1 } },
  });
  editor.document.value.focusOn({ layerId: 2 });
  await runCommand(editor, 'merge-down');
  expect(pictureOf(editor).layers).toHaveLength(3);
  expect(notice(editor).value.text).toContain('z-index');
});
