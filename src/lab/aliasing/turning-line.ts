import type { Line } from '../../raster/shape.js';
import { coverageIn, totalInk } from '../grid/coverage-window.js';

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/**
 * The line through the origin that rises at `degrees` on a screen. Its ends lie far out of sight,
 * so that rounding them to pixels does not jerk it.
 */
export function lineAt(degrees: number, reach = 1000): Line {
  const x = reach * Math.cos(radians(degrees));
  const y = reach * Math.sin(radians(degrees));
  return { kind: 'line', x0: -x, y0: y, x1: x, y1: -y };
}

const MEASURED_SPAN = 129;

/** The ink that a one-pixel line gets for each pixel of its length, away from its ends. */
export function brightnessAt(id: string, degrees: number): number {
  const [across, up] = [Math.cos, Math.sin].map((part) => Math.abs(part(radians(degrees))));
  // A slice across the longer axis, with room along the other for the whole stroke.
  const half = (MEASURED_SPAN - 1) / 2;
  const [reachX, reachY] = across >= up ? [half, half + 3] : [half + 3, half];
  const window = { x: -reachX, y: -reachY, width: 2 * reachX + 1, height: 2 * reachY + 1 };
  return totalInk(coverageIn(window, lineAt(degrees), id)) / (MEASURED_SPAN / Math.max(across, up));
}

const curves = new Map<string, readonly number[]>();

/** The brightness at each whole degree from 0 to 90. */
export function brightnessCurve(id: string): readonly number[] {
  const curve = curves.get(id) ?? Array.from({ length: 91 }, (_, degrees) => brightnessAt(id, degrees));
  curves.set(id, curve);
  return curve;
}
