// Every expected colour here comes from outside the project. Each table says from where.
import { describe, expect, test } from 'vitest';
import { newLayer, newPicture, withCel } from '../../../src/document/picture.js';
import { blendModes } from '../../../src/pixels/blend.js';
import { formatColor, parseColor } from '../../../src/pixels/color.js';
import { solidSurface, surfaceFrom } from '../../../src/pixels/surface.js';
import { flatten } from '../../../src/render/composite.js';
import { imageOf } from '../../support/drawing.js';

const SIZE = { width: 2, height: 1 };

/** Tiles of one colour are blended by other code than tiles of pixels. */
const CELS = {
  'one colour': (color) => solidSurface(SIZE, color),
  pixels: (color) => surfaceFrom(imageOf(2, 1, (x) => (x === 0 ? color : 0x01020304))),
};

/** ImageMagick 6.9, `-compose` with the operator of the same name (Over for normal, LinearDodge for addition). */
const PAIRS = ['28c864 b43cdc', '7f80f0 1ee10a', '00ff33 ff0033'];
const ON_OPAQUE = {
  normal: 'b43cdc 1ee10a ff0033',
  multiply: '1c2f56 0f7109 00000a',
  screen: 'c0d5ea 8ef0f1 ffff5c',
  overlay: '38abad 1ee1e2 00ff14',
  darken: '283c64 1e800a 000033',
  lighten: 'b4c8dc 7fe1f0 ffff33',
  addition: 'dcffff 9dfffa ffff66',
  difference: '8c8c78 6161e6 ffff00',
};

/** Skia's canvas, and for the last three ImageMagick's Exclusion, MinusSrc and DivideSrc. */
const NEAR_ON_OPAQUE = {
  ...ON_OPAQUE,
  'color-dodge': '88ffff 90fffa 00ff40',
  'color-burn': '00154b 006f00 00ff00',
  'hard-light': '815ed4 1ee113 ff0015',
  'soft-light': '41b18f 4ea8e3 00ff1b',
  hue: 'cf57f7 51b746 ff6d8a',
  saturation: '28c864 7d7eff 00ff33',
  color: 'cf57f7 1bde07 ff6d8a',
  luminosity: '0dad49 8283f3 00861b',
  exclusion: 'a3a593 7f7fe7 ffff51',
  subtract: '008c00 6100e6 00ff00',
  divide: '38ff73 ff91ff 00ffff',
};

/**
 * b43cdc66 on 28c86499, worked in real numbers by Aseprite's steps: lay on the source normally, and the blended colour
 * normally; go from the first result to the second by αb, and from there to the second again by αb·αs.
 */
const ON_TRANSLUCENT = {
  normal: '727ea3c2',
  multiply: '3a7a72c2',
  screen: '76b6a8c2',
  overlay: '44a792c2',
  darken: '3e7e77c2',
  lighten: '72b2a3c2',
  addition: '80c6b0c2',
  difference: '639c7fc2',
};

/** We round to 8 bits between steps and the sources do not, so a channel may be one level off. Alpha may not. */
function expectNear(result, wanted) {
  const [ours, theirs] = [result, wanted].map((hex) => Buffer.from(hex, 'hex'));
  const near = ours[3] === theirs[3] && [0, 1, 2].every((at) => Math.abs(ours[at] - theirs[at]) <= 1);
  expect(near, `${result} is not ${wanted}`).toBe(true);
}

describe.each(Object.keys(CELS))('in cels of %s', (kind) => {
  /** The colour that these layers, bottom first, give. */
  function flat(...layers) {
    const picture = layers.reduce(
      (picture, { color }, at) =>
        withCel(picture, { layerId: at + 1, frameId: 1 }, CELS[kind](parseColor(color))),
      {
        ...newPicture(SIZE),
        layers: layers.map(({ blend = 'normal', opacity = 255, visible = true }, at) => ({
          ...newLayer(at + 1),
          blend,
          opacity,
          visible,
        })),
      },
    );
    return formatColor(flatten(picture, 1).pixels[0]).slice(1);
  }

  test.each(Object.keys(ON_OPAQUE))('%s on an opaque layer gives what ImageMagick gives', (blend) => {
    const results = PAIRS.map((pair) => pair.split(' ')).map(([below, color]) =>
      flat({ color: below }, { color, blend }),
    );
    expect(results.join(' ')).toBe(ON_OPAQUE[blend]);
  });

  test.each(blendModes)('%s on an opaque layer is within one level of another program', (blend) => {
    PAIRS.forEach((pair, at) => {
      const [below, color] = pair.split(' ');
      expectNear(flat({ color: below }, { color, blend }), NEAR_ON_OPAQUE[blend].split(' ')[at]);
    });
  });

  test.each(Object.keys(ON_TRANSLUCENT))(
    '%s on a translucent layer is within one level of Aseprite’s formula',
    (blend) => {
      for (const above of [{ color: 'b43cdc66' }, { color: 'b43cdc', opacity: 0x66 }])
        expectNear(flat({ color: '28c86499' }, { ...above, blend }), ON_TRANSLUCENT[blend]);
    },
  );

  test.each(blendModes)('%s on nothing leaves the colour as it is', (blend) => {
    expect(flat({ color: '0000' }, { color: 'b43cdc', opacity: 0x66, blend })).toBe('b43cdc66');
  });

  // Pillow 9.4's `alpha_composite` and ImageMagick's Over agree on these.
  test.each([
    ['b43cdc66', '28c864', '609094'],
    ['b43cdc66', '28c86499', '727ea3c2'],
    ['b43cdccc', '28c86433', 'ad43d6d6'],
    ['b43cdc11', '28c864cc', '33bd6ecf'],
    ['b43cdc01', '28c86401', '6e82a002'],
    ['b43cdc', '28c86499', 'b43cdc'],
  ])('%s over %s is %s', (above, below, expected) => {
    expect(flat({ color: below }, { color: above })).toBe(expected);
  });

  test('a layer’s opacity multiplies the alpha of its pixels', () => {
    // 0xcc · 0x55 / 0xff is 0x44, and 0xaa · 0x99 / 0xff is 0x66.
    expect(flat({ color: 'b43cdccc', opacity: 0x55 })).toBe('b43cdc44');
    expect(flat({ color: '28c86499' }, { color: 'b43cdcaa', opacity: 0x99 })).toBe('727ea3c2');
  });

  test('visible layers are blended from the bottom up, as ImageMagick blends them one by one', () => {
    const result = flat(
      { color: '28c864' },
      { color: 'b43cdc', opacity: 0x66, blend: 'multiply' },
      { color: 'ff0000', visible: false },
      { color: 'f0a01433' },
      { color: '1ee10a99', blend: 'screen' },
    );
    expectNear(result, '59ca54');
  });
});
