import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outsideOf, overhangingImages, splitImage } from '../../../src/document/outside.js';
import { reframePicture, remapPicture, scalePicture } from '../../../src/document/reshape.js';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { rgba } from '../../../src/pixels/color.js';
import { flipHorizontally, flipVertically, turn } from '../../../src/pixels/resample.js';
import { readSurface, surfacePixel } from '../../../src/pixels/surface.js';
import { samePixels } from '../../../src/pixels/survey.js';
import { finish } from '../../../src/pixels/work.js';
import { layeredPicture } from '../../support/layered-picture.js';
import { drag, memoryEditor } from '../../support/memory-editor.js';

const SIZE = { width: 6, height: 4 };
const numbered = (x, y) => rgba(x + 1, y + 1, 0);
const full = layeredPicture(SIZE, [{ cels: [numbered] }]);

/** Every drawn pixel of an image, on the canvas or off it, by its place. */
function pixelsOf(picture, key = '1:1') {
  const { inside, beyond } = splitImage(picture, key);
  const found = {};
  for (const { x, y, surface } of [{ x: 0, y: 0, surface: inside }, ...(beyond ? [beyond] : [])]) {
    readSurface(surface).pixels.forEach((color, at) => {
      const place = [x + (at % surface.width), y + Math.floor(at / surface.width)].join();
      if (color) found[place] = place in found ? 'twice' : color;
    });
  }
  return found;
}

/** The pixels of `full`, each at the places that `placesOf` gives. */
const expected = (placesOf) =>
  Object.fromEntries(
    Object.entries(pixelsOf(full)).flatMap(([place, color]) =>
      placesOf(...place.split(',').map(Number)).map((to) => [to.join(), color]),
    ),
  );

const area = fc.record({
  x: fc.integer({ min: -8, max: 8 }),
  y: fc.integer({ min: -8, max: 8 }),
  width: fc.integer({ min: 1, max: 9 }),
  height: fc.integer({ min: 1, max: 9 }),
});

test('no run of canvas sizes loses a pixel', () => {
  fc.assert(
    fc.property(fc.array(area, { maxLength: 4 }), (areas) => {
      const picture = areas.reduce((picture, each) => finish(reframePicture(picture, each)), full);
      const [dx, dy] = ['x', 'y'].map((axis) => areas.reduce((sum, each) => sum + each[axis], 0));
      expect(pixelsOf(picture)).toEqual(expected((x, y) => [[x - dx, y - dy]]));
    }),
  );
});

test('a picture of several tiles comes back whole from a smaller canvas', () => {
  const size = { width: 200, height: 140 };
  const large = layeredPicture(size, [{ cels: [numbered] }]);
  const cropped = finish(reframePicture(large, { x: 30, y: 5, width: 150, height: 130 }));
  expect(surfacePixel(outsideOf(cropped, '1:1').surface, 100, 70)).toBe(0);
  const restored = finish(reframePicture(cropped, { ...size, x: -30, y: -5 }));
  expect([...restored.surfaces.keys()]).toEqual(['1:1']);
  expect(samePixels(restored.surfaces.get('1:1'), large.surfaces.get('1:1'))).toBe(true);
});

test.each([
  ['a flip', flipHorizontally, (x, y, { width }) => [width - 1 - x, y]],
  ['the other flip', flipVertically, (x, y, { height }) => [x, height - 1 - y]],
  ['a right turn', turn(90), (x, y, { height }) => [height - 1 - y, x]],
  ['a left turn', turn(-90), (x, y, { width }) => [y, width - 1 - x]],
])('%s of the picture takes along what is off the canvas', (_, reorient, place) => {
  fc.assert(
    fc.property(area, (canvas) => {
      const picture = finish(remapPicture(finish(reframePicture(full, canvas)), reorient(canvas)));
      expect(pixelsOf(picture)).toEqual(expected((x, y) => [place(x - canvas.x, y - canvas.y, canvas)]));
    }),
    { numRuns: 30 },
  );
});

test('scaling scales what is off the canvas', () => {
  const cropped = finish(reframePicture(full, { x: 1, y: 2, width: 3, height: 1 }));
  expect(pixelsOf(finish(scalePicture(cropped, { width: 6, height: 1 })))).toEqual(
    expected((x, y) => [0, 1].map((half) => [2 * (x - 1) + half, y - 2])),
  );
});

// prettier-ignore
const [RIGHT, LEFT] = [[[0, 0], [4, 0]], [[4, 0], [0, 0]]];

test('a layer that was moved off the canvas and painted on comes back whole', () => {
  const editor = memoryEditor(full);
  drag(editor, 'move', RIGHT);
  drag(editor, 'pencil', [[0, 0]]);
  drag(editor, 'move', LEFT);
  expect(pixelsOf(headOf(editor).picture)).toEqual({ ...pixelsOf(full), '-4,0': rgba(0, 0, 0) });
});

test('floating pixels pass over those off the canvas and leave them, and stay there when put down', async () => {
  const editor = memoryEditor(finish(reframePicture(full, { x: 0, y: 0, width: 2, height: 4 })));
  await runCommand(editor, 'select-all');
  for (const id of ['nudge-right', 'nudge-right', 'stride-right', 'deselect']) await runCommand(editor, id);
  expect(pixelsOf(headOf(editor).picture)).toEqual(expected((x, y) => [[x < 2 ? x + 10 : x, y]]));
});

test('clearing floating pixels gives back what they covered off the canvas', async () => {
  const editor = memoryEditor(finish(reframePicture(full, { x: 0, y: 0, width: 2, height: 4 })));
  for (const id of ['select-all', 'nudge-right', 'nudge-right', 'clear']) await runCommand(editor, id);
  expect(pixelsOf(headOf(editor).picture)).toEqual(expected((x, y) => (x < 2 ? [] : [[x, y]])));
});

test('one command shows the pixels off the canvas, and another trims them for good', async () => {
  const editor = memoryEditor(full);
  drag(editor, 'move', RIGHT);
  await runCommand(editor, 'reveal-outside');
  expect([headOf(editor).picture.width, overhangingImages(headOf(editor).picture)]).toEqual([10, []]);
  await runCommand(editor, 'undo');
  await runCommand(editor, 'trim-outside');
  drag(editor, 'move', LEFT);
  expect(pixelsOf(headOf(editor).picture)).toEqual(expected((x, y) => (x < 2 ? [[x, y]] : [])));
});

test('merging layers merges what they have off the canvas', async () => {
  const layers = [{ cels: [numbered] }, { cels: [(x) => (x === 5 ? rgba(0, 0, 200) : 0)], opacity: 51 }];
  const editor = memoryEditor(
    finish(reframePicture(layeredPicture(SIZE, layers), { ...SIZE, x: 0, y: 0, width: 2 })),
  );
  await runCommand(editor, 'merge-down');
  const { x, surface } = outsideOf(headOf(editor).picture, '1:1');
  expect([surfacePixel(surface, 4 - x, 0), surfacePixel(surface, 5 - x, 0)]).toEqual([
    numbered(4, 0),
    rgba(5, 1, 40),
  ]);
});
