import { expect, test } from 'vitest';
import { linkCels, unlinkCels } from '../../../src/document/frames/cels.js';
import { removeFrames } from '../../../src/document/frames/frames.js';
import { layerTree, withLayerTree } from '../../../src/document/layers/layer-tree.js';
import { copyItems } from '../../../src/document/layers/layers.js';
import { wholeImage, withWholeImage } from '../../../src/document/outside.js';
import { celOf, newFrame, newLayer, newPicture, withCel } from '../../../src/document/picture.js';
import { checkPicture } from '../../../src/document/checks/validation.js';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { readSurface, solidSurface, surfacePixel } from '../../../src/pixels/surface.js';
import { finish } from '../../../src/pixels/work.js';
import { memoryEditor } from '../../support/memory-editor.js';

const RED = 0xff0000ff;
const cel = (frameId, layerId = 1) => ({ layerId, frameId });
const colors = (picture, layerId = 1) =>
  picture.frames.map(({ id }) => surfacePixel(celOf(picture, cel(id, layerId)), 0, 0));
const painted = (picture, address, color) => withCel(picture, address, solidSurface(picture, color));

function linked() {
  const picture = {
    ...newPicture({ width: 2, height: 2 }, RED),
    frames: [1, 2, 3].map((id) => newFrame(id)),
  };
  return linkCels(picture, [cel(1), cel(3)]);
}

test('painting on a linked cel paints all that share it, until they are unlinked', () => {
  expect(colors(linked())).toEqual([RED, 0, RED]);
  expect(colors(painted(linked(), cel(3), 7))).toEqual([7, 0, 7]);
  expect(colors(painted(unlinkCels(linked(), [cel(3)]), cel(3), 7))).toEqual([RED, 0, 7]);
});

test('a shared image outlasts the frame that it came from, and goes with the last that uses it', () => {
  const one = removeFrames(linked(), [1]);
  expect(colors(one)).toEqual([0, RED]);
  expect([removeFrames(one, [3]).surfaces.size, removeFrames(one, [3]).cels]).toEqual([0, undefined]);
});

test('a duplicated layer has the same links, among its own cels', () => {
  const picture = copyItems(linked(), [1]);
  const copyId = picture.layers[1].id;
  const result = painted(picture, cel(1, copyId), 7);
  expect([colors(result), colors(result, copyId)]).toEqual([
    [RED, 0, RED],
    [7, 0, 7],
  ]);
});

test('the id of a deleted layer is not used again', async () => {
  const editor = memoryEditor();
  for (const id of ['add-layer', 'delete-layer', 'add-layer']) await runCommand(editor, id);
  expect(headOf(editor).picture.layers).toMatchObject([{ id: 1 }, { id: 3, name: 'Layer 2' }]);
});

test('a tree of layers survives as two lists, empty groups in their places too', () => {
  const node = (spec) =>
    Array.isArray(spec)
      ? { item: newLayer(spec[0]), children: spec.slice(1).map(node) }
      : { item: newLayer(spec) };
  const specOf = ({ item, children }) => (children ? [item.id, ...children.map(specOf)] : item.id);
  const specs = [[10], 1, [11, [12, [13]], 2, [14, 3]], [15], [16], 4];
  const structure = withLayerTree({ layers: [] }, specs.map(node));
  expect(structure.layers.map(({ id, parent }) => [id, parent])).toEqual([
    [1, undefined],
    [2, 11],
    [3, 14],
    [4, undefined],
  ]);
  expect(layerTree(structure).map(specOf)).toEqual(specs);
});

test('a group that is inside itself is refused', () => {
  const picture = { ...newPicture({ width: 1, height: 1 }), groups: [{ ...newLayer(2), parent: 2 }] };
  expect(() => checkPicture(picture)).toThrow('limit of 64 deep');
});

test('pixels beyond the canvas are kept beside the image', () => {
  const surface = solidSurface({ width: 3, height: 1 }, RED);
  const picture = finish(
    withWholeImage(newPicture({ width: 2, height: 2 }), '1:1', { x: -2, y: 1, surface }),
  );
  expect(picture.images).toEqual({ '1:1': { outside: { x: -2, y: 1, width: 2, height: 1 } } });
  const whole = finish(wholeImage(picture, '1:1'));
  expect([whole.x, whole.y, ...readSurface(whole.surface).pixels]).toEqual([
    -2,
    0,
    0,
    0,
    0,
    0,
    RED,
    RED,
    RED,
    0,
  ]);
});
