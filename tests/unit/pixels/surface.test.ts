import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FrameBuffer } from '../../../src/pixels/frame-buffer.js';
import { diffSurfaces, patchSurface } from '../../../src/pixels/patch.js';
import { readSurface, solidSurface, writeSurface } from '../../../src/pixels/surface.js';

const size = { width: 150, height: 70 };
const blocks = fc.array(
  fc.record({
    x: fc.integer({ min: -20, max: 160 }),
    y: fc.integer({ min: -20, max: 80 }),
    width: fc.integer({ min: 1, max: 140 }),
    height: fc.integer({ min: 1, max: 70 }),
    colors: fc.array(fc.constantFrom(0, 0xff0000ff, 0x80123456), { minLength: 1, maxLength: 7 }),
  }),
  { maxLength: 4 },
);

function paint(surface, list, plain = new FrameBuffer(size.width, size.height)) {
  for (const { x, y, width, height, colors } of list) {
    const block = new FrameBuffer(width, height);
    for (let at = 0; at < width * height; at++) {
      block.pixels[at] = colors[at % colors.length];
      plain.setPixel(x + (at % width), y + Math.floor(at / width), block.pixels[at]);
    }
    surface = writeSurface(surface, block, { x, y });
  }
  return surface;
}

const same = (a, b) => Buffer.from(a.data).equals(Buffer.from(b.data));

test('a tiled surface holds what a plain buffer holds', () => {
  fc.assert(
    fc.property(blocks, (list) => {
      const plain = new FrameBuffer(size.width, size.height);
      return same(readSurface(paint(solidSurface(size), list, plain)), plain);
    }),
  );
});

test('a patch turns one surface into the other', () => {
  fc.assert(
    fc.property(blocks, blocks, (first, second) => {
      const from = paint(solidSurface(size), first);
      const to = paint(from, second);
      return same(readSurface(patchSurface(from, diffSurfaces(from, to))), readSurface(to));
    }),
  );
});

test('a patch that reaches outside its surface is refused', () => {
  expect(() => patchSurface(solidSurface(size), Uint32Array.of(9 << 16, 0))).toThrow(/damaged/);
});
