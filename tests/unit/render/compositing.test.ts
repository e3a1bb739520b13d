import fc from 'fast-check';
import { test } from 'vitest';
import { blend, blendModes, blendPixels } from '../../../src/pixels/blend.js';
import { FrameBuffer } from '../../../src/pixels/frame-buffer.js';
import { solidSurface, surfacePixel, writeSurface } from '../../../src/pixels/surface.js';
import { Screen } from '../../../src/render/screen.js';
import { thumbnail } from '../../../src/render/thumbnail.js';

const color = fc.oneof(fc.constantFrom(0, 0xff102030, 0x00ffffff), fc.noBias(fc.nat(2 ** 32 - 1)));
const opacity = fc.oneof(fc.constant(255), fc.nat(255));
const size = { width: 200, height: 131 };

function dabbed(surface, { x, y, side, color }) {
  const image = new FrameBuffer(side, side);
  image.pixels.fill(color);
  return writeSurface(surface, image, { x, y });
}

const dab = fc.record({
  x: fc.integer({ min: -64, max: 190 }),
  y: fc.integer({ min: -64, max: 120 }),
  side: fc.integer({ min: 1, max: 200 }),
  color,
});
const sheet = fc.record({
  surface: fc.array(dab, { maxLength: 3 }).map((dabs) => dabs.reduce(dabbed, solidSurface(size))),
  opacity,
  blend: fc.constantFrom('normal', 'normal', 'multiply'),
});

test('blending many pixels at once gives what blending each gives', () => {
  const pairs = fc.array(fc.tuple(color, color), { minLength: 200, maxLength: 200 });
  const property = fc.property(
    pairs,
    opacity,
    fc.constantFrom('normal', 'normal', ...blendModes),
    (pairs, opacity, mode) => {
      const [below, above] = [0, 1].map((side) => Uint32Array.from(pairs, (pair) => pair[side]));
      blendPixels(below, above, opacity, mode);
      return pairs.every(([b, s], at) => below[at] === (s === 0 ? b : blend(b, s, opacity, mode)));
    },
  );
  fc.assert(property, { numRuns: 500 });
});

test('the screen shows a stack of sheets blended from the bottom up, also when zoomed out', () => {
  const paper = { surface: solidSurface(size, 0xffffffff), opacity: 255, blend: 'normal' };
  const property = fc.property(fc.array(sheet, { maxLength: 4 }), fc.constantFrom(1, 3), (above, stride) => {
    const stack = [
      { ...paper, surface: dabbed(paper.surface, { x: 9, y: 9, side: 9, color: 0xff0000ff }) },
      ...above,
    ];
    const buffer = new FrameBuffer(66, 43);
    new Screen(buffer).show({
      size,
      stack,
      view: { x: 0, y: 0, scale: 1 / stride },
      grid: false,
      tiled: false,
    });
    return buffer.pixels.every((shown, at) => {
      const [x, y] = [at % 66, Math.floor(at / 66)].map((device) => device * stride + (stride >> 1));
      return (
        shown ===
        stack.reduce((below, s) => blend(below, surfacePixel(s.surface, x, y), s.opacity, s.blend), 0)
      );
    });
  });
  fc.assert(property, { numRuns: 40 });
});

test('a thumbnail made from an earlier one equals a fresh one', () => {
  const property = fc.property(sheet, dab, dab, fc.constantFrom(30, 64), (base, first, second, side) => {
    const before = [{ ...base, surface: dabbed(base.surface, { ...first, x: 5, y: 5, color: 0xff0000ff }) }];
    const after = [{ ...base, surface: dabbed(before[0].surface, second) }];
    const earlier = { stack: before, image: thumbnail(size, before, side) };
    const fresh = thumbnail(size, after, side).pixels;
    return thumbnail(size, after, side, earlier).pixels.every((pixel, at) => pixel === fresh[at]);
  });
  fc.assert(property, { numRuns: 40 });
});
