import { expect, test } from 'vitest';
import { linkCels } from '../../../src/document/frames/cels.js';
import { imageKeyOf, newLayer } from '../../../src/document/picture.js';
import { checkPicture } from '../../../src/document/checks/validation.js';
import { rgba } from '../../../src/pixels/color.js';
import { finish } from '../../../src/pixels/work.js';
import { flatten } from '../../../src/render/composite.js';
import { mergeLayers } from '../../../src/render/merge-layers.js';
import { layeredPicture } from '../../support/layered-picture.js';

const SIZE = { width: 4, height: 1 };
/** Three frames, each unlike the others, with a clear pixel at `gap`. */
const layer = (gap, rest) => ({
  cels: [1, 2, 3].map((frame) => (x) => (x === gap ? 0 : rgba(60 * gap, 70 * frame, 50 * x))),
  ...rest,
});
const isolated = (id, rest) => ({ ...newLayer(id), isolated: true, ...rest });

function merged(picture, ...ids) {
  const result = finish(
    mergeLayers(
      picture,
      picture.layers.filter(({ id }) => ids.includes(id)),
    ),
  );
  checkPicture(result);
  for (const { id } of picture.frames) {
    const [before, after] = [picture, result].map((each) => flatten(each, id).data);
    expect(Math.max(...before.map((level, at) => Math.abs(level - after[at])))).toBeLessThanOrEqual(2);
  }
  return result;
}

const three = (groups, ...parents) => ({
  ...layeredPicture(
    SIZE,
    parents.map((parent, at) => layer(at, parent && { parent })),
  ),
  groups,
});

test('layers merged inside an isolated group stay in it, and it fades them once', () => {
  const { layers } = merged(three([isolated(10, { opacity: 100 })], undefined, 10, 10), 2, 3);
  expect(layers[1].parent).toBe(10);
});

test.each([
  ['the upper', [undefined, undefined, 10]],
  ['the lower', [undefined, 10, undefined]],
])('if a group holds only %s of two layers, its opacity and blend mode go into the pixels', (_, parents) => {
  const { layers } = merged(three([isolated(10, { opacity: 150, blend: 'multiply' })], ...parents), 2, 3);
  expect(layers[1].parent).toBeUndefined();
});

test('the cels’ own opacity and z-index go into the pixels', () => {
  const cels = { '1:1': { opacity: 90 }, '1:2': { z: 1 }, '2:3': { opacity: 200 } };
  merged({ ...layeredPicture(SIZE, [layer(0), layer(1)]), cels }, 1, 2);
});

test('cels stay linked where those of both layers were, and part where they were not', () => {
  const linked = (picture, layerId, frameIds) =>
    linkCels(
      picture,
      frameIds.map((frameId) => ({ layerId, frameId })),
    );
  const result = merged(
    linked(linked(layeredPicture(SIZE, [layer(0), layer(1)]), 1, [1, 2, 3]), 2, [1, 2]),
    1,
    2,
  );
  const [first, second, third] = [1, 2, 3].map((frameId) => imageKeyOf(result, { layerId: 1, frameId }));
  expect([first === second, second === third, result.surfaces.size]).toEqual([true, false, 2]);
});
