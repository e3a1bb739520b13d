/** How far the ellipse with half-axes `along` and `across` reaches from its axis, at `offset` along it. */
export const halfChord = (offset: number, along: number, across: number): number =>
  along === 0 ? across : (across / along) * Math.sqrt(Math.max(0, (along - offset) * (along + offset)));

/** The offset along the axis `along` at which the ellipse slopes at 45°. */
export const turningPoint = (along: number, across: number): number =>
  along === 0 ? 0 : (along * along) / Math.hypot(along, across);

/** A multiple of ½, doubled. */
export const twice = (value: number): bigint => BigInt(2 * value);

/** Whether a `number` holds the ellipse function and its increments exactly, in and just around the box. */
export const isSmall = (rx: number, ry: number): boolean => (rx + 2) * (ry + 2) < 2 ** 23;

/**
 * F(x, y) = ry²x² + rx²y² − rx²ry², which is negative inside, for multiples of ½. On a large ellipse its terms
 * pass 2⁵³, where a `number` could get the sign wrong, so there it is worked out in whole sixteenths.
 */
export function ellipseFunction(rx: number, ry: number, x: number, y: number): number {
  if (isSmall(rx, ry)) return ry * ry * x * x + rx * rx * (y * y - ry * ry);
  const b2 = twice(ry) ** 2n;
  return Number(b2 * twice(x) ** 2n + twice(rx) ** 2n * (twice(y) ** 2n - b2)) / 16;
}
