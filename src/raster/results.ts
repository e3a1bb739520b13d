import type { Sink } from './algorithm.js';
import type { Shape } from './curve/curve.js';
import { scanConvert, type Options } from './scan-convert.js';

export interface Pixel {
  x: number;
  y: number;
  coverage: number;
}

export interface TraceStep {
  x: number;
  y: number;
  values: Record<string, number>;
}

/** The shape's pixels, each once. */
export function rasterize(shape: Shape, id: string, options: Options = {}): Pixel[] {
  const pixels: Pixel[] = [];
  scanConvert(shape, id, options, {
    pixel: (x, y, coverage) => pixels.push({ x: x + 0, y: y + 0, coverage }), // Adding 0 turns −0 into 0.
    span(left, right, y) {
      for (let x = left; x <= right; x++) pixels.push({ x: x + 0, y: y + 0, coverage: 1 });
    },
  });
  return pixels;
}

const nowhere: Sink = { pixel() {}, span() {} };

/** The algorithm's walk, before mirroring. `values.p` is the decision value that chose the pixel. */
export function trace(shape: Shape, id: string, options: Options = {}): TraceStep[] {
  const steps: TraceStep[] = [];
  scanConvert(shape, id, options, nowhere, (x, y, values) => steps.push({ x: x + 0, y: y + 0, values }));
  return steps;
}
