import { expect, test } from 'vitest';
import { algorithmInUse, comparedShape } from '../../../src/editor/compare/compared-shape.js';
import { headOf } from '../../../src/editor/core/actions.js';
import { notice } from '../../../src/editor/core/notices.js';
import { transact } from '../../../src/editor/core/transact.js';
import { firstColor } from '../../../src/editor/drawing/colors.js';
import { mirrorX } from '../../../src/editor/drawing/drawing-settings.js';
import { keepStyle, linkColors } from '../../../src/editor/shapes/restyling.js';
import { selectedShapes, shapesOfCel } from '../../../src/editor/shapes/selected-shapes.js';
import { copyShapes, pasteShapes, shapesBeside } from '../../../src/editor/shapes/shape-clipboard.js';
import { transformShapes } from '../../../src/editor/shapes/shape-edits.js';
import { boxNumbers, ownNumbers } from '../../../src/editor/shapes/shape-numbers.js';
import { moveDivider } from '../../../src/editor/shapes/split-view.js';
import { shownStack } from '../../../src/editor/view/shown-stack.js';
import { turning } from '../../../src/paint/shapes/arrange.js';
import { addInBetweens } from '../../../src/paint/shapes/in-betweens.js';
import { morphed } from '../../../src/paint/shapes/morph.js';
import { placedGeometry } from '../../../src/paint/shapes/placement.js';
import { withMovedPoint, withoutPoint, withPointNear } from '../../../src/paint/shapes/points.js';
import { BLACK, formatColor, parseColor, WHITE } from '../../../src/pixels/color.js';
import { readSurface } from '../../../src/pixels/surface.js';
import { finish } from '../../../src/pixels/work.js';
import { hold } from '../../support/memory-editor.js';
import { draw, edit, editorOn, painted, pairs, pixelsOf, redrawn, run, stepsOf } from './shape-editor.js';

const RED = parseColor('#ff0000');
const LINE = ['line', [2, 2, 12, 6]];
const CIRCLE = ['circle', [14, 14, 24, 24]];

async function drawn(...strokes) {
  const editor = await editorOn('shapes');
  for (const [tool, path, options] of strokes) draw(editor, tool, path, options);
  return editor;
}

const kindsSelected = (editor) => selectedShapes(editor).map(({ geometry }) => geometry.kind);
const pointsOf = (...path) => pairs(path).map(([x, y]) => ({ x, y }));

test('a click, Shift+click, a box and Select all choose shapes, and make no undo step', async () => {
  const editor = await drawn(LINE, CIRCLE);
  const steps = stepsOf(editor);
  const chosen = [];
  for (const [path, keys] of [
    [[7, 4]],
    [[19, 14], { shift: true }],
    [[7, 4], { shift: true }],
    [[19, 19]],
    [[0, 0, 3, 3]],
  ]) {
    await edit(editor, path, keys);
    chosen.push(kindsSelected(editor).join());
  }
  expect(chosen).toEqual(['line', 'line,circle', 'circle', '', 'line']);
  await run(editor, 'select-all');
  expect([kindsSelected(editor), stepsOf(editor)]).toEqual([['line', 'circle'], steps]);
});

test('with Select several, taps, boxes and J add without Shift, and a selected shape still drags', async () => {
  const editor = await drawn(LINE, CIRCLE, ['rectangle', [2, 20, 8, 28]]);
  await run(editor, 'next-shape', 'select-several', 'next-shape');
  const chosen = [kindsSelected(editor).join()];
  for (const path of [
    [7, 4],
    [5, 20, 6, 22],
    [5, 20, 5, 21],
  ]) {
    await edit(editor, path);
    chosen.push(kindsSelected(editor).join());
  }
  expect(chosen).toEqual(['line,circle', 'circle', 'circle,rectangle', 'circle,rectangle']);
  expect(shapesOfCel(editor).map(({ matrix }) => matrix?.[5])).toEqual([undefined, 1, 1]);
  await run(editor, 'deselect', 'next-shape', 'next-shape');
  expect(kindsSelected(editor)).toEqual(['circle']);
});

test('a click finds a shape on another layer, unless that is locked', async () => {
  const editor = await drawn(LINE);
  await run(editor, 'lock-layer', 'add-layer');
  await edit(editor, [7, 4]);
  expect(kindsSelected(editor)).toEqual([]);
  await run(editor, 'layer-below', 'lock-layer', 'layer-above');
  await edit(editor, [7, 4]);
  expect(kindsSelected(editor)).toEqual(['line']);
});

test('a drag moves a shape in one step, and leaves no trace on what it crossed', async () => {
  const editor = await drawn(LINE, CIRCLE);
  await edit(editor, [7, 4, 15, 17, 20, 22]);
  await edit(editor, [23, 23, 10, 8]);
  expect(pixelsOf(editor)).toEqual(await painted([['line', [2, 5, 12, 9]], CIRCLE]));
  await run(editor, 'undo', 'undo');
  expect(pixelsOf(editor)).toEqual(await painted([LINE, CIRCLE]));
});

test('a selected shape is dragged by its centre line even where another hides it', async () => {
  const cover = ['rectangle', [0, 0, 15, 9], { fill: true }];
  const editor = await drawn(LINE, cover);
  await run(editor, 'next-shape');
  await edit(editor, [7, 4, 7, 14]);
  expect(pixelsOf(editor)).toEqual(await painted([['line', [2, 12, 12, 16]], cover]));
});

test('held by its mirror image, a shape moves so that the image follows the hand', async () => {
  const editor = await editorOn('shapes');
  mirrorX(editor).value = true;
  draw(editor, 'line', [2, 2, 2, 12]);
  await edit(editor, [29, 7, 26, 8]);
  expect(placedGeometry(shapesOfCel(editor)[0])).toMatchObject({ x0: 5, y0: 3 });
});

test('points are dragged, added, nudged and removed', async () => {
  const editor = await drawn(LINE);
  const geometry = () => placedGeometry(shapesOfCel(editor)[0]);
  await edit(editor, [7, 4]);
  await edit(editor, [12, 6, 22, 2]);
  expect(pixelsOf(editor)).toEqual(await painted([['line', [2, 2, 22, 2]]]));
  await edit(editor, [10, 2], { mod: true });
  await run(editor, 'stride-down');
  expect(geometry()).toEqual({ kind: 'polyline', points: pointsOf(2, 2, 10, 10, 22, 2) });
  await run(editor, 'next-point', 'clear');
  expect(geometry().points).toEqual(pointsOf(2, 2, 10, 10));
});

test('a corner of a circle’s box keeps it a circle', () => {
  const { geometry } = withMovedPoint({ kind: 'circle', cx: 5, cy: 5, r: 3 }, 2, { x: 12, y: 9 });
  expect(geometry).toEqual({ kind: 'circle', cx: 7, cy: 7, r: 5 });
});

test('a point added to a curve cuts it by de Casteljau, and one on a path takes its controls along', () => {
  const { geometry, index } = withPointNear(
    { kind: 'bezier', points: pointsOf(0, 0, 0, 8, 8, 8, 8, 0) },
    { x: 4, y: 7 },
  );
  expect([geometry.d, index]).toEqual(['M0 0C0 4 2 6 4 6C6 6 8 4 8 0', 3]);
  expect(withMovedPoint(geometry, 3, { x: 4, y: 9 }).geometry.d).toBe('M0 0C0 4 2 9 4 9C6 9 8 4 8 0');
  expect(withoutPoint(geometry, 3).d).toBe('M0 0C0 4 8 4 8 0');
});

test.each([
  [['ellipse', [4, 9, 25, 17]]],
  [['rectangle', [5, 8, 20, 14], { width: 2 }]],
  [['pencil', [4, 4, 9, 5, 11, 15]]],
])('turning and flipping %j back again gives the shape as it was drawn', async (stroke) => {
  const editor = await drawn(stroke);
  const [shapes, pixels] = [shapesOfCel(editor), pixelsOf(editor)];
  const turn = (degrees) => transformShapes(editor, 'Turn', turning(selectedShapes(editor), degrees));
  await run(editor, 'next-shape');
  await turn(37);
  expect(pixelsOf(editor)).not.toEqual(pixels);
  for (const degrees of [-12, -25]) await turn(degrees);
  await run(editor, ...Array(4).fill('rotate-right'), 'flip-vertically', 'flip-vertically');
  expect([shapesOfCel(editor), pixelsOf(editor)]).toEqual([shapes, pixels]);
});

test('typed numbers set a circle’s radius and a box’s size', async () => {
  const [circle, line] = shapesOfCel(await drawn(CIRCLE, LINE));
  const typed = (numbers, label, value) =>
    placedGeometry(numbers.find((each) => each.label === label).set(value)[0]);
  expect(typed(ownNumbers(circle), 'Radius', 2.5)).toEqual({ kind: 'circle', cx: 19, cy: 19, r: 2.5 });
  expect(typed(boxNumbers([line]), 'Box width', 21)).toMatchObject({ x0: 2, x1: 22, y1: 6 });
  expect(() => typed(ownNumbers(circle), 'Radius', -1)).toThrow('r must be a number from 0');
});

test('shapes are reordered, duplicated, copied and pasted with ids of their own', async () => {
  const editor = await drawn(LINE, CIRCLE);
  await run(editor, 'next-shape', 'shapes-forward', 'duplicate-shapes');
  await pasteShapes(editor, shapesBeside(finish(copyShapes(editor))), false);
  expect(shapesOfCel(editor).map(({ geometry }) => geometry.kind)).toEqual([
    'circle',
    'line',
    'line',
    'line',
  ]);
  expect(selectedShapes(editor)).toEqual(shapesOfCel(editor).slice(-1));
  expect(pixelsOf(editor)).toEqual(await painted([LINE, CIRCLE, ['line', [4, 4, 14, 8]]]));
});

test('the A key changes the selected shape’s algorithm, and Compare follows it', async () => {
  const editor = await drawn(LINE, CIRCLE);
  await run(editor, 'next-shape', 'next-algorithm');
  expect(shapesOfCel(editor).map(({ hard }) => hard)).toEqual(['midpoint', 'midpoint']);
  expect(comparedShape(editor)).toMatchObject({ source: 'selected', shape: { kind: 'line', x1: 12 } });
  expect(algorithmInUse(editor, comparedShape(editor)).id).toBe('midpoint');
});

test('the first colour shows the selection’s, and a drag through many colours is one step', async () => {
  const editor = await drawn(LINE);
  let isDragging = true;
  const unlink = linkColors(editor, () => isDragging);
  firstColor(editor).value = WHITE;
  await run(editor, 'next-shape');
  expect(firstColor(editor).value).toBe(BLACK);
  const steps = stepsOf(editor);
  for (const color of [WHITE, RED]) firstColor(editor).value = color;
  isDragging = false;
  keepStyle(editor);
  expect([shapesOfCel(editor)[0].stroke, stepsOf(editor)]).toEqual([RED, steps + 1]);
  await run(editor, 'undo');
  expect([firstColor(editor).value, stepsOf(editor)]).toEqual([BLACK, steps + 1]);
  unlink();
});

test('Split view is hard on the left and smooth on the right, even in mid-stroke, and changes nothing', async () => {
  const editor = await drawn(['line', [0, 3, 31, 12]]);
  const { picture } = headOf(editor);
  await run(editor, 'split-view');
  moveDivider(editor, 10);
  hold(editor, 'circle', pairs([2, 10, 20, 28]));
  const by = (line, circle) =>
    painted([
      ['line', [0, 3, 31, 12], { algorithm: line }],
      ['circle', [2, 10, 20, 28], { algorithm: circle }],
    ]);
  const [hard, smooth] = [await by('bresenham', 'midpoint'), await by('area-box', 'area-box')];
  expect([...readSurface(shownStack(editor).at(-1).surface).pixels]).toEqual(
    hard.map((color, at) => (at % 32 < 10 ? color : smooth[at])),
  );
  expect(headOf(editor).picture).toBe(picture);
});

test('with no shapes, Split view says how to get some', async () => {
  const editor = await editorOn('pixels');
  await run(editor, 'split-view');
  expect(notice(editor).value.text).toContain('Add a shape layer and draw on it');
});

/** Each frame's first shape, after in-betweens are put between a shape and its changed copy. */
async function tweened(stroke, change, count, easing = 'linear') {
  const editor = await drawn(stroke);
  await run(editor, 'duplicate-frame', 'next-shape');
  await change(editor);
  await transact(editor, 'In-betweens', ({ picture }) => addInBetweens(picture, 0, count, easing));
  return headOf(editor).picture.frames.map(({ id }) => {
    editor.document.value.focusOn({ frameId: id });
    expect(pixelsOf(editor)).toEqual(redrawn(editor));
    return shapesOfCel(editor)[0];
  });
}

test.each([
  ['linear', [2, 6, 10, 14, 18]],
  ['ease-in', [2, 3, 6, 11, 18]],
  ['ease-out', [2, 9, 14, 17, 18]],
])('in-betweens with %s easing place a moved line at %j', async (easing, places) => {
  const shapes = await tweened(LINE, (editor) => run(editor, 'stride-right', 'stride-right'), 3, easing);
  expect(shapes.map((shape) => placedGeometry(shape).x0)).toEqual(places);
});

test('in-betweens mix points, width and colour', async () => {
  const [, middle] = await tweened(
    LINE,
    async (editor) => {
      await edit(editor, [12, 6, 22, 26]);
      firstColor(editor).value = parseColor('#c86400');
      await run(editor, 'stroke-selection', ...Array(4).fill('wider'));
    },
    1,
  );
  expect([placedGeometry(middle), middle.options.width, formatColor(middle.stroke)]).toEqual([
    { kind: 'line', x0: 2, y0: 2, x1: 17, y1: 16 },
    3,
    '#643200',
  ]);
});

test('a turning line keeps its length in between', async () => {
  const [, middle] = await tweened(['line', [6, 16, 26, 16]], (editor) => run(editor, 'rotate-right'), 1);
  const { x0, y0, x1, y1 } = placedGeometry(middle);
  expect(x1 - x0).toBeCloseTo(20 * Math.SQRT1_2);
  expect(y1 - y0).toBeCloseTo(20 * Math.SQRT1_2);
});

test('a line passes into one with a point added', () => {
  const bent = { kind: 'polyline', points: pointsOf(0, 0, 4, 6, 8, 0) };
  expect(morphed({ kind: 'line', x0: 0, y0: 0, x1: 8, y1: 0 }, bent, 0.5).points).toEqual(
    pointsOf(0, 0, 4, 3, 8, 0),
  );
});
