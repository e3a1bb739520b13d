import { expect, test } from 'vitest';
import { rectangularCutout } from '../../../src/document/selection/cutout.js';
import { firstCel } from '../../../src/document/picture.js';
import { selectionBounds } from '../../../src/document/selection/selection-shape.js';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { clipOf } from '../../../src/document/selection/clip.js';
import { firstColor } from '../../../src/editor/drawing/colors.js';
import { beginStroke, endStroke, extendStroke } from '../../../src/editor/drawing/gesture.js';
import { notice } from '../../../src/editor/core/notices.js';
import { copyPixels, paste, pasteAsLayer, pasteAsPicture } from '../../../src/editor/edits/pasting.js';
import { chooseTool } from '../../../src/editor/drawing/tool-settings.js';
import { viewportSize } from '../../../src/editor/view/viewport.js';
import { readProject } from '../../../src/formats/project/read.js';
import { writeProject } from '../../../src/formats/project/write.js';
import { firstEntry } from '../../../src/history/journal.js';
import { rgba } from '../../../src/pixels/color.js';
import { FrameBuffer } from '../../../src/pixels/frame-buffer.js';
import { solidSurface } from '../../../src/pixels/surface.js';
import { finish } from '../../../src/pixels/work.js';
import { flatten } from '../../../src/render/composite.js';
import { dragToScale, dragToTurn } from '../../../src/tools/selection/handle-drags.js';
import {
  colorOf,
  letteredEditor,
  letteredSurface,
  letters,
  lettersIn,
  selected,
} from '../../support/lettered.js';
import { drag, memoryEditor, NO_KEYS, toolNamed } from '../../support/memory-editor.js';

function selecting(text, [x0, y0, x1, y1]) {
  const editor = letteredEditor(text);
  viewportSize(editor).value = { width: 800, height: 600 };
  drag(editor, 'marquee', [
    [x0, y0],
    [x1, y1],
  ]);
  return editor;
}

const moveBy = (editor, x, y, keys?) =>
  drag(
    editor,
    'move',
    [
      [0, 0],
      [x, y],
    ],
    keys,
  );

async function run(editor, ...ids) {
  for (const id of ids) await runCommand(editor, id);
}

function pull(editor, start, [x0, y0, x1, y1], keys?) {
  const modifiers = { ...NO_KEYS, ...keys };
  beginStroke(
    editor,
    { tool: { ...toolNamed('move'), start }, secondary: false },
    { x: x0, y: y0 },
    modifiers,
  );
  extendStroke(editor, [{ x: x1, y: y1 }], modifiers);
  endStroke(editor);
}

const foreign = (text) => ({
  cutout: rectangularCutout({ x: 0, y: 0 }, letteredSurface(text)),
  placed: false,
});

test('moved pixels give back what they passed over, and their gaps cover nothing', async () => {
  const editor = selecting('a.cdef', [0, 0, 1, 0]);
  moveBy(editor, 2, 0);
  expect(letters(editor)).toBe('..adef');
  await run(editor, 'nudge-right');
  expect(letters(editor)).toBe('..caef');
  expect(selected(editor)).toBe('...##.');
});

test('a drag from inside the selection moves it, and with Ctrl a copy', () => {
  const editor = selecting('ab....', [0, 0, 1, 0]);
  drag(editor, 'marquee', [
    [1, 0],
    [2, 0],
  ]);
  expect(letters(editor)).toBe('.ab...');
  drag(
    editor,
    'lasso',
    [
      [1, 0],
      [2, 0],
      [4, 0],
    ],
    { mod: true },
  );
  expect(letters(editor)).toBe('.ab.ab');
});

test('pixels dragged wholly off the picture come back, even through a saved file', () => {
  const editor = selecting('abc def', [0, 0, 1, 1]);
  moveBy(editor, -200, 70);
  expect(letters(editor)).toBe('..c ..f');
  const { picture } = readProject(writeProject(firstEntry('A', headOf(editor).picture))).head;
  const reopened = memoryEditor(picture);
  moveBy(reopened, 200, -70);
  expect(letters(reopened)).toBe('abc def');
});

test('with no selection the whole layer moves, off the edge and back', async () => {
  const editor = letteredEditor('abc def');
  chooseTool(editor, toolNamed('move'));
  moveBy(editor, 2, 1);
  expect([letters(editor), selected(editor)]).toEqual(['... ..a', '... ...']);
  await run(editor, 'nudge-up', 'nudge-left');
  expect(letters(editor)).toBe('.ab .de');
  await run(editor, 'flip-horizontally');
  expect(letters(editor)).toBe('ba. ed.');
});

test('the arrow keys are left alone with no selection and another tool in hand', async () => {
  const editor = letteredEditor('ab.');
  await run(editor, 'nudge-right');
  expect(letters(editor)).toBe('ab.');
});

test('floating pixels are in the export, and float on after a visit to another frame', async () => {
  const editor = selecting('abcde', [0, 0, 1, 0]);
  moveBy(editor, 2, 0);
  const { frameId } = headOf(editor).focus;
  expect(lettersIn(flatten(headOf(editor).picture, frameId))).toBe('..abe');
  await run(editor, 'add-frame');
  editor.document.value.focusOn({ frameId });
  moveBy(editor, -2, 0);
  expect(letters(editor)).toBe('abcde');
});

test('what is painted on floating pixels moves with them', () => {
  const editor = selecting('ab...', [0, 0, 1, 0]);
  moveBy(editor, 1, 0);
  firstColor(editor).value = colorOf('z');
  drag(editor, 'pencil', [[2, 0]]);
  moveBy(editor, 2, 0);
  expect(letters(editor)).toBe('...az');
});

test('after an undo the pixels float as they did', async () => {
  const editor = selecting('abcde', [0, 0, 1, 0]);
  moveBy(editor, 2, 0);
  await run(editor, 'deselect', 'undo', 'nudge-left');
  expect(letters(editor)).toBe('.abde');
});

test('a locked layer says why it does not move', async () => {
  const editor = selecting('ab.', [0, 0, 1, 0]);
  await run(editor, 'lock-layer');
  for (const act of [
    () => moveBy(editor, 1, 0),
    () => run(editor, 'nudge-right'),
    () => run(editor, 'clear'),
  ]) {
    notice(editor).value = undefined;
    await act();
    expect([letters(editor), notice(editor).value.text]).toEqual([
      'ab.',
      expect.stringContaining('is locked'),
    ]);
  }
});

test('a selection flips and turns about its middle, and four turns bring it back', async () => {
  const editor = selecting('.... abc. def. ....', [0, 1, 2, 2]);
  await run(editor, 'flip-vertically');
  expect(letters(editor)).toBe('.... def. abc. ....');
  await run(editor, 'flip-vertically', 'rotate-right');
  expect(letters(editor)).toBe('.... da.. eb.. fc..');
  await run(editor, 'rotate-right', 'rotate-right', 'rotate-right');
  expect(letters(editor)).toBe('.... abc. def. ....');
});

test('a handle scales by nearest neighbour, and shrinking then growing loses nothing', () => {
  const editor = selecting('ab.. cd.. .... ....', [0, 0, 1, 1]);
  const corner = (context) => dragToScale(context, { x: 1, y: 1 });
  pull(editor, corner, [2, 2, -5, -5]);
  expect(letters(editor)).toBe('d... .... .... ....');
  pull(editor, corner, [1, 1, 4, 2], { shift: true });
  expect(letters(editor)).toBe('aabb aabb ccdd ccdd');
});

test('a scale past the limits is refused', () => {
  const editor = selecting('ab', [0, 0, 1, 0]);
  pull(editor, (context) => dragToScale(context, { x: 1, y: 0 }), [2, 0, 20_000, 0]);
  expect([letters(editor), notice(editor).value.text]).toEqual(['ab', expect.stringContaining('16,384')]);
});

test('two turns of 45° are one exact quarter turn', () => {
  const editor = selecting('abc def ghi', [0, 0, 2, 2]);
  pull(editor, dragToTurn, [1, -9, 11, -9]);
  pull(editor, dragToTurn, [1, -9, 11, -9]);
  expect(letters(editor)).toBe('gda heb ifc');
});

test('a paste larger than the picture keeps all its pixels, and Crop makes room for them', async () => {
  const editor = letteredEditor('zz zz');
  await paste(editor, foreign('abcd efgh ijkl'));
  expect(letters(editor)).toBe('ab ef');
  moveBy(editor, -2, -1);
  expect(letters(editor)).toBe('gh kl');
  await run(editor, 'crop');
  expect(letters(editor)).toBe('abcd efgh ijkl');
});

test('clearing a paste gives back what it covered', async () => {
  const editor = selecting('zzzz', [0, 0, 1, 0]);
  await paste(editor, foreign('ab'));
  expect(letters(editor)).toBe('zabz');
  await run(editor, 'clear');
  expect(letters(editor)).toBe('zzzz');
});

test('a copy keeps its shape and place, on a new layer or as a new picture', async () => {
  const editor = selecting('abc def', [1, 0, 2, 1]);
  drag(editor, 'marquee', [[2, 0]], { alt: true });
  const clip = { cutout: await copyPixels(editor, false), placed: true };
  await pasteAsLayer(editor, clip);
  expect([letters(editor), selected(editor)]).toEqual(['.b. .ef', '.#. .##']);
  expect(headOf(editor).picture.layers).toHaveLength(2);
  await pasteAsPicture(editor, clip);
  expect(letters(editor)).toBe('b. ef');
});

test('moving the selection to a new layer is one step, and a merged copy sees both layers', async () => {
  const editor = selecting('abc', [0, 0, 1, 0]);
  await run(editor, 'cut-to-layer', 'deselect');
  expect(letters(editor)).toBe('ab.');
  await pasteAsLayer(editor, { cutout: await copyPixels(editor, true), placed: true });
  expect(letters(editor)).toBe('abc');
  await run(editor, 'undo', 'undo', 'undo');
  expect([letters(editor), headOf(editor).picture.layers.length]).toEqual(['abc', 1]);
});

test('our own copy is known after premultiplied alpha has altered it, and another image is not', () => {
  const copied = solidSurface({ width: 1, height: 1 }, rgba(200, 100, 50, 10));
  const pixel = (...channels) => new FrameBuffer(1, 1, Uint8ClampedArray.from(channels));
  const isOwn = (image) => finish(clipOf(image, rectangularCutout({ x: 3, y: 3 }, copied))).placed;
  expect(isOwn(pixel(204, 102, 51, 10))).toBe(true);
  expect(isOwn(pixel(100, 100, 50, 10))).toBe(false);
  expect(isOwn(pixel(200, 100, 50, 255))).toBe(false);
});

test.each([{ width: 1e9 }, { x: 0.5 }, { angle: 'up' }, { cel: null }])(
  'a damaged floating record (%o) is ignored',
  (damage) => {
    const editor = selecting('ab..', [0, 0, 1, 0]);
    moveBy(editor, 1, 0);
    const { picture } = headOf(editor);
    const damaged = { ...picture, floating: { ...picture.floating, cel: firstCel(picture), ...damage } };
    expect(selectionBounds(damaged)).toEqual({ x: 1, y: 0, width: 2, height: 1 });
    const reopened = memoryEditor(damaged);
    moveBy(reopened, 1, 0);
    expect(letters(reopened)).toBe('..ab');
  },
);
