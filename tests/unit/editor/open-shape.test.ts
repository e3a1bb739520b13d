import { expect, test } from 'vitest';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { shownPicture } from '../../../src/editor/drawing/gesture.js';
import {
  abandonPress,
  dragThrough,
  openShape,
  press,
  release,
} from '../../../src/editor/drawing/pointing.js';
import { celPixels, memoryEditor, NO_KEYS, sketch, toolNamed } from '../../support/memory-editor.js';

function hand(toolId) {
  const editor = memoryEditor();
  const down = ([x, y]) => press(editor, { tool: toolNamed(toolId), secondary: false }, { x, y }, NO_KEYS);
  const drag = (first, ...rest) => {
    down(first);
    for (const [x, y] of rest) dragThrough(editor, [{ x, y }], NO_KEYS);
    release(editor);
  };
  const clicks = (...all) => all.forEach((at) => drag(at));
  return { editor, down, drag, clicks, handles: () => openShape(editor)?.points.map(({ x, y }) => [x, y]) };
}

test('a polygon closes at its first point, as one undo step that equals the preview', () => {
  const { editor, clicks } = hand('polygon');
  clicks([0, 0], [3, 0], [0, 3]);
  const previewed = sketch(celPixels(editor, shownPicture(editor)));
  clicks([0, 0]);
  expect(previewed.slice(0, 4)).toEqual(['####....', '#.#.....', '##......', '#.......']);
  expect(sketch(celPixels(editor))).toEqual(previewed);
  expect(headOf(editor).step).toMatchObject({ id: 1, label: 'Polygon · Bresenham' });
});

test('points can be moved and taken back until a second click on the last finishes the shape', async () => {
  const { editor, drag, clicks, handles } = hand('polyline');
  clicks([0, 0], [3, 3], [7, 0], [7, 7]);
  drag([3, 3], [3, 0]);
  await runCommand(editor, 'remove-point');
  expect(handles()).toEqual([
    [0, 0],
    [3, 0],
    [7, 0],
  ]);
  clicks([7, 0]);
  expect(handles()).toBeUndefined();
  expect(sketch(celPixels(editor)).slice(0, 2)).toEqual(['########', '........']);
});

test('a Bézier curve takes its ends from a drag and its controls from two presses; a third starts another', () => {
  const { editor, drag, clicks, handles } = hand('bezier');
  drag([0, 6], [6, 6]);
  expect(handles()).toEqual([
    [0, 6],
    [6, 6],
    [2, 6],
    [4, 6],
  ]);
  clicks([0, 2], [6, 2]);
  drag([0, 0], [3, 0]);
  // At t = ½ the curve is at (3, (6 + 3·2 + 3·2 + 6) / 8).
  expect(sketch(celPixels(editor))[3][3]).toBe('#');
  expect(handles().slice(0, 2)).toEqual([
    [0, 0],
    [3, 0],
  ]);
});

test('a lost pointer takes back only the point that it was placing', () => {
  const { editor, down, clicks, handles } = hand('polyline');
  clicks([0, 0], [3, 3]);
  down([5, 5]);
  abandonPress(editor);
  expect(handles()).toEqual([
    [0, 0],
    [3, 3],
  ]);
});

test.each(['tool-pencil', 'add-frame'])('%s finishes an open shape where it was drawn', async (command) => {
  const { editor, clicks, handles } = hand('polyline');
  const { focus } = headOf(editor);
  clicks([0, 0], [7, 0]);
  await runCommand(editor, 'next-algorithm');
  await runCommand(editor, 'zoom-in');
  expect(handles()).toHaveLength(2);
  await runCommand(editor, command);
  editor.document.value.focusOn(focus);
  expect(handles()).toBeUndefined();
  expect(sketch(celPixels(editor))[0]).toBe('########');
});
