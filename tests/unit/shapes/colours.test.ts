import { expect, test } from 'vitest';
import { pixelIndex } from '../../../src/document/indexed.js';
import { swapping } from '../../../src/document/recolor.js';
import { headOf } from '../../../src/editor/core/actions.js';
import { notice } from '../../../src/editor/core/notices.js';
import { chooseSwatch, setPalette } from '../../../src/editor/edits/palette-actions.js';
import { convertToIndexed, editSwatch } from '../../../src/editor/edits/palette-jobs.js';
import { recoloring, retouch } from '../../../src/editor/edits/retouching.js';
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
