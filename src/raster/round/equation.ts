/** How far the ellipse with half-axes `along` and `across` reaches from its axis, at `offset` along it. */
export const halfChord = (offset: number, along: number, across: number): number =>
  along === 0 ? across : (across / along) * Math.sqrt(Math.max(0, (along - offset) * (along + offset)));

/** The offset along the axis `along` at which the ellipse slopes at 45°. */
export const turningPoint = (along: number, across: number): number =>
  along === 0 ? 0 : (along * along) / Math.hypot(along, across);

/** A multiple of ½, doubled. */
export const twice = (value: number): bigint => BigInt(2 * value);

/**
 * 16 times F(x, y) = ry²x² + rx²y² − rx²ry², which is negative inside. With multiples of ½ that is a whole
 * number, and on a large ellipse it passes 2⁵³, where a `number` could get its sign wrong.
 */
export function ellipseFunction(rx: number, ry: number): (x: number, y: number) => bigint {
  const a2 = twice(rx) ** 2n;
  const b2 = twice(ry) ** 2n;
  return (x, y) => b2 * twice(x) ** 2n + a2 * (twice(y) ** 2n - b2);
}
