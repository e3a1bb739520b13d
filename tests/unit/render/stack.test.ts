import { expect, test } from 'vitest';
import { indexPixel } from '../../../src/document/color/indexed.js';
import { newLayer } from '../../../src/document/picture.js';
import { formatColor, parseColor } from '../../../src/pixels/color.js';
import { FrameBuffer } from '../../../src/pixels/frame-buffer.js';
import { colorAt, flatten, stackOf } from '../../../src/render/composite.js';
import { Screen } from '../../../src/render/screen.js';
import { layeredPicture } from '../../support/layered-picture.js';

const SIZE = { width: 2, height: 1 };
const group = (id, rest) => ({ ...newLayer(id), ...rest });
const layer = (color, rest) => ({ cels: [(x) => (x === 0 ? parseColor(color) : 0)], ...rest });
const pictureOf = (layers, rest) => ({ ...layeredPicture(SIZE, layers), ...rest });
const orderOf = (picture) => stackOf(picture, 1).map(({ layerId }) => layerId);

/** The first pixel, which tiles and single pixels must agree on. */
function shown(picture) {
  const color = flatten(picture, 1).pixels[0];
  expect(colorAt(stackOf(picture, 1), 0, 0)).toBe(color);
  return formatColor(color);
}

test('a hidden group hides all that is in it, however deep', () => {
  const groups = [group(10, { visible: false }), group(11, { parent: 10 })];
  expect(shown(pictureOf([layer('00f'), layer('f00', { parent: 11 })], { groups }))).toBe('#0000ff');
});

test('an isolated group fades as one: its top layer still hides its bottom one', () => {
  const layers = [layer('000'), layer('f00', { parent: 10 }), layer('0f0', { parent: 10 })];
  expect(shown(pictureOf(layers, { groups: [group(10, { isolated: true, opacity: 51 })] }))).toBe('#003300');
});

test('a blend mode reaches through a plain group, and stops at an isolated one', () => {
  const layers = [layer('0ff'), layer('ff0', { parent: 10, blend: 'multiply' })];
  expect(shown(pictureOf(layers, { groups: [group(10)] }))).toBe('#00ff00');
  expect(shown(pictureOf(layers, { groups: [group(10, { isolated: true })] }))).toBe('#ffff00');
});

test('isolated groups nest, and lie side by side', () => {
  const groups = [
    group(10, { isolated: true }),
    group(11, { isolated: true, parent: 10 }),
    group(12, { isolated: true, parent: 10, blend: 'difference' }),
    group(13, { isolated: true, blend: 'addition' }),
  ];
  const layers = [
    layer('808080', { parent: 11 }),
    layer('102030', { parent: 12 }),
    layer('010101', { parent: 13 }),
  ];
  expect(shown(pictureOf(layers, { groups }))).toBe('#716151');
});

test('a cel’s opacity multiplies its layer’s', () => {
  const cels = { '1:1': { opacity: 0x55 } };
  expect(shown(pictureOf([layer('f00', { opacity: 0xcc })], { cels }))).toBe('#ff000044');
});

test('a z-index passes that many rows, a group’s own among them, but never the background', () => {
  const layers = [
    layer('000', { background: true }),
    layer('f00'),
    layer('0f0'),
    layer('00f', { parent: 10 }),
  ];
  const moved = (cels) => orderOf(pictureOf(layers, { groups: [group(10)], cels }));
  expect(moved({ '2:1': { z: 1 } })).toEqual([1, 3, 2, 4]);
  expect(moved({ '2:1': { z: 2 } })).toEqual([1, 3, 2, 4]);
  expect(moved({ '2:1': { z: 3 } })).toEqual([1, 3, 4, 2]);
  expect(moved({ '3:1': { z: -1 } })).toEqual([1, 3, 2, 4]);
  expect(moved({ '4:1': { z: -99 } })).toEqual([1, 4, 2, 3]);
});

const palette = ['123', 'f00', '0f08'].map(parseColor);
const indices = (...row) => ({ cels: [(x) => indexPixel(row[x], 0)] });

test('indices are looked up, and only a background shows the transparent one', () => {
  const look = (layers) =>
    [...flatten(pictureOf(layers, { palette, indexed: { transparent: 0 } }), 1).pixels].map(formatColor);
  expect(look([indices(0, 2)])).toEqual(['#00000000', '#00ff0088']);
  expect(look([indices(1, 1), indices(0, 2)])).toEqual(['#ff0000', '#778800']);
  expect(look([{ ...indices(0, 1), background: true }])).toEqual(['#112233', '#ff0000']);
});

test('the screen follows the palette though no pixel changes', () => {
  const picture = pictureOf([indices(1, 1)], { palette, indexed: { transparent: 0 } });
  const buffer = new FrameBuffer(2, 1);
  const screen = new Screen(buffer);
  for (const each of [picture, { ...picture, palette: palette.with(1, parseColor('00f')) }])
    screen.show({ size: SIZE, stack: stackOf(each, 1), view: { x: 0, y: 0, scale: 1 } });
  expect(formatColor(buffer.pixels[0])).toBe('#0000ff');
});
