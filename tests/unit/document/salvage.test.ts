import { expect, test } from 'vitest';
import { linkCels } from '../../../src/document/frames/cels.js';
import { indexPixel } from '../../../src/document/color/indexed.js';
import { groupItems } from '../../../src/document/layers/layers.js';
import { structureOf } from '../../../src/document/picture.js';
import { salvagePicture, withEveryImageShown } from '../../../src/document/checks/salvage.js';
import { addTag } from '../../../src/document/frames/tags.js';
import { checkPicture } from '../../../src/document/checks/validation.js';
import { parseColor } from '../../../src/pixels/color.js';
import { solidSurface } from '../../../src/pixels/surface.js';
import { flatten } from '../../../src/render/composite.js';
import { layeredPicture } from '../../support/layered-picture.js';

const [RED, BLUE] = ['f00', '00f'].map(parseColor);
const dot = (at, entry) => (x) => indexPixel(x === at ? entry : 0, 0);
const plain = layeredPicture({ width: 2, height: 1 }, [
  { cels: [dot(0, 1), dot(0, 2)] },
  { name: 'Held', cels: [dot(1, 2), undefined] },
]);
const held = [1, 2].map((frameId) => ({ layerId: 2, frameId }));
/** Indexed, with a tag, and a group that holds a layer of linked cels. */
const whole = {
  ...addTag(groupItems(linkCels(plain, held), [2]), 0, 1),
  palette: [0, RED, BLUE],
  indexed: { transparent: 0 },
};

function recovered(damage, surfaces = whole.surfaces) {
  const picture = withEveryImageShown(salvagePicture(whole, { ...structureOf(whole), ...damage }, surfaces));
  checkPicture(picture);
  return picture;
}

const look = (picture) => picture.frames.map(({ id }) => [...flatten(picture, id).pixels]);

test('a surface of the wrong size costs only itself', () => {
  const surfaces = new Map([...whole.surfaces, ['selection', solidSurface({ width: 9, height: 9 })]]);
  expect(recovered({}, surfaces)).toEqual(whole);
});

test.each(['layers', 'groups', 'frames', 'tags', 'nextId'])(
  'with its %s garbled a picture looks as it did',
  (field) => {
    expect(look(recovered({ [field]: 'garbage' }))).toEqual([
      [RED, BLUE],
      [BLUE, BLUE],
    ]);
  },
);

test('layers keep their names when their group is lost', () => {
  expect(recovered({ groups: undefined }).layers.map(({ name }) => name)).toEqual(['Layer 1', 'Held']);
});

test('pixels whose layer or frame is not listed get one', () => {
  const picture = recovered({
    layers: whole.layers.slice(0, 1),
    frames: whole.frames.slice(0, 1),
    tags: undefined,
  });
  expect(look(picture)).toEqual(look(whole));
});

test('a shared image that no cel names any more is shown on a layer of its own', () => {
  const picture = recovered({ cels: 7 });
  expect([picture.layers.at(-1).name, look(picture)[0]]).toEqual(['Linked cels', [RED, BLUE]]);
});

test('the entries of a lost palette can be told apart', () => {
  const [[first, second]] = look(recovered({ palette: null }));
  expect(new Set([0, first, second]).size).toBe(3);
});
