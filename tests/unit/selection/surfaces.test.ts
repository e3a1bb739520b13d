import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BitMask } from '../../../src/pixels/bit-mask.js';
import { BLACK, WHITE } from '../../../src/pixels/color.js';
import { FrameBuffer } from '../../../src/pixels/frame-buffer.js';
import {
  flipHorizontally,
  flipVertically,
  reframe,
  resample,
  scaleAndTurn,
  turn,
} from '../../../src/pixels/resample.js';
import { contains } from '../../../src/pixels/rect.js';
import { rimOf } from '../../../src/pixels/rim.js';
import { readSurface, solidSurface, writeSurface } from '../../../src/pixels/surface.js';
import { contentBounds, detailedShare } from '../../../src/pixels/survey.js';
import { finish } from '../../../src/pixels/work.js';
import { antsOf, tracedArea } from '../../../src/render/ants.js';

const between = (min, max) => fc.integer({ min, max });
const side = fc.oneof(between(1, 150), fc.constantFrom(64, 128));
const box = fc.record({ x: between(-70, 140), y: between(-70, 140), width: side, height: side });
const RUNS = { numRuns: 40 };

function imageOf(width, height, colorAt) {
  const image = new FrameBuffer(width, height);
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) image.setPixel(x, y, colorAt(x, y));
  return image;
}

const speckle = (x, y) => ((x * 7 + y * y * 13 + x * y) % 5 === 0 ? 0 : BLACK + x + 256 * y);

/** One-colour tiles, whose colour runs on past the edge, with a speckled patch. */
const surfaces = fc
  .tuple(side, side, fc.constantFrom(0, WHITE), box)
  .map(([width, height, color, patch]) =>
    writeSurface(solidSurface({ width, height }, color), imageOf(patch.width, patch.height, speckle), patch),
  );

function expectPixels(surface, width, height, colorAt) {
  expect([surface.width, surface.height]).toEqual([width, height]);
  const expected = imageOf(width, height, colorAt).pixels;
  expect(readSurface(surface).pixels.findIndex((color, at) => color !== expected[at])).toBe(-1);
}

test('flips and quarter turns put every pixel where the index formula does', () => {
  fc.assert(
    fc.property(surfaces, (surface) => {
      const { width: w, height: h } = surface;
      const image = readSurface(surface);
      const after = (reorient) => finish(resample(surface, reorient(surface)));
      expectPixels(after(flipHorizontally), w, h, (x, y) => image.getPixel(w - 1 - x, y));
      expectPixels(after(flipVertically), w, h, (x, y) => image.getPixel(x, h - 1 - y));
      expectPixels(after(turn(90)), h, w, (x, y) => image.getPixel(y, h - 1 - x));
      expectPixels(after(turn(-90)), h, w, (x, y) => image.getPixel(w - 1 - y, x));
      expectPixels(after(turn(180)), w, h, (x, y) => image.getPixel(w - 1 - x, h - 1 - y));
    }),
    RUNS,
  );
});

test('scaling takes the pixel under each centre, as whole-number arithmetic finds it', () => {
  fc.assert(
    fc.property(surfaces, side, side, (surface, width, height) => {
      const image = readSurface(surface);
      const under = (at, from, to) => Math.floor(((2 * at + 1) * from) / (2 * to));
      expectPixels(
        finish(resample(surface, scaleAndTurn(surface, { width, height }))),
        width,
        height,
        (x, y) => image.getPixel(under(x, surface.width, width), under(y, surface.height, height)),
      );
    }),
    RUNS,
  );
});

test('a turn by any angle keeps the area and cuts off no corner', () => {
  const plank = solidSurface({ width: 100, height: 40 }, WHITE);
  for (const degrees of [1, 30, 45, 77, 135, 200]) {
    const { pixels } = readSurface(finish(resample(plank, turn(degrees)(plank))));
    expect(Math.abs(pixels.filter(Boolean).length - 4000)).toBeLessThan(60);
  }
});

test('a new frame shows the old pixels in place and nothing from past their edge', () => {
  const aligned = box.map((area) => ({ ...area, x: area.x & ~63, y: area.y & ~63 }));
  fc.assert(
    fc.property(surfaces, fc.oneof(box, aligned), (surface, area) => {
      const image = readSurface(surface);
      expectPixels(finish(reframe(surface, area)), area.width, area.height, (x, y) =>
        image.getPixel(area.x + x, area.y + y),
      );
    }),
    RUNS,
  );
});

test('a plain picture of the largest size stays one-colour tiles when turned, scaled or cropped', () => {
  const plain = solidSurface({ width: 8192, height: 8191 }, WHITE);
  expect(detailedShare(finish(resample(plain, turn(90)(plain))))).toBe(0);
  expect(detailedShare(finish(resample(plain, scaleAndTurn(plain, { width: 5000, height: 777 }))))).toBe(0);
  expect(detailedShare(finish(reframe(plain, { x: 3, y: 5, width: 8000, height: 8000 })))).toBe(0);
});

test('the rim is the pixels with a neighbour on the other side, across tiles too', () => {
  fc.assert(
    fc.property(surfaces, fc.boolean(), fc.boolean(), (surface, inside, corners) => {
      const image = readSurface(surface);
      const ours = (x, y) => (image.getPixel(x, y) !== 0) === inside;
      const steps = [-1, 0, 1]
        .flatMap((dx) => [-1, 0, 1].map((dy) => [dx, dy]))
        .filter(([dx, dy]) => corners || !dx || !dy);
      expectPixels(finish(rimOf(surface, { inside, corners })), surface.width, surface.height, (x, y) =>
        ours(x, y) && steps.some(([dx, dy]) => !ours(x + dx, y + dy)) ? WHITE : 0,
      );
    }),
    RUNS,
  );
});

test('the content’s box touches the outermost pixels', () => {
  fc.assert(
    fc.property(surfaces, (surface) => {
      const places = [...readSurface(surface).pixels.entries()].filter(
        ([, color]) => color && color !== WHITE,
      );
      const xs = places.map(([at]) => at % surface.width);
      const ys = places.map(([at]) => Math.floor(at / surface.width));
      const [x, y] = [Math.min(...xs), Math.min(...ys)];
      const expected = { x, y, width: Math.max(...xs) - x + 1, height: Math.max(...ys) - y + 1 };
      expect(contentBounds(surface, WHITE)).toEqual(places.length ? expected : undefined);
    }),
    RUNS,
  );
});

test('a bit mask holds just the spans it was given', () => {
  fc.assert(
    fc.property(side, side, fc.array(box, { maxLength: 4 }), (width, height, boxes) => {
      const mask = new BitMask({ width, height });
      for (const b of boxes) for (let y = b.y; y < b.y + b.height; y++) mask.span(b.x, b.x + b.width - 1, y);
      expectPixels(mask.surface(), width, height, (x, y) =>
        boxes.some((b) => x >= b.x && y >= b.y && x < b.x + b.width && y < b.y + b.height) ? WHITE : 0,
      );
    }),
    RUNS,
  );
});

test('the ants run between selected and unselected pixels, and nowhere else', () => {
  fc.assert(
    fc.property(surfaces, box, (mask, seen) => {
      const area = tracedArea(mask, seen);
      fc.pre(area !== undefined);
      const whole = readSurface(mask);
      const image = imageOf(mask.width, mask.height, (x, y) =>
        contains(area, x, y) ? whole.getPixel(x, y) : 0,
      );
      const { path, block } = antsOf(mask, area);
      fc.pre(block === 1);
      const drawn = [];
      for (const [, x, y, way, end] of path.matchAll(/M(\d+) (\d+)([HV])(\d+)/g)) {
        for (let at = Number(way === 'H' ? x : y); at < Number(end); at++)
          drawn.push(way === 'H' ? `H${at},${y}` : `V${x},${at}`);
      }
      const expected = [];
      for (let y = 0; y <= mask.height; y++) {
        for (let x = 0; x <= mask.width; x++) {
          if (!image.getPixel(x, y) !== !image.getPixel(x, y - 1)) expected.push(`H${x},${y}`);
          if (!image.getPixel(x, y) !== !image.getPixel(x - 1, y)) expected.push(`V${x},${y}`);
        }
      }
      expect(drawn.sort().join()).toBe(expected.sort().join());
    }),
    RUNS,
  );
});

test('the ants of a noisy selection are coarsened to a number that can be drawn, and are exact close up', () => {
  const size = { width: 1024, height: 1024 };
  const noise = imageOf(1024, 1024, (x, y) =>
    Math.imul(x * 1031 + y, x ^ (y * 2654435761)) & 0x400 ? WHITE : 0,
  );
  const mask = writeSurface(solidSurface(size), noise);
  const far = antsOf(mask, tracedArea(mask, { x: 0, y: 0, ...size }));
  expect(far.block).toBeGreaterThan(1);
  expect(far.runs).toBeLessThanOrEqual(16_000);
  expect(antsOf(mask, tracedArea(mask, { x: 260, y: 260, width: 136, height: 82 })).block).toBe(1);
});
