import { expect, test } from 'vitest';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { firstColor } from '../../../src/editor/drawing/colors.js';
import { endStroke, extendStroke, liveResult, shownPicture } from '../../../src/editor/drawing/gesture.js';
import { algorithmOf, setOption } from '../../../src/editor/drawing/tool-settings.js';
import { newPicture } from '../../../src/document/picture.js';
import { rgba } from '../../../src/pixels/color.js';
import {
  celPixels,
  drag,
  hold,
  memoryEditor,
  NO_KEYS,
  sketch,
  toolNamed,
} from '../../support/memory-editor.js';

const small = (width, height) => memoryEditor(newPicture({ width, height }));

test('a fast pencil stroke has no gaps, and may start and end outside the picture', () => {
  const editor = small(5, 2);
  drag(editor, 'pencil', [
    [-9, 1],
    [20, 1],
  ]);
  expect(sketch(celPixels(editor))).toEqual(['.....', '#####']);
});

test('half-transparent ink does not darken where a stroke crosses itself', () => {
  const editor = small(3, 1);
  firstColor(editor).value = rgba(9, 9, 9, 100);
  drag(editor, 'pencil', [
    [0, 0],
    [2, 0],
    [0, 0],
  ]);
  expect([...celPixels(editor).pixels]).toEqual(Array(3).fill(rgba(9, 9, 9, 100)));
});

test('a circle takes the largest square that fits the drag, even diameters too', () => {
  const editor = small(7, 4);
  hold(editor, 'circle', [
    [0, 0],
    [6, 3],
  ]);
  expect(liveResult(editor).status).toBe('4 × 4');
  endStroke(editor);
  expect(sketch(celPixels(editor))).toEqual(['.##....', '#..#...', '#..#...', '.##....']);
});

test('a level antialiased line of even width is crisp', () => {
  const editor = small(3, 4);
  setOption(editor, toolNamed('antialiased-line'), 'width', 2);
  drag(editor, 'antialiased-line', [
    [-2, 2],
    [5, 2],
  ]);
  expect(sketch(celPixels(editor))).toEqual(['...', '###', '###', '...']);
});

test('the preview is what is committed, also when the algorithm changes in mid-drag', () => {
  const editor = small(3, 2);
  hold(editor, 'line', [
    [0, 0],
    [2, 1],
  ]);
  expect(sketch(celPixels(editor, shownPicture(editor)))).toEqual(['#..', '.##']);
  setOption(editor, toolNamed('line'), 'algorithm', 'wu');
  const preview = shownPicture(editor);
  endStroke(editor);
  expect(headOf(editor).picture).toBe(preview);
  expect(sketch(celPixels(editor))).toEqual(['#+.', '.+#']);
  expect(headOf(editor).step.label).toBe('Line · Wu');
});

test('undo in mid-stroke cancels the stroke and nothing more', async () => {
  const editor = small(2, 1);
  drag(editor, 'pencil', [[0, 0]]);
  hold(editor, 'pencil', [[1, 0]]);
  await runCommand(editor, 'undo');
  endStroke(editor);
  expect(sketch(celPixels(editor))).toEqual(['#.']);
});

test('a stroke made while an undo is loading lands after it', async () => {
  const editor = small(2, 1);
  drag(editor, 'pencil', [[0, 0]]);
  void runCommand(editor, 'undo');
  drag(editor, 'pencil', [[1, 0]]);
  await runCommand(editor, 'fit');
  expect(sketch(celPixels(editor))).toEqual(['.#']);
});

test('drawing after an undo keeps the old branch', async () => {
  const editor = small(3, 1);
  drag(editor, 'pencil', [[0, 0]]);
  drag(editor, 'pencil', [[1, 0]]);
  await runCommand(editor, 'undo');
  drag(editor, 'pencil', [[2, 0]]);
  await editor.document.value.goTo(2);
  expect(sketch(celPixels(editor))).toEqual(['##.']);
  await runCommand(editor, 'undo');
  await runCommand(editor, 'redo');
  expect(sketch(celPixels(editor))).toEqual(['##.']);
});

test('each tool remembers its own algorithm between visits', () => {
  const preferences = new Map();
  setOption(memoryEditor(undefined, { preferences }), toolNamed('line'), 'algorithm', 'dda');
  const later = memoryEditor(undefined, { preferences });
  const ids = ['line', 'antialiased-line', 'circle'].map((id) => algorithmOf(later, toolNamed(id)).id);
  expect(ids).toEqual(['dda', 'wu', 'midpoint']);
});

test('a shape that was dragged about leaves what a straight drag leaves, and spoils nothing drawn before', () => {
  const drawn = (detour) => {
    const editor = memoryEditor();
    drag(editor, 'antialiased-line', [[0, 7], ...detour, [7, 5]]);
    hold(editor, 'circle', [[0, 0]]);
    for (const [x, y] of [...detour, [4, 4]]) {
      extendStroke(editor, [{ x, y }], NO_KEYS);
      shownPicture(editor);
    }
    endStroke(editor);
    return celPixels(editor).pixels;
  };
  expect(
    drawn([
      [7, 7],
      [2, 2],
      [6, 6],
      [3, 3],
      [5, 5],
    ]),
  ).toEqual(drawn([]));
});
