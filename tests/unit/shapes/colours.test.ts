import { expect, test } from 'vitest';
import { pixelFinder, pixelIndex } from '../../../src/document/color/indexed.js';
import { withEntries } from '../../../src/document/color/palette-entries.js';
import { swapping } from '../../../src/document/color/recolor.js';
import { headOf, perform } from '../../../src/editor/core/actions.js';
import { notice } from '../../../src/editor/core/notices.js';
import { transact } from '../../../src/editor/core/transact.js';
import { firstColor } from '../../../src/editor/drawing/colors.js';
import { chooseSwatch, setPalette } from '../../../src/editor/edits/palette-actions.js';
import { convertToIndexed, editSwatch } from '../../../src/editor/edits/palette-jobs.js';
import { recoloring, retouch } from '../../../src/editor/edits/retouching.js';
import { linkColors } from '../../../src/editor/shapes/restyling.js';
import { shapesOfCel } from '../../../src/editor/shapes/selected-shapes.js';
import { parseColor, withAlpha } from '../../../src/pixels/color.js';
import { flatten } from '../../../src/render/composite.js';
import { draw, editorOn, pixelsOf, redrawn, run } from './shape-editor.js';

const [RED, BLUE, GREEN] = ['f00', '00f', '0f0'].map(parseColor);
const look = (editor) => [...flatten(headOf(editor).picture, 1).pixels];

/** A box outlined in entry 1 and filled with entry 3, each the later of two equal ones. */
async function indexedBox() {
  const editor = await editorOn('shapes', 8);
  await setPalette(editor, 'Palette', [RED, RED, BLUE, BLUE]);
  await convertToIndexed(editor, { source: 'palette' });
  chooseSwatch(editor, 1);
  draw(editor, 'rectangle', [0, 0, 4, 4]);
  chooseSwatch(editor, 3);
  draw(editor, 'fill', [2, 2]);
  return editor;
}

test('a shape is drawn and filled with the very entries chosen', async () => {
  const pixels = pixelsOf(await indexedBox());
  expect([pixels[0], pixels[18]].map((pixel) => pixelIndex(pixel, 4))).toEqual([1, 3]);
});

test('an inside keeps an entry of its own, though the outline has the same colour', async () => {
  const editor = await indexedBox();
  chooseSwatch(editor, 0);
  draw(editor, 'fill', [2, 2]);
  const pixels = pixelsOf(editor);
  expect([pixels[0], pixels[18]].map((pixel) => pixelIndex(pixel, 4))).toEqual([1, 0]);
});

test('the colour that is in hand already goes to all the selected shapes, but only if it is chosen', async () => {
  const editor = await editorOn('shapes', 8);
  await setPalette(editor, 'Palette', [RED, BLUE]);
  for (const entry of [0, 1]) {
    chooseSwatch(editor, entry);
    draw(editor, 'line', [0, entry, 7, entry]);
  }
  const unlink = linkColors(editor, () => false);
  const strokes = () =>
    perform(editor, () => undefined).then(() => shapesOfCel(editor).map(({ stroke }) => stroke));
  await run(editor, 'tool-edit-shapes', 'select-all', 'reverse-palette');
  expect(await strokes()).toEqual([RED, BLUE]);
  chooseSwatch(editor, 0);
  expect(await strokes()).toEqual([BLUE, BLUE]);
  unlink();
});

test('a faint shape does not turn into an eraser when the palette is reordered', async () => {
  const editor = await indexedBox();
  firstColor(editor).value = withAlpha(GREEN, 10);
  draw(editor, 'line', [0, 0, 7, 0]);
  await run(editor, 'reverse-palette');
  expect([look(editor)[0], redrawn(editor)]).toEqual([RED, pixelsOf(editor)]);
});

test('smooth shapes take up a shade that is added to an indexed palette', async () => {
  const editor = await indexedBox();
  chooseSwatch(editor, 2);
  draw(editor, 'antialiased-line', [0, 6, 2, 7]);
  const shade = withAlpha(BLUE, 128);
  await transact(editor, 'Add', ({ picture }) => withEntries(picture, [...picture.palette, shade]));
  expect([look(editor)[49], look(editor)[57]]).toEqual([shade, shade]);
});

test('of two entries that are equally near, a soft pixel takes the same wherever they stand', () => {
  const [dark, light, between] = ['#101010', '#303030', '#202020'].map(parseColor);
  const nearestIn = (palette) =>
    palette[pixelIndex(pixelFinder({ palette, indexed: { transparent: 2 } })(between), 2)];
  expect([nearestIn([dark, light]), nearestIn([light, dark])]).toEqual([dark, dark]);
});

test.each(['reverse-palette', 'sort-palette-by-hue', 'convert-to-rgba'])(
  'after %s, shapes look the same and still give their pixels',
  async (command) => {
    const editor = await indexedBox();
    const before = look(editor);
    await run(editor, command);
    expect([notice(editor).value, look(editor), redrawn(editor)]).toEqual([
      undefined,
      before,
      pixelsOf(editor),
    ]);
  },
);

test('a shape follows its swatch, also when it is drawn again', async () => {
  const editor = await indexedBox();
  await editSwatch(editor, 1, GREEN, false);
  expect([look(editor)[0], redrawn(editor)]).toEqual([GREEN, pixelsOf(editor)]);
});

test('swapping a colour takes a smooth shape’s soft edge along', async () => {
  const editor = await editorOn('shapes', 8);
  await setPalette(editor, 'Palette', [RED]);
  chooseSwatch(editor, 0);
  draw(editor, 'antialiased-line', [0, 0, 7, 3]);
  const wanted = pixelsOf(editor).map((color) => color && withAlpha(BLUE, color >>> 24));
  await retouch(editor, 'Swap', recoloring(swapping([RED], [BLUE])), 'picture');
  expect([pixelsOf(editor), redrawn(editor)]).toEqual([wanted, wanted]);
});
