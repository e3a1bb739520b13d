import { expect, test } from 'vitest';
import { LIMITS } from '../../../src/document/checks/limits.js';
import { celOf, layerOf, withCel } from '../../../src/document/picture.js';
import { checkPicture } from '../../../src/document/checks/validation.js';
import { useAlgorithm } from '../../../src/editor/compare/use.js';
import { headOf } from '../../../src/editor/core/actions.js';
import { notice } from '../../../src/editor/core/notices.js';
import { transact } from '../../../src/editor/core/transact.js';
import { firstColor } from '../../../src/editor/drawing/colors.js';
import { mirrorX, mirrorY, setInk, tiled } from '../../../src/editor/drawing/drawing-settings.js';
import { beginStroke, endStroke, reshapeStroke } from '../../../src/editor/drawing/gesture.js';
import { setOption } from '../../../src/editor/drawing/tool-settings.js';
import { shapesOfCel } from '../../../src/editor/shapes/selected-shapes.js';
import { inkKinds } from '../../../src/paint/ink-settings.js';
import { reframeWithShapes, scaleWithShapes } from '../../../src/paint/shapes/reshape-shapes.js';
import { withShapeList } from '../../../src/paint/shapes/shape-cels.js';
import { alpha, BLACK, parseColor } from '../../../src/pixels/color.js';
import { solidSurface } from '../../../src/pixels/surface.js';
import { algorithmsFor, findAlgorithm } from '../../../src/raster/catalogue.js';
import { celPixels, drag, NO_KEYS, sketch, toolNamed } from '../../support/memory-editor.js';
import { draw, edit, editorOn, painted, pixelsOf, redrawn, run, stepsOf, takeOffer } from './shape-editor.js';

const RED = parseColor('#ff0000');
const TOOLS = 'pencil line circle ellipse rectangle polygon polyline bezier through-points'.split(' ');

/** Draws the same random strokes for the same seed. */
function scribble(editor, seed) {
  const below = (count) => (seed = (seed * 48271) % 2147483647) % count;
  const pick = (items) => items[below(items.length)];
  for (let stroke = 0; stroke < 6; stroke++) {
    const tool = toolNamed(pick(TOOLS));
    const options = {
      algorithm: pick(algorithmsFor(tool.algorithms.kind)).id,
      width: pick([1, 1, 2, 3, 6]),
      fill: !below(3),
      brush: pick(['round', 'square']),
      pixelPerfect: !below(2),
    };
    for (const [id, value] of Object.entries(options)) setOption(editor, tool, id, value);
    firstColor(editor).value = parseColor(pick(['#000', '#ff000080', '#3a72e0']));
    setInk(editor, 'kind', below(3) ? 'paint' : pick(inkKinds).value);
    setInk(editor, 'paletteOnly', !below(6));
    for (const mode of [mirrorX, mirrorY, tiled]) mode(editor).value = !below(5);
    const points = Array.from({ length: tool.gesture === 'two-points' ? 2 : 4 }, () => ({
      x: below(90) - 8,
      y: below(50) - 5,
    }));
    beginStroke(editor, { tool, secondary: false }, points[0], NO_KEYS);
    reshapeStroke(editor, points);
    endStroke(editor);
  }
}

const SEEDS = Array.from({ length: 16 }, (_, index) => 7919 * (index + 1));

test.each(SEEDS)('stored shapes give the very pixels that a pixel layer gets (seed %i)', async (seed) => {
  const [live, plain] = [await editorOn('shapes', 75, 40), await editorOn('pixels', 75, 40)];
  for (const editor of [live, plain]) scribble(editor, seed);
  expect(shapesOfCel(live)).toHaveLength(6);
  expect(pixelsOf(live)).toEqual(pixelsOf(plain));
  expect(redrawn(live)).toEqual(pixelsOf(plain));
});

test.each(SEEDS.slice(0, 5))(
  'redrawing around an edit gives what drawing afresh does (seed %i)',
  async (seed) => {
    const editor = await editorOn('shapes', 75, 40);
    scribble(editor, seed);
    for (const id of ['stride-right', 'shapes-back', 'next-algorithm', 'rotate-right', 'wider', 'clear']) {
      await run(editor, 'next-shape', 'next-shape', id);
      expect(pixelsOf(editor), id).toEqual(redrawn(editor));
    }
  },
);

test('a pencil stroke joined by Shift stays one shape, inked once', async () => {
  const [live, plain] = [await editorOn('shapes'), await editorOn('pixels')];
  for (const editor of [live, plain]) {
    firstColor(editor).value = parseColor('#00000080');
    draw(editor, 'pencil', [2, 2, 10, 4], { width: 3 });
    drag(editor, 'pencil', [[20, 20]], { shift: true });
  }
  expect(shapesOfCel(live)).toHaveLength(1);
  expect(redrawn(live)).toEqual(pixelsOf(plain));
});

const DRAWING = [
  ['line', [1, 1, 9, 5], { width: 2 }],
  ['ellipse', [10, 3, 25, 14], { algorithm: 'wu', width: 2 }],
  ['pencil', [3, 12, 4, 14, 9, 15]],
];

async function drawing(kind) {
  const editor = await editorOn(kind, 32, 20);
  for (const [tool, path, options] of DRAWING) draw(editor, tool, path, options);
  return editor;
}

test.each([
  'flip-picture-horizontally',
  'flip-picture-vertically',
  'rotate-picture-right',
  'rotate-picture-half',
  'trim',
  'flip-horizontally',
])('%s keeps shapes live, and moves their pixels as it moves any', async (id) => {
  const [live, plain] = [await drawing('shapes'), await drawing('pixels')];
  for (const editor of [live, plain]) await run(editor, id);
  expect(shapesOfCel(live)).toHaveLength(3);
  expect(pixelsOf(live)).toEqual(pixelsOf(plain));
  expect(redrawn(live)).toEqual(pixelsOf(plain));
});

test('cropping keeps a mirrored, wrapping shape looking as it did', async () => {
  const editor = await editorOn('shapes', 16);
  mirrorY(editor).value = tiled(editor).value = true;
  draw(editor, 'line', [10, 2, 21, 6]);
  const before = sketch(celPixels(editor));
  await transact(editor, 'Crop', ({ picture }) =>
    reframeWithShapes(picture, { x: 2, y: 1, width: 12, height: 13 }),
  );
  expect(sketch(celPixels(editor))).toEqual(before.slice(1, 14).map((row) => row.slice(2, 14)));
});

const scale = (editor, side) =>
  transact(editor, 'Scale', ({ picture }) => scaleWithShapes(picture, { width: side, height: side }));

test.each([
  [16, [1, 1, 14, 14], 1],
  [256, [20, 20, 236, 236], 8],
])('a smooth frame drawn at 32 px is crisp at %i px', async (side, corners, width) => {
  const editor = await editorOn('shapes');
  draw(editor, 'rectangle', [2, 2, 29, 29], { algorithm: 'area-box' });
  await scale(editor, side);
  expect(pixelsOf(editor)).toEqual(await painted([['rectangle', corners, { width }]], side));
});

test('scaling a picture down and up again loses nothing', async () => {
  const editor = await editorOn('shapes');
  for (const [tool, path, options] of DRAWING) draw(editor, tool, path, options);
  const before = shapesOfCel(editor);
  for (const side of [11, 32]) await scale(editor, side);
  expect(shapesOfCel(editor)).toEqual(before);
});

test('all hard and all smooth use each shape’s own pair', async () => {
  const editor = await drawing('shapes');
  const by = (...ids) =>
    painted(
      DRAWING.map(([tool, path, options], at) => [tool, path, { ...options, algorithm: ids[at] }]),
      32,
      20,
    );
  await run(editor, 'all-smooth');
  expect(pixelsOf(editor)).toEqual(await by('area-box', 'wu', 'area-box'));
  await run(editor, 'all-hard');
  expect(pixelsOf(editor)).toEqual(await by('bresenham', 'midpoint', 'bresenham'));
});

test('the eraser offers a pixel layer above, or to turn the shapes into pixels', async () => {
  const editor = await drawing('shapes');
  const [before, steps] = [pixelsOf(editor), stepsOf(editor)];
  draw(editor, 'eraser', [1, 1, 9, 5]);
  expect(stepsOf(editor)).toBe(steps);
  await takeOffer(editor, 'Add a pixel layer above');
  expect(headOf(editor).picture.layers.map(({ kind }) => kind)).toEqual([undefined, 'shapes', undefined]);
  await run(editor, 'layer-below');
  draw(editor, 'eraser', [1, 1, 9, 5]);
  await takeOffer(editor, 'Turn it into pixels');
  expect([headOf(editor).picture.images, pixelsOf(editor)]).toEqual([undefined, before]);
});

test('an edit of a shape layer’s pixels alone is made only once the layer is turned into pixels', async () => {
  const editor = await drawing('shapes');
  const before = headOf(editor).picture;
  await transact(editor, 'Flood', ({ picture, focus }) =>
    withCel(picture, focus, solidSurface(picture, RED)),
  );
  expect(headOf(editor).picture).toBe(before);
  await takeOffer(editor, 'Turn it into pixels');
  expect(new Set(pixelsOf(editor))).toEqual(new Set([RED]));
  expect(notice(editor).value).toBeUndefined();
});

test('an edit of the shapes alone redraws them', async () => {
  const editor = await drawing('shapes');
  await transact(editor, 'Keep one', ({ picture, focus }) =>
    withShapeList(picture, focus, shapesOfCel(editor).slice(0, 1)),
  );
  expect(pixelsOf(editor)).toEqual(await painted(DRAWING.slice(0, 1), 32, 20));
});

test('Fill fills the innermost closed shape, and the fill then moves with it', async () => {
  const editor = await editorOn('shapes', 12, 7);
  draw(editor, 'rectangle', [2, 2, 5, 4]);
  draw(editor, 'rectangle', [0, 0, 11, 6]);
  firstColor(editor).value = RED;
  draw(editor, 'fill', [3, 3]);
  await edit(editor, [3, 3, 6, 3]);
  expect(pixelsOf(editor).slice(36, 48)).toEqual([BLACK, 0, 0, 0, 0, BLACK, RED, RED, BLACK, 0, 0, BLACK]);
});

test('Fill fills a pencil loop, and fills it again without adding to it', async () => {
  const editor = await editorOn('shapes', 12);
  draw(editor, 'pencil', [1, 1, 9, 1, 9, 9, 1, 9, 1, 2]);
  for (const color of [parseColor('#00ff00'), RED]) {
    firstColor(editor).value = color;
    draw(editor, 'fill', [5, 5]);
  }
  expect(shapesOfCel(editor)).toHaveLength(2);
  expect(pixelsOf(editor).filter((color) => color === RED)).toHaveLength(49);
});

test('merging shape layers keeps their shapes, and merging with pixels asks first', async () => {
  const editor = await drawing('shapes');
  await run(editor, 'duplicate-layer', 'merge-down');
  expect(new Set(shapesOfCel(editor).map(({ id }) => id)).size).toBe(6);
  await run(editor, 'merge-down');
  expect(headOf(editor).picture.layers).toHaveLength(2);
  await takeOffer(editor, 'Turn it into pixels');
  const { picture, focus } = headOf(editor);
  expect([
    picture.layers.length,
    layerOf(picture, focus).kind,
    alpha(celOf(picture, focus).rows[0][0][65]),
  ]).toEqual([1, undefined, 255]);
});

test('Compare redraws the last shape even where later ones cross it', async () => {
  const editor = await editorOn('shapes');
  draw(editor, 'line', [1, 1, 20, 8]);
  draw(editor, 'pencil', [5, 0, 5, 9]);
  await useAlgorithm(editor, findAlgorithm('line', 'wu'));
  expect(pixelsOf(editor)).toEqual(
    await painted([
      ['line', [1, 1, 20, 8], { algorithm: 'wu' }],
      ['pencil', [5, 0, 5, 9]],
    ]),
  );
});

test('a picture with damaged shapes, or too many, is refused by name', async () => {
  const editor = await drawing('shapes');
  const { picture, focus } = headOf(editor);
  const [shape] = shapesOfCel(editor);
  const checking = (shapes) => () => checkPicture(withShapeList(picture, focus, shapes));
  for (const damage of [
    { geometry: { kind: 'line' } },
    { geometry: null },
    { edges: 'soft' },
    { matrix: [1] },
    { options: { width: -1 } },
  ])
    expect(checking([{ ...shape, ...damage }])).toThrow('The list of images is damaged');
  const frames = Array.from({ length: LIMITS.shapes / 100 + 1 }, (_, id) => `9:${id}`);
  const source = { kind: 'shapes', shapes: Array.from({ length: 100 }, (_, id) => ({ ...shape, id })) };
  const crowded = { ...picture, images: Object.fromEntries(frames.map((key) => [key, { source }])) };
  expect(() => checkPicture(crowded)).toThrow('100,100 shapes is past the limit of 100,000 shapes');
});
