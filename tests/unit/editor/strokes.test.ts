import { expect, test } from 'vitest';
import { celOf } from '../../../src/document/picture.js';
import { headOf, perform, runCommand } from '../../../src/editor/core/actions.js';
import { firstColor } from '../../../src/editor/drawing/colors.js';
import { beginStroke, endStroke, extendStroke, toolInUse } from '../../../src/editor/drawing/gesture.js';
import { joinPreview, joinTarget } from '../../../src/editor/drawing/join-preview.js';
import { penSettings, pulledTowards, underPressure } from '../../../src/editor/drawing/pen.js';
import { press, release } from '../../../src/editor/drawing/pointing.js';
import { currentTool } from '../../../src/editor/drawing/tool-settings.js';
import { chooseFrame } from '../../../src/editor/edits/frame-actions.js';
import { alpha, rgba } from '../../../src/pixels/color.js';
import { readSurface } from '../../../src/pixels/surface.js';
import { blankEditor, configure, path } from '../../support/drawing.js';
import { celPixels, drag, hold, NO_KEYS, sketch, toolNamed } from '../../support/memory-editor.js';

const SHIFT = { shift: true };
const drawn = (editor) => sketch(celPixels(editor)).join(' ');
const drawnOn = (editor, cel) => sketch(readSurface(celOf(headOf(editor).picture, cel))).join(' ');
const alphas = (editor) => [...celPixels(editor).pixels].map(alpha);

/** Keeps the queue waiting until the returned function is called. */
function blockQueue(editor) {
  let open;
  void perform(editor, () => new Promise<void>((done) => (open = done)));
  return () => (open(), perform(editor, () => undefined));
}

test.each([
  ['add-frame', 'previous-frame'],
  ['add-layer', 'layer-below'],
])('a stroke ends on the cel where it began, after %s and %s', async (add, leave) => {
  const editor = blankEditor(3, 1);
  await runCommand(editor, add);
  const home = headOf(editor).focus;
  hold(editor, 'pencil', path('0,0'));
  await runCommand(editor, leave);
  extendStroke(editor, [{ x: 1, y: 0 }], NO_KEYS);
  endStroke(editor);
  expect([drawnOn(editor, home), drawn(editor)]).toEqual(['##.', '...']);
});

test('choosing another frame finishes an open shape where it is', async () => {
  const editor = blankEditor(3, 1);
  await runCommand(editor, 'add-frame');
  const home = headOf(editor).focus;
  for (const x of [0, 2]) {
    press(editor, { tool: toolNamed('polyline'), secondary: false }, { x, y: 0 }, NO_KEYS);
    release(editor);
  }
  chooseFrame(editor, 1);
  expect([toolInUse(editor), drawnOn(editor, home), drawn(editor)]).toEqual([undefined, '###', '...']);
});

test('a stroke whose frame is deleted lands on no other', async () => {
  const editor = blankEditor(3, 1);
  await runCommand(editor, 'add-frame');
  hold(editor, 'pencil', path('0,0'));
  await runCommand(editor, 'delete-frame');
  endStroke(editor);
  expect([toolInUse(editor), drawn(editor)]).toEqual([undefined, '...']);
});

test.each([
  ['undo', '.#'],
  ['cancel', '##'],
])('%s that waits in the queue spares a stroke begun after it', async (command, expected) => {
  const editor = blankEditor(2, 1);
  drag(editor, 'pencil', path('0,0'));
  const unblock = blockQueue(editor);
  void runCommand(editor, command);
  hold(editor, 'pencil', path('1,0'));
  await unblock();
  endStroke(editor);
  await perform(editor, () => undefined);
  expect(drawn(editor)).toBe(expected);
});

test('Escape cancels a stroke at once, however busy the queue is', async () => {
  const editor = blankEditor(2, 1);
  const unblock = blockQueue(editor);
  hold(editor, 'pencil', path('1,0'));
  void runCommand(editor, 'cancel');
  endStroke(editor);
  await unblock();
  expect(drawn(editor)).toBe('..');
});

test('a tool is in hand at once, however busy the queue is', async () => {
  const editor = blankEditor(2, 1);
  const unblock = blockQueue(editor);
  void runCommand(editor, 'tool-eraser');
  expect(currentTool(editor).id).toBe('eraser');
  await unblock();
});

test('Shift+click starts at the last point that is still in the picture', async () => {
  const editor = blankEditor(3, 3);
  drag(editor, 'pencil', path('0,0'));
  await runCommand(editor, 'select-all');
  await runCommand(editor, 'deselect');
  drag(editor, 'pencil', path('2,2'));
  await runCommand(editor, 'undo');
  drag(editor, 'pencil', path('2,0'), SHIFT);
  expect(drawn(editor)).toBe('### ... ...');
  await editor.document.value.goTo(0);
  drag(editor, 'pencil', path('0,2'), SHIFT);
  expect(drawn(editor)).toBe('... ... #..');
});

test('it is Shift at the press that joins, whatever happens to the key afterwards', () => {
  const editor = blankEditor(5, 1);
  drag(editor, 'pencil', path('0,0'));
  hold(editor, 'pencil', path('2,0'), SHIFT);
  extendStroke(editor, [], NO_KEYS);
  endStroke(editor);
  hold(editor, 'pencil', path('4,0'));
  extendStroke(editor, [], { ...NO_KEYS, ...SHIFT });
  endStroke(editor);
  expect(drawn(editor)).toBe('###.#');
});

test.each([
  { algorithm: 'bresenham', width: 1 },
  { algorithm: 'bresenham', width: 4 },
  { algorithm: 'wu', width: 3 },
])('joints of half-transparent ink are inked once, also after an undo: %j', async (options) => {
  const editor = blankEditor(12, 12);
  configure(editor, 'pencil', options);
  firstColor(editor).value = rgba(9, 9, 9, 128);
  drag(editor, 'pencil', path('2,2'));
  for (const corner of ['9,2', '0,11']) drag(editor, 'pencil', path(corner), SHIFT);
  await runCommand(editor, 'undo');
  for (const corner of ['9,9', '2,2']) drag(editor, 'pencil', path(corner), SHIFT);
  expect(Math.max(...alphas(editor))).toBe(128);
  expect([2 * 12 + 2, 2 * 12 + 9, 9 * 12 + 9, 5 * 12 + 5].map((at) => alphas(editor)[at])).toEqual(
    Array(4).fill(128),
  );
});

test('a joining line in another colour leaves the last stroke its own', () => {
  const editor = blankEditor(3, 1);
  const [red, blue] = [rgba(255, 0, 0), rgba(0, 0, 255)];
  firstColor(editor).value = red;
  drag(editor, 'pencil', path('0,0 1,0'));
  firstColor(editor).value = blue;
  drag(editor, 'pencil', path('2,0'), SHIFT);
  expect([...celPixels(editor).pixels]).toEqual([red, blue, blue]);
});

test('the preview of a Shift+click is the pixels that the click gives', () => {
  const editor = blankEditor(5, 3);
  configure(editor, 'pencil', { algorithm: 'wu' });
  drag(editor, 'pencil', path('0,0'));
  joinTarget(editor).value = { x: 0, y: 2 };
  joinPreview(editor);
  joinTarget(editor).value = { x: 4, y: 1 };
  const preview = celPixels(editor, joinPreview(editor));
  expect(drawn(editor)).toBe('#.... ..... .....');
  drag(editor, 'pencil', path('4,1'), SHIFT);
  expect(celPixels(editor)).toEqual(preview);
});

function penStroke(editor, toolId, pressure, points) {
  const [first, ...rest] = points.map(([x, y, force]) => underPressure({ x, y }, force, { pressure }));
  beginStroke(editor, { tool: toolNamed(toolId), secondary: false }, first, NO_KEYS);
  extendStroke(editor, rest, NO_KEYS);
  endStroke(editor);
}

test('pressure is off at first', () => {
  expect(underPressure({ x: 1, y: 2 }, 0.3, penSettings(blankEditor(1, 1)))).toEqual({ x: 1, y: 2 });
});

test.each(['bresenham', 'wu', 'area-box'])('pressure sets the width of a %s stroke', (algorithm) => {
  const editor = blankEditor(60, 15);
  configure(editor, 'pencil', { algorithm, width: 10 });
  penStroke(editor, 'pencil', 'width', path('0,7,0.2 15,7,0.2 40,7,1 59,7,1'));
  const inkIn = (x) => alphas(editor).reduce((sum, value, at) => sum + (at % 60 === x ? value / 255 : 0), 0);
  expect([5, 50].map((x) => Math.round(inkIn(x)))).toEqual([2, 10]);
  expect(Math.abs(inkIn(27) - 6)).toBeLessThan(1.1);
});

test.each([false, true])(
  'pressure sets the opacity, which does not build up; pixel-perfect %s',
  (pixelPerfect) => {
    const editor = blankEditor(4, 1);
    configure(editor, 'pencil', { pixelPerfect });
    penStroke(editor, 'pencil', 'opacity', path('3,0,0.2 2,0,0.2 1,0,0.2 2,0,0.2 0,0,0.2 0,0,1'));
    expect(alphas(editor)).toEqual([255, 51, 51, 51]);
  },
);

test('a steadied brush lies still until its string is taut, and then follows at its length', () => {
  const brush = { x: 0, y: 0 };
  expect(pulledTowards(brush, { x: 3, y: -4 }, 5)).toEqual(brush);
  expect(pulledTowards(brush, { x: 12, y: 16 }, 5)).toEqual({ x: 9, y: 12 });
});
