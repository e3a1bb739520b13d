/** Lengths below this count as 0. */
const TINY = 1e-9;

/**
 * True distances from an ellipse centred on the origin. Inside, u runs along the longer half-axis a and v along the
 * shorter b. The point nearest (u, v) is (a²u / (s + a² − b²), b²v / s), for the s that puts it on the curve.
 */
export class EllipseDistance {
  // The tangent last found: its outward unit normal, how far outside it the point lay, and the curve's radius there.
  normalX = 0.5;
  normalY = 0.5;
  offset = 0.5;
  radius = 0.5;
  private readonly a: number;
  private readonly b: number;
  /** a² − b² */
  private readonly c: number;
  private readonly tall: boolean;
  /** Each step squares the error, so after one this small a tangent is right to a thousandth of a pixel. */
  private readonly tangentStep: number;

  constructor(rx: number, ry: number) {
    this.tall = ry > rx;
    this.a = Math.max(rx, ry);
    this.b = Math.min(rx, ry);
    this.tangentStep = Math.sqrt(0.0005 / (1 + this.a));
    this.c = (this.a - this.b) * (this.a + this.b);
  }

  /** Negative inside. */
  from(x: number, y: number): number {
    return this.c === 0 ? Math.sqrt(x * x + y * y) - this.a : this.fromOval(x, y);
  }

  /** Finds the tangent at the nearest point. False where the curve bends more tightly than `radius`, or its other side is as near. */
  findTangent(x: number, y: number, radius: number): boolean {
    const { a, b, c, tall } = this;
    if (c === 0) {
      const length = Math.sqrt(x * x + y * y);
      this.normalX = x / length;
      this.normalY = y / length;
      this.offset = length - a;
      return (this.radius = a) >= radius;
    }
    const u = tall ? y : x;
    const v = tall ? x : y;
    const hasSharpTips = b * b < (radius + 20) * a;
    if (b < TINY || (hasSharpTips && (Math.abs(v) < 1.5 || Math.abs(Math.abs(u) - a) < 1))) return false;
    const s = this.solve(Math.abs(u), Math.abs(v), this.tangentStep);
    const normalU = u / (s + c);
    const normalV = v / s;
    const length = Math.sqrt(normalU * normalU + normalV * normalV);
    this.normalX = (tall ? normalV : normalU) / length;
    this.normalY = (tall ? normalU : normalV) / length;
    this.offset = (s - b * b) * length;
    return (this.radius = a * a * b * b * length * length * length) >= radius;
  }

  private fromOval(x: number, y: number): number {
    const { a, b, c, tall } = this;
    const u = Math.abs(tall ? y : x);
    const v = Math.abs(tall ? x : y);
    if (b < TINY) return Math.hypot(Math.max(u - a, 0), v);
    if (v < TINY) return a * u < c ? -b * Math.sqrt(1 - (u * u) / c) : u - a;
    const s = this.solve(u, v);
    const normalU = u / (s + c);
    const normalV = v / s;
    return (s - b * b) * Math.sqrt(normalU * normalU + normalV * normalV);
  }

  /** Newton's method on 1 / √(p² + q²) = 1, which is concave in s and nearly straight. b² is right on the curve. */
  private solve(u: number, v: number, lastStep = 1e-7): number {
    const { a, b, c } = this;
    const least = Math.max(b * v, a * u - c);
    let s = Math.max(b * b, least);
    for (let tries = 0; tries < 100; tries++) {
      const overU = 1 / (s + c);
      const overV = 1 / s;
      const p = a * u * overU;
      const q = b * v * overV;
      const sum = p * p + q * q;
      const before = s;
      s = Math.max(least, s + (sum * (Math.sqrt(sum) - 1)) / (p * p * overU + q * q * overV));
      if (Math.abs(s - before) < lastStep * s) break;
    }
    return s;
  }
}
