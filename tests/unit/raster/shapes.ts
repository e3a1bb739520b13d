// Shapes to test with, and ways to compare their pixels.
import fc from 'fast-check';
import type { Algorithm } from '../../../src/raster/algorithm.js';
import type { OptionSpec } from '../../../src/raster/option.js';
import type { Pixel } from '../../../src/raster/results.js';
import type { Circle, Ellipse, Line, Primitive } from '../../../src/raster/shape.js';

export const line = (x0: number, y0: number, x1: number, y1: number): Line => ({
  kind: 'line',
  x0,
  y0,
  x1,
  y1,
});
export const circle = (cx: number, cy: number, r: number): Circle => ({ kind: 'circle', cx, cy, r });
export const ellipse = (cx: number, cy: number, rx: number, ry: number): Ellipse => ({
  kind: 'ellipse',
  cx,
  cy,
  rx,
  ry,
});

/** The ellipse that fills a box whose first pixel is (0, 0). */
export const inBox = (width: number, height: number): Ellipse =>
  ellipse((width - 1) / 2, (height - 1) / 2, (width - 1) / 2, (height - 1) / 2);

/** A circle about the origin, or about (½, ½) if its diameter is even. */
export const centred = (r: number): Circle => circle(r % 1, r % 1, r);

export const whole = (min: number, max: number) => fc.integer({ min, max });

/** Whole numbers, halves and 64ths, which all add exactly. */
export const fractional = (min: number, max: number) =>
  fc.oneof(...[1, 2, 64].map((parts) => whole(min * parts, max * parts).map((value) => value / parts)));

export const wholeLines = (reach: number) =>
  fc.tuple(...[0, 1, 2, 3].map(() => whole(-reach, reach))).map(([a, b, c, d]) => line(a, b, c, d));

export function shapesOf(kind: Primitive['kind'], reach = 20): fc.Arbitrary<Primitive> {
  const at = fractional(-reach, reach);
  const radius = fc.oneof(fractional(0, 2), fractional(0, reach), fractional(0, reach));
  if (kind === 'line') return fc.tuple(at, at, at, at).map((ends) => line(...ends));
  if (kind === 'circle') return fc.tuple(at, at, radius).map((fields) => circle(...fields));
  return fc.tuple(at, at, radius, radius).map((fields) => ellipse(...fields));
}

function valuesOf(spec: OptionSpec): fc.Arbitrary<unknown> {
  if (spec.type === 'flag') return fc.boolean();
  if (spec.type === 'choice') return fc.constantFrom(...spec.choices.map(({ value }) => value));
  return fc.option(spec.integer ? whole(spec.min, 6) : fc.constantFrom(0.05, 0.4, 2), {
    nil: undefined,
    freq: 2,
  });
}

export const optionsOf = ({ options }: Algorithm) =>
  fc.record({
    width: fc.oneof(fc.constant(1), fractional(1, 7)),
    fill: fc.boolean(),
    brush: fc.constantFrom('round', 'square'),
    ...Object.fromEntries(options.map((spec) => [spec.id, valuesOf(spec)])),
  });

export const clips = (reach: number) =>
  fc.record({
    x: whole(-reach, reach),
    y: whole(-reach, reach),
    width: whole(0, reach),
    height: whole(0, reach),
  });

export const keyOf = ({ x, y }: { x: number; y: number }): string => `${x},${y}`;

/** The pixels' places, in an order that does not depend on the algorithm. */
export const places = (pixels: readonly { x: number; y: number }[]): string =>
  [...new Set(pixels.map(keyOf))].sort().join(' ');

export const listed = (pixels: readonly Pixel[]): string =>
  pixels
    .map((pixel) => `${keyOf(pixel)}:${pixel.coverage}`)
    .sort()
    .join(' ');

export function coverageOf(pixels: readonly Pixel[]): (x: number, y: number) => number {
  const found = new Map(pixels.map((pixel) => [keyOf(pixel), pixel.coverage]));
  return (x, y) => found.get(keyOf({ x, y })) ?? 0;
}

/** The most that two results differ by in any pixel. */
export function greatestDifference(a: readonly Pixel[], b: readonly Pixel[]): number {
  const [inA, inB] = [coverageOf(a), coverageOf(b)];
  return [...a, ...b].reduce((most, { x, y }) => Math.max(most, Math.abs(inA(x, y) - inB(x, y))), 0);
}

/** How many 8-connected pieces the pixels make. */
export function countPieces(pixels: readonly Pixel[]): number {
  const left = new Set(pixels.map(keyOf));
  let pieces = 0;
  for (const start of pixels) {
    if (!left.delete(keyOf(start))) continue;
    pieces += 1;
    const found: { x: number; y: number }[] = [start];
    for (const { x, y } of found) {
      for (let i = 0; i < 9; i++) {
        const next = { x: x + (i % 3) - 1, y: y + Math.floor(i / 3) - 1 };
        if (left.delete(keyOf(next))) found.push(next);
      }
    }
  }
  return pieces;
}
