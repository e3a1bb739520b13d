import { expect, test } from 'vitest';
import { indexPixel } from '../../../src/document/color/indexed.js';
import { newLayer } from '../../../src/document/picture.js';
import { onionSkin } from '../../../src/editor/view/onion-skin.js';
import { shownStack, showOnionSkin } from '../../../src/editor/view/shown-stack.js';
import { BLACK, TRANSPARENT, WHITE } from '../../../src/pixels/color.js';
import { colorAt } from '../../../src/render/composite.js';
import { layeredPicture } from '../../support/layered-picture.js';
import { memoryEditor } from '../../support/memory-editor.js';

const SIZE = { width: 8, height: 8 };
const dots = (ink, ground = () => TRANSPARENT) =>
  [0, 1].map((at) => (x, y) => (x === at && y === 0 ? ink : ground(x, y)));
const holed = (x, y) => (x === 7 && y === 7 ? TRANSPARENT : WHITE);
const halfSky = (_, y) => (y < 5 ? WHITE : TRANSPARENT);

test.each([
  ['a background with one clear pixel', [{ cels: [holed, holed] }, { cels: dots(BLACK) }], {}],
  ['the same, drawn on directly', [{ cels: dots(BLACK, holed) }], {}],
  ['a sky that fills the upper part', [{ cels: [halfSky, halfSky] }, { cels: dots(BLACK) }], {}],
  [
    'a background in a group, above a hidden one',
    [{ cels: dots(BLACK), parent: 10 }, { cels: [holed, holed], parent: 11 }, { cels: dots(BLACK) }],
    {
      groups: [
        { ...newLayer(10), visible: false },
        { ...newLayer(11), isolated: true },
      ],
    },
  ],
  [
    'an indexed background of the transparent entry',
    [{ cels: [undefined, undefined], background: true }, { cels: dots(indexPixel(1, 0)) }],
    { palette: [WHITE, BLACK], indexed: { transparent: 0 } },
  ],
])('the onion skin shows over %s', (_, layers, rest) => {
  const editor = memoryEditor({ ...layeredPicture(SIZE, layers), ...rest });
  showOnionSkin(editor).value = true;
  const [own, ghost, bare] = [0, 1, 2].map((x) => colorAt(shownStack(editor, onionSkin(editor).value), x, 0));
  expect([own === WHITE, ghost === WHITE, bare]).toEqual([false, false, WHITE]);
});
