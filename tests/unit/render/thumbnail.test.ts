import { expect, test } from 'vitest';
import { rgba } from '../../../src/pixels/color.js';
import { flatten, stackOf } from '../../../src/render/composite.js';
import { thumbnail } from '../../../src/render/thumbnail.js';
import { layeredPicture } from '../../support/layered-picture.js';

test('a thumbnail with room for every pixel is the flattened picture', () => {
  const picture = layeredPicture({ width: 70, height: 9 }, [
    { cels: [(x, y) => rgba(x, y, 9, 1 + 3 * x)] },
    { cels: [(x) => rgba(9, 200, x, 99)], blend: 'screen', opacity: 200 },
  ]);
  expect(thumbnail(picture, stackOf(picture, 1), 70).pixels).toEqual(flatten(picture, 1).pixels);
});

test.each([0, 1, 2, 3])(
  'a thin line at x = %i keeps its colour in a thumbnail of a quarter the size',
  (at) => {
    const picture = layeredPicture({ width: 8, height: 4 }, [
      { cels: [(x) => (x === at ? rgba(200, 10, 0) : 0)] },
    ]);
    expect([...thumbnail(picture, stackOf(picture, 1), 2).pixels]).toEqual([rgba(200, 10, 0, 64), 0]);
  },
);
