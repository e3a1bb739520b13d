import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rgba } from '../../../src/pixels/color.js';
import { FrameBuffer } from '../../../src/pixels/frame-buffer.js';
import { solidSurface, surfacePixel, writeSurface } from '../../../src/pixels/surface.js';
import { ReferenceScreen } from '../../../src/render/reference-screen.js';
import { Screen } from '../../../src/render/screen.js';
import { pinchView } from '../../../src/render/view.js';

const size = { width: 301, height: 203 };
const sheetOf = (surface) => ({ surface, opacity: 255, blend: 'normal' });
const offset = fc.integer({ min: -90, max: 60 });
const view = fc.record({ x: offset, y: offset, scale: fc.constantFrom(1 / 3, 1 / 2, 1, 3, 8) });

function filled(width, height, colorAt) {
  const image = new FrameBuffer(width, height);
  image.pixels.forEach((_, at) => (image.pixels[at] = colorAt(at % width, Math.floor(at / width))));
  return image;
}

test("each device pixel shows the picture's pixel under its middle", () => {
  const surface = writeSurface(
    solidSurface(size),
    filled(301, 203, (x, y) => rgba(x & 255, y, x >> 8)),
  );
  const property = fc.property(view, (view) => {
    const buffer = new FrameBuffer(120, 90);
    new Screen(buffer).show({ size, stack: [sheetOf(surface)], view, grid: false, tiled: false });
    const under = (at, origin, side) => {
      const pixel = Math.floor((at + 0.5 - origin) / view.scale + 1e-9);
      return (at - origin) / view.scale < side ? Math.min(pixel, side - 1) : -1;
    };
    const expected = filled(120, 90, (x, y) =>
      surfacePixel(surface, under(x, view.x, 301), under(y, view.y, 203)),
    );
    return buffer.pixels.every((color, at) => color === expected.pixels[at]);
  });
  fc.assert(property, { numRuns: 40 });
});

test('the checkerboard has the colours and the squares that it is given, with references or without', () => {
  const [red, blue] = [rgba(255, 0, 0), rgba(0, 0, 255)];
  const scene = { size, stack: [sheetOf(solidSurface(size))], view: { x: 0, y: 0, scale: 1 } };
  for (const Kind of [Screen, ReferenceScreen]) {
    const buffer = new FrameBuffer(5, 3);
    new Kind(buffer, { colors: [red, blue], side: 2 }).show({ ...scene, grid: false, tiled: false });
    const letters = [...buffer.pixels].map((color) => ({ [red]: 'r', [blue]: 'b' })[color]);
    expect(letters.join('')).toBe('rrbbr' + 'rrbbr' + 'bbrrb');
  }
});

test('a screen that redraws only what changed ends as a fresh one begins', () => {
  const dab = fc.record({
    x: fc.nat(130),
    y: fc.nat(100),
    side: fc.integer({ min: 1, max: 90 }),
    color: fc.nat(2 ** 32 - 1),
  });
  const property = fc.property(
    view,
    fc.boolean(),
    fc.array(fc.oneof(dab, dab, view), { maxLength: 8 }),
    (view, tiled, events) => {
      const [kept, fresh] = [new FrameBuffer(120, 90), new FrameBuffer(120, 90)];
      const screen = new Screen(kept);
      const surfaces = [solidSurface(size), solidSurface(size)];
      const scene = () => ({ size, stack: surfaces.map(sheetOf), view, grid: true, tiled });
      screen.show(scene());
      for (const event of events) {
        if (event.scale) view = event;
        else
          surfaces[event.x % 2] = writeSurface(
            surfaces[event.x % 2],
            filled(event.side, 9, () => event.color),
            event,
          );
        screen.show(scene());
      }
      new Screen(fresh).show(scene());
      return kept.pixels.every((color, at) => color === fresh.pixels[at]);
    },
  );
  fc.assert(property, { numRuns: 60 });
});

test('a pinch keeps the point between the fingers under them', () => {
  const from = [
    { x: 90, y: 100 },
    { x: 110, y: 100 },
  ];
  const to = [
    { x: 180, y: 50 },
    { x: 220, y: 50 },
  ];
  // The picture's point (25, 20) was at (100, 100), and must be at (200, 50).
  expect(pinchView({ x: 0, y: 20, scale: 4 }, from, to)).toEqual({ x: 0, y: -110, scale: 8 });
});
