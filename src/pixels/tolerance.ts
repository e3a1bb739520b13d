import { alpha, blue, green, red, type Color } from './color.js';

/**
 * The one rule for matching by tolerance. Alpha may differ by `tolerance`, and so may red, green and blue, whose
 * differences count only as far as the fainter pixel shows them: in full when opaque, and not at all under alpha 0.
 */
export function withinTolerance(a: Color, b: Color, tolerance: number): boolean {
  if (Math.abs(alpha(a) - alpha(b)) > tolerance) return false;
  const shown = Math.min(alpha(a), alpha(b));
  const limit = 255 * tolerance;
  return (
    Math.abs(red(a) - red(b)) * shown <= limit &&
    Math.abs(green(a) - green(b)) * shown <= limit &&
    Math.abs(blue(a) - blue(b)) * shown <= limit
  );
}
