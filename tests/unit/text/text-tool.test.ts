import { expect, test } from 'vitest';
import { newPicture } from '../../../src/document/picture.js';
import { headOf, perform, runCommand } from '../../../src/editor/core/actions.js';
import { notice } from '../../../src/editor/core/notices.js';
import { mirrorX, tiled } from '../../../src/editor/drawing/drawing-settings.js';
import { addFont, listOwnFonts, ownFontNames } from '../../../src/editor/drawing/fonts.js';
import { liveResult } from '../../../src/editor/drawing/gesture.js';
import { dragThrough, press, release } from '../../../src/editor/drawing/pointing.js';
import {
  chooseFont,
  chooseFontFile,
  finishText,
  fontNameInUse,
  openDraft,
  textRefusal,
  typeText,
} from '../../../src/editor/drawing/text-draft.js';
import { setOption } from '../../../src/editor/drawing/tool-settings.js';
import { openFiles } from '../../../src/editor/files/open-files.js';
import { shapesOf } from '../../../src/paint/shapes/shape-cels.js';
import { textTool } from '../../../src/tools/text-tool.js';
import { celPixels, drag, memoryEditor, NO_KEYS, sketch } from '../../support/memory-editor.js';
import { memoryHost } from '../../support/memory-host.js';
import { blocksFile } from '../../support/blocks-font.js';
import { offerFonts } from './fonts.js';

const SIZE = { width: 12, height: 8 };
const settled = (editor) => perform(editor, () => {});
const shapesIn = (editor) => shapesOf(headOf(editor).picture, headOf(editor).focus);
/** The font's A is a block six high, so one row tells all. */
const row = (editor) => sketch(celPixels(editor))[2];

async function blocksEditor(kept = new Map()) {
  const editor = offerFonts(memoryEditor(newPicture(SIZE)), kept);
  await chooseFontFile(editor, new File([blocksFile()], 'blocks.otf'));
  setOption(editor, textTool, 'size', 10);
  return editor;
}

function point(editor, ...path: number[][]) {
  const [first, ...rest] = path.map(([x, y]) => ({ x, y }));
  press(editor, { tool: textTool, secondary: false }, first, NO_KEYS);
  dragThrough(editor, rest, NO_KEYS);
  release(editor);
}

const type = (editor, text: string) => typeText(editor, text, { x: 0, y: 0 });

async function write(editor, at: number[], text: string) {
  point(editor, at);
  type(editor, text);
  await finishText(editor);
  await settled(editor);
}

test('a text starts at the pixel that was clicked, and is one undo step', async () => {
  const editor = await blocksEditor();
  await write(editor, [1, 1], 'AA');
  expect(sketch(celPixels(editor))).toEqual([
    '............',
    ...Array(6).fill('.####.####..'),
    '............',
  ]);
  await runCommand(editor, 'undo');
  expect([row(editor), headOf(editor).step.parent]).toEqual(['............', undefined]);
});

test('it obeys symmetry, tiling and the selection', async () => {
  const [mirrored, wrapped, selected] = await Promise.all([blocksEditor(), blocksEditor(), blocksEditor()]);
  mirrorX(mirrored).value = tiled(wrapped).value = true;
  drag(selected, 'marquee', [
    [2, 0],
    [6, 7],
  ]);
  await Promise.all([
    write(mirrored, [1, 1], 'A'),
    write(wrapped, [10, 1], 'A'),
    write(selected, [1, 1], 'AA'),
  ]);
  expect([mirrored, wrapped, selected].map(row)).toEqual(['.####..####.', '##........##', '..###.#.....']);
});

test('a drag moves the open text, and a click outside finishes it and opens the next', async () => {
  const editor = await blocksEditor();
  type(editor, 'A');
  point(editor, [2, 1]);
  point(editor, [3, 3], [2, 3]);
  point(editor, [10, 1]);
  await settled(editor);
  expect([row(editor), openDraft(editor).text.value]).toEqual(['.####.......', '']);
});

test('choosing another tool finishes the text', async () => {
  const editor = await blocksEditor();
  type(editor, 'A');
  await runCommand(editor, 'tool-pencil');
  expect(row(editor)).toBe('####........');
});

test('a missing glyph is named, and a text past the limit stays open', async () => {
  const editor = await blocksEditor();
  type(editor, 'Ab');
  expect(liveResult(editor).remark).toBe('The font Blocks Bold has no glyph for “b” (U+0062).');
  type(editor, 'A'.repeat(10_001));
  await finishText(editor);
  expect(notice(editor).value.text).toMatch(/limit of 10,000/);
  expect(openDraft(editor).text.value).toHaveLength(10_001);
});

test('a font is remembered, and a bad one is refused with the cause', async () => {
  const kept = new Map();
  await blocksEditor(kept);
  const later = offerFonts(memoryEditor(newPicture(SIZE)), kept);
  await expect(addFont(later, new File(['hello'], 'a.ttf'))).rejects.toThrow(
    /“a.ttf”. The file is not a font/,
  );
  await listOwnFonts(later);
  expect(ownFontNames(later).value).toEqual(['Blocks Bold']);
  await chooseFont(later, 'Blocks Bold');
  setOption(later, textTool, 'size', 10);
  await write(later, [1, 1], 'A');
  expect(row(later)).toBe('.####.......');
});

test('a font that is opened as a file becomes the font in hand', async () => {
  const editor = offerFonts(memoryEditor());
  await openFiles(editor, memoryHost(), [new File([blocksFile()], 'a')], 'picture');
  expect(fontNameInUse(editor)).toBe('Blocks Bold');
});

async function withLiveText(text: string) {
  const editor = await blocksEditor();
  await runCommand(editor, 'add-shape-layer');
  await write(editor, [1, 1], text);
  return editor;
}

test.each(['bresenham', 'area-box', 'wu'])(
  'on a shape layer %s gives the pixels that it gives on a pixel layer',
  async (algorithm) => {
    const [painted, live] = await Promise.all([blocksEditor(), blocksEditor()]);
    await runCommand(live, 'add-shape-layer');
    for (const editor of [painted, live]) {
      setOption(editor, textTool, 'algorithm', algorithm);
      await write(editor, [1, 1], 'VA');
    }
    expect(shapesIn(live)).toHaveLength(1);
    expect(celPixels(live).data).toEqual(celPixels(painted).data);
  },
);

test('a text that Edit shapes has moved is typed again where it now is, in its own size', async () => {
  const editor = await withLiveText('A');
  setOption(editor, textTool, 'size', 30);
  await runCommand(editor, 'tool-edit-shapes');
  drag(editor, 'edit-shapes', [
    [2, 3],
    [4, 3],
  ]);
  await runCommand(editor, 'edit-text');
  expect(openDraft(editor).text.value).toBe('A');
  type(editor, 'AA');
  await finishText(editor);
  await settled(editor);
  expect([row(editor), shapesIn(editor).length]).toEqual(['...####.####', 1]);
});

test('opening a text and changing nothing makes no step, and emptying it removes it', async () => {
  const editor = await withLiveText('A');
  const { step } = headOf(editor);
  await write(editor, [2, 2], 'A');
  expect(headOf(editor).step).toBe(step);
  await write(editor, [2, 2], '');
  expect([row(editor), shapesIn(editor)]).toEqual(['............', []]);
});

test('where its font is missing a text still shows and moves, and takes another font', async () => {
  const elsewhere = offerFonts(memoryEditor(headOf(await withLiveText('A')).picture));
  point(elsewhere, [2, 2], [4, 2]);
  await finishText(elsewhere);
  await settled(elsewhere);
  expect(row(elsewhere)).toBe('...####.....');
  point(elsewhere, [4, 2]);
  expect(textRefusal(elsewhere)).toMatch(/Blocks Bold is missing/);
  await chooseFont(elsewhere, 'Tiny5');
  await finishText(elsewhere);
  await settled(elsewhere);
  expect(shapesIn(elsewhere)[0].text).toMatchObject({ text: 'A', font: 'Tiny5' });
});

test('the Finish command leaves open a new text that cannot be drawn, and draws it once it can', async () => {
  const editor = await blocksEditor();
  await chooseFont(editor, 'Gone');
  point(editor, [1, 1]);
  type(editor, 'A');
  await runCommand(editor, 'finish-shape');
  await settled(editor);
  expect(openDraft(editor)?.text.value).toBe('A');
  expect(notice(editor).value.text).toMatch(/Gone is missing/);
  await chooseFont(editor, 'Blocks Bold');
  await runCommand(editor, 'finish-shape');
  await settled(editor);
  expect([row(editor), openDraft(editor)]).toEqual(['.####.......', undefined]);
});
