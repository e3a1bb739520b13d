import { expect, test } from 'vitest';
import { celOf, firstCel, newPicture } from '../../../src/document/picture.js';
import { checkPicture } from '../../../src/document/checks/validation.js';
import { addLayers } from '../../../src/formats/reading/add-layers.js';
import { asPicture } from '../../../src/formats/reading/interpret.js';
import { collecting, UNHEARD } from '../../../src/formats/report.js';
import { cellsOf, cutCell, isEmptyCell, likelyFrameSize } from '../../../src/formats/sheet/cut.js';
import { FrameBuffer } from '../../../src/pixels/frame-buffer.js';
import { readSurface } from '../../../src/pixels/surface.js';
import { finish } from '../../../src/pixels/work.js';
import { ase, BLUE, CLEAR, everyChunk, gifFile, GREEN, imageOf, pixelsOf, pngOf, RED } from './fixtures.js';
import { framesOf, opened, read, written } from './reading.js';

function addTo(size, file) {
  const picture = newPicture(size);
  const { report, losses } = collecting();
  const added = finish(
    addLayers({ picture, focus: firstCel(picture) }, asPicture(read(file), UNHEARD), 'ball', report),
  );
  return { ...added, losses: [...losses].join() };
}

test('an animation added as a layer brings its frames, and overhangs the canvas', () => {
  const file = gifFile(3, 1, [
    [0, 0, 3, 1, [0, 1, 2]],
    [0, 0, 1, 1, [2], { delay: 30 }],
  ]);
  const { picture, focus, losses } = addTo({ width: 2, height: 2 }, file);
  expect(picture.layers.map(({ name }) => name)).toEqual(['Layer 1', 'ball']);
  expect(picture.frames.map(({ ms }) => ms)).toEqual([100, 300]);
  expect(
    picture.frames.map(({ id }) => pixelsOf(readSurface(celOf(picture, { ...focus, frameId: id })).data)),
  ).toEqual([
    [RED, GREEN, CLEAR, CLEAR],
    [BLUE, GREEN, CLEAR, CLEAR],
  ]);
  expect(losses).toMatch(/3 × 1, so some of it lies off the canvas/);
});

test('an added file brings its groups, links, tiles, tags and slices, under ids of their own', () => {
  const { picture } = addTo({ width: 4, height: 4 }, everyChunk);
  const twice = finish(
    addLayers({ picture, focus: firstCel(picture) }, opened(everyChunk), 'again', UNHEARD),
  ).picture;
  checkPicture(twice);
  const { layers, groups, tilesets, tags, slices } = twice;
  expect([layers, groups, tilesets, tags, slices].map(({ length }) => length)).toEqual([9, 4, 2, 1, 1]);
  expect(layers.filter(({ background }) => background)).toEqual([]);
  expect(new Set(Object.values(twice.cels).flatMap(({ image }) => image ?? [])).size).toBe(4);
  const { bytes, losses } = written(picture, 'aseprite');
  expect([framesOf(bytes)[0], losses]).toEqual([framesOf(everyChunk)[0], '']);
});

test('a file added to an indexed picture takes its palette', () => {
  const picture = opened(gifFile(1, 1, [[0, 0, 1, 1, [0]]]));
  const added = finish(
    addLayers({ picture, focus: firstCel(picture) }, opened(pngOf(1, [[9, 9, 250, 255]])), 'a', UNHEARD),
  );
  expect(framesOf(written(added.picture, 'png').bytes)).toEqual([[BLUE]]);
});

test('layers cannot be added past the limit', () => {
  expect(() => addTo({ width: 2, height: 1 }, ase.file({}, Array(256).fill(ase.layer('a'))))).toThrow(
    /257 layers/,
  );
});

test('a sheet is sliced row by row, past its margin and spacing', () => {
  const X = [9, 9, 9, 255];
  const sheet = FrameBuffer.over(
    imageOf(5, [X, RED, X, GREEN, X, ...Array(5).fill(X), X, BLUE, X, CLEAR, X]),
  );
  const cells = cellsOf(sheet, { x: 1, y: 0, width: 1, height: 1, spacing: 1 });
  expect(cells.flatMap((cell) => pixelsOf(readSurface(cutCell(sheet, cell)).data))).toEqual([
    RED,
    GREEN,
    BLUE,
    CLEAR,
  ]);
  expect(cells.map((cell) => isEmptyCell(sheet, cell))).toEqual([false, false, false, true]);
});

test('a grid that gives no frames or too many is refused', () => {
  const grid = (side) => () =>
    cellsOf({ width: 100, height: 100 }, { x: 0, y: 0, width: side, height: side, spacing: 0 });
  expect(grid(101)).toThrow(/No frame of 101 × 101 fits/);
  expect(grid(1)).toThrow(/10,000 frames is past the limit/);
});

test('a strip is taken for square frames', () => {
  expect(likelyFrameSize({ width: 120, height: 20 })).toEqual({ width: 20, height: 20 });
});
