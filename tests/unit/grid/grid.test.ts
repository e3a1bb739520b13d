import { expect, test } from 'vitest';
import { selectionBounds } from '../../../src/document/selection/selection-shape.js';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { press, release } from '../../../src/editor/drawing/pointing.js';
import { selectCell, setGrid } from '../../../src/editor/edits/grid-actions.js';
import { readAseprite } from '../../../src/formats/aseprite/read.js';
import { writeAseprite } from '../../../src/formats/aseprite/write.js';
import { surfaceFrom } from '../../../src/pixels/surface.js';
import { contentBounds } from '../../../src/pixels/survey.js';
import { blankEditor, path } from '../../support/drawing.js';
import { NO_KEYS, celPixels, drag, toolNamed } from '../../support/memory-editor.js';

const box = (x, y, width, height) => ({ x, y, width, height });
const drawn = (editor) => contentBounds(surfaceFrom(celPixels(editor)));
const selected = (editor) => selectionBounds(headOf(editor).picture);

/** Lines lie at x = 2, 10, 18, 26 and y = 1, 7, 13, 19. */
async function snapping() {
  const editor = blankEditor(34, 25);
  await setGrid(editor, box(2, 1, 8, 6));
  await runCommand(editor, 'snap');
  return editor;
}

test.each([
  ['rectangle', '3,2 16,14', {}, box(2, 1, 16, 12)],
  ['rectangle', '16,14 3,2', {}, box(2, 1, 16, 12)],
  ['rectangle', '11,8 12,9', {}, box(10, 7, 8, 6)],
  ['rectangle', '10,7 17,12', { mod: true }, box(2, 1, 16, 12)],
  ['ellipse', '9,6 25,18', {}, box(10, 7, 16, 12)],
  ['circle', '2,1 18,13', {}, box(2, 1, 12, 12)],
  ['line', '3,2 19,12', {}, box(2, 1, 17, 13)],
  ['line', '33,2 32,23', {}, box(33, 1, 1, 24)],
  ['pencil', '3,2 4,2', {}, box(3, 2, 2, 1)],
])('with snapping, the %s dragged %s with %o covers %o', async (tool, points, keys, expected) => {
  const editor = await snapping();
  drag(editor, tool, path(points), keys);
  expect(drawn(editor)).toEqual(expected);
});

test('a polyline snaps its points, and a second click near the last finishes it', async () => {
  const editor = await snapping();
  for (const [x, y] of path('3,2 20,8 20,8')) {
    press(editor, { tool: toolNamed('polyline'), secondary: false }, { x, y }, NO_KEYS);
    release(editor);
  }
  expect(drawn(editor)).toEqual(box(2, 1, 17, 7));
});

test('a marquee takes whole cells, and a moved selection lands on a crossing', async () => {
  const editor = await snapping();
  drag(editor, 'marquee', path('3,2 9,6'));
  expect(selected(editor)).toEqual(box(2, 1, 8, 6));
  await runCommand(editor, 'nudge-right');
  drag(editor, 'move', path('5,5 11,10'));
  expect(selected(editor)).toEqual(box(10, 7, 8, 6));
});

test('Edit shapes moves a shape, and pulls its corner, onto the lines', async () => {
  const editor = await snapping();
  await runCommand(editor, 'add-shape-layer');
  drag(editor, 'rectangle', path('2,1 9,6'));
  drag(editor, 'edit-shapes', path('5,1 12,8'));
  expect(drawn(editor)).toEqual(box(10, 7, 8, 6));
  drag(editor, 'edit-shapes', path('17,12 27,20'));
  expect(drawn(editor)).toEqual(box(10, 7, 16, 12));
});

test('a new slice takes whole cells', async () => {
  const editor = await snapping();
  drag(editor, 'slice', path('3,2 16,14'));
  expect(headOf(editor).picture.slices[0].keys[0]).toMatchObject(box(2, 1, 16, 12));
});

test('a cell is selected as far as the picture reaches', async () => {
  const editor = await snapping();
  await selectCell(editor, { x: 0, y: 8 });
  expect(selected(editor)).toEqual(box(0, 7, 2, 6));
  await selectCell(editor, { x: 2, y: 13 }, 'add');
  expect(selected(editor)).toEqual(box(0, 7, 10, 12));
});

test('the grid follows a crop and a flip, is undone, and goes through an Aseprite file', async () => {
  const editor = blankEditor(34, 25);
  const grid = () => headOf(editor).picture.grid;
  await setGrid(editor, box(10, -5, 8, 6));
  expect(readAseprite(writeAseprite(headOf(editor).picture)).picture.grid).toEqual(box(2, 1, 8, 6));
  drag(editor, 'marquee', path('5,3 24,22'));
  await runCommand(editor, 'crop');
  expect(grid()).toEqual(box(5, 4, 8, 6));
  await runCommand(editor, 'flip-picture-horizontally');
  expect(grid()).toEqual(box(7, 4, 8, 6));
  for (let steps = 0; steps < 4; steps++) await runCommand(editor, 'undo');
  expect(grid()).toBeUndefined();
});
