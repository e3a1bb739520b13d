import fc from 'fast-check';
import { expect, test } from 'vitest';
import { draw, rasterize } from '../../../src/index.js';
import { over } from '../../../src/pixels/blend.js';
import { parseColor } from '../../../src/pixels/color.js';
import { FrameBuffer } from '../../../src/pixels/frame-buffer.js';
import { catalogue } from '../../../src/raster/catalogue.js';
import { blendAt } from '../../../src/raster/runs/blend.js';
import { circle, clips, ellipse, inBox, line, optionsOf, shapesOf, whole, wholeLines } from './shapes.js';

/** Every colour differs, and there are opaque, faint and clear ones. */
function backdrop(width = 23, height = 19) {
  const image = new FrameBuffer(width, height);
  image.pixels.forEach((_, i) => (image.pixels[i] = Math.imul(i + 1, 0x9e3779b1) | (i % 3 ? 0xff000000 : 0)));
  image.pixels.fill(0, 0, 2 * width);
  return image;
}

/** Compares `draw` with the textbook version's pixels, blended one at a time. */
function expectSameAsTextbook(shape, id, options, blank = backdrop) {
  const [image, expected] = [blank(), blank()];
  draw(image, shape, id, options);
  const clip = options.clip ?? { x: 0, y: 0, width: image.width, height: image.height };
  for (const { x, y, coverage } of rasterize(shape, id, { ...options, clip })) {
    expected.setPixel(
      x,
      y,
      over(expected.getPixel(x, y), parseColor(options.color), Math.round(coverage * 255)),
    );
  }
  expect(
    image.pixels.findIndex((color, i) => color !== expected.pixels[i]),
    JSON.stringify(shape),
  ).toBe(-1);
}

const GROUNDS = {
  mixed: (color) => color,
  opaque: (color) => color | 0xff000000,
  'own hue': (color, at) => (at % 5 ? (color & 0xff000000) | 0xc8f010 : color & 0xffffff),
};

const colors = fc.constantFrom('#e94', '#10f0c8', '#3366cc80');

test.each(catalogue)('draw blends the pixels of a $kind by $id', (algorithm) => {
  fc.assert(
    fc.property(shapesOf(algorithm.kind, 14), optionsOf(algorithm), colors, (shape, options, color) =>
      expectSameAsTextbook(shape, algorithm.id, { ...options, color }),
    ),
    { numRuns: 8 },
  );
});

test.each([
  ['bresenham', 'line'],
  ['wu', 'line'],
  ['midpoint', 'circle'],
  ['midpoint', 'ellipse'],
])('the fast twin of the %s %s equals the textbook version', (id, kind) => {
  const options = fc.record({ color: colors, clip: clips(20) }, { requiredKeys: ['color'] });
  fc.assert(
    fc.property(shapesOf(kind, 30), options, (shape, given) => expectSameAsTextbook(shape, id, given)),
    { numRuns: 600 },
  );
});

test.each(['bresenham', 'wu'])('the fast %s line is right from a million pixels away', (id) => {
  fc.assert(
    fc.property(wholeLines(999_900), ({ x0, y0 }) =>
      expectSameAsTextbook(line(x0, y0, 21 - x0, 16 - y0), id, { color: '#f00' }),
    ),
  );
});

test.each(['bresenham', 'wu'])(
  'the fast %s line is right between whole ends, on mixed ground, on opaque, and on its own hue',
  (id) => {
    const at = whole(1, 62);
    fc.assert(
      fc.property(at, at, at, at, fc.constantFrom(...Object.keys(GROUNDS)), (x0, y0, x1, y1, ground) =>
        expectSameAsTextbook(line(x0, y0, x1, y1), id, { color: '#10f0c8' }, () => {
          const image = backdrop(64, 64);
          image.pixels.set(image.pixels.map(GROUNDS[ground]));
          return image;
        }),
      ),
      {
        numRuns: 300,
        examples: [
          [5, 5, 5, 5, 'opaque'],
          [5, 5, 6, 4, 'opaque'],
          [1, 1, 11, 2, 'opaque'],
        ],
      },
    );
  },
);

test('the fast circles and ellipses are right in every small box, and at the largest size they take', () => {
  const blank = () => new FrameBuffer(32, 32);
  for (let width = 1; width <= 32; width++) {
    expectSameAsTextbook(
      circle((width - 1) / 2, (width - 1) / 2, (width - 1) / 2),
      'midpoint',
      { color: '#f00' },
      blank,
    );
    for (let height = 1; height <= 32; height++)
      expectSameAsTextbook(inBox(width, height), 'midpoint', { color: '#f00' }, blank);
  }
  for (let r = 16; r < 80; r += 0.5)
    expectSameAsTextbook(circle(r, r, r), 'midpoint', { color: '#f00' }, () => new FrameBuffer(160, 160));
  for (const shape of [
    circle(-2820, -2820, 4000),
    ellipse(-3990, 9.5, 4000, 3999.5),
    ellipse(-3990, 9, 4000, 7),
  ]) {
    expectSameAsTextbook(shape, 'midpoint', { color: '#f00' });
  }
});

test('the whole-number blend rounds as `over` does, at every level and coverage', () => {
  const pixel = new Int32Array(1);
  const wrong = [];
  for (const color of [0xff00ff01, 0xffff7f80, 0x81fe00ff]) {
    for (let i = 0; i < 256 * 256; i++) {
      const [level, coverage] = [i >> 8, i & 255];
      const hues = [0, 0x8a13f0, color & 0xffffff];
      for (const ground of [0xff000000 + 0x010101 * level, ...hues.map((hue) => level * 2 ** 24 + hue)]) {
        pixel[0] = ground;
        blendAt(pixel, 0, color | 0, coverage);
        if (pixel[0] >>> 0 !== over(ground, color, coverage)) wrong.push([color, ground, coverage]);
      }
    }
  }
  expect(wrong).toEqual([]);
});

test('half-transparent ink is as light on a mirror axis as anywhere', () => {
  const image = new FrameBuffer(9, 9);
  draw(image, circle(4, 4, 4), 'midpoint', { color: '#ff000080' });
  expect(new Set(image.pixels)).toEqual(new Set([0, 0x800000ff]));
});

test('a pixel half covered by black on white is mid-grey', () => {
  const image = { width: 1, height: 2, data: new Uint8ClampedArray(8).fill(255) };
  draw(image, line(0, 0.5, 3, 0.5), 'wu', { color: '#000' });
  expect([...image.data]).toEqual([127, 127, 127, 255, 127, 127, 127, 255]);
});

test('draw refuses what is wrong, names it, and leaves the image alone', () => {
  const image = new FrameBuffer(4, 4);
  const color = '#f00';
  expect(() => draw(image, line(0, 0, NaN, 3), 'bresenham', { color })).toThrow(/^x1 must/);
  expect(() => draw(image, line(0, 0, 2e6, 3), 'wu', { color })).toThrow(/^x1 must/);
  expect(() => draw(image, circle(1, 1, -1), 'midpoint', { color })).toThrow(/^r must/);
  expect(() => draw(image, circle(1, 1, 1), 'midpoint', { color, form: 'odd' })).toThrow(/^form must/);
  expect(() => draw(image, line(0, 0, 3, 3), 'bresenham', { color: 'red' })).toThrow(/^color must/);
  expect(() => draw(image, line(0, 0, 3, 3), 'bresenham', undefined)).toThrow(/^color must/);
  expect(() => draw(image, line(0, 0, 3, 3), 'nearest', { color })).toThrow(/Unknown line algorithm/);
  expect(() => draw({ ...image, height: 5 }, line(0, 0, 3, 3), 'wu', { color })).toThrow(/^data must/);
  expect(image.pixels.every((pixel) => pixel === 0)).toBe(true);
});

test('an image whose bytes start at an odd place is drawn on like any other', () => {
  const data = new Uint8ClampedArray(new ArrayBuffer(9), 1, 8);
  draw({ width: 2, height: 1, data }, { kind: 'line', x0: 1, y0: 0, x1: 1, y1: 0 }, 'bresenham', {
    color: '#f00',
  });
  expect([...data]).toEqual([0, 0, 0, 0, 255, 0, 0, 255]);
});
