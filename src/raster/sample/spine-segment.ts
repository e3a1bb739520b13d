import type { Point } from '../../pixels/rect.js';
import type { Spine } from '../algorithm.js';

/** Windings are counted from a point this far from a pixel's centre, where no edge is likely to pass. */
export const ANCHOR_X = 0.000_123_456_7;
export const ANCHOR_Y = 0.000_076_543_21;

/** A straight piece of a spine, and what it means to the row being scanned. */
export class SpineSegment {
  readonly x: number;
  readonly y: number;
  readonly dx: number;
  readonly dy: number;
  readonly unitX: number;
  readonly unitY: number;
  private readonly overSquaredLength: number;
  /** How far x goes for each step in y. */
  private readonly run: number;
  readonly top: number;
  readonly bottom: number;
  /** From `key` to `right`, the row is within reach of it. */
  key = 0.5;
  right = 0.5;
  /** Where it crosses the row, and what that adds to the winding. */
  crossingX = 0.5;
  crossingTurn = 0;

  constructor(
    a: Point,
    readonly end: Point,
    /** Neighbours on one path differ by 1, and no others do. */
    readonly index: number,
    readonly startsPath: boolean,
    readonly endsPath: boolean,
    readonly turn: number,
  ) {
    this.x = a.x;
    this.y = a.y;
    this.dx = end.x - a.x;
    this.dy = end.y - a.y;
    const length = Math.sqrt(this.dx * this.dx + this.dy * this.dy) || 1;
    this.unitX = this.dx / length;
    this.unitY = this.dy / length;
    this.overSquaredLength = 1 / (length * length);
    this.run = this.dx / this.dy;
    this.top = Math.min(a.y, end.y);
    this.bottom = Math.max(a.y, end.y);
  }

  /** How far along it, from 0 to 1, the point nearest (x, y) lies. */
  footOf(x: number, y: number): number {
    const along = ((x - this.x) * this.dx + (y - this.y) * this.dy) * this.overSquaredLength;
    return along <= 0 ? 0 : along >= 1 ? 1 : along;
  }

  squaredDistanceTo(x: number, y: number): number {
    const { dx, dy } = this;
    const t = this.footOf(x, y);
    const offX = x - this.x - t * dx;
    const offY = y - this.y - t * dy;
    return offX * offX + offY * offY;
  }

  enterRow(y: number, reach: number): void {
    const clear = reach * Math.abs(this.unitX);
    if (y > this.top + clear && y < this.bottom - clear) {
      // Both ends are out of the row's reach.
      const middle = this.x + (y - this.y) * this.run;
      const half = reach / Math.abs(this.unitY);
      this.key = middle - half;
      this.right = middle + half;
    } else {
      this.key = this.farthest(y, reach, -1);
      this.right = this.farthest(y, reach, 1);
    }
    const crosses = this.turn !== 0 && this.top <= y + ANCHOR_Y && y + ANCHOR_Y < this.bottom;
    this.crossingTurn = crosses ? (this.dy > 0 ? this.turn : 0 - this.turn) : 0;
    if (crosses) this.crossingX = this.x + (y + ANCHOR_Y - this.y) * this.run;
  }

  /** How far to one `side` the row lies within `reach` of the segment. */
  private farthest(y: number, reach: number, side: number): number {
    const { dx, dy } = this;
    const normalY = dy > 0 ? -side * this.unitX : side * this.unitX;
    const free = dy === 0 ? side * dx * Infinity : (y - reach * normalY - this.y) / dy;
    const t = free > 0 ? (free < 1 ? free : 1) : 0;
    const off = y - this.y - t * dy;
    return this.x + t * dx + side * Math.sqrt(Math.max(0, reach * reach - off * off));
  }
}

/** The spine's segments that come between the heights `top` and `bottom`, the highest first. */
export function segmentsBetween({ strands }: Spine, top: number, bottom: number): SpineSegment[] {
  const segments: SpineSegment[] = [];
  let index = 0;
  for (const { points, turn } of strands) {
    const count = Math.max(1, points.length - 1);
    for (let i = 0; i < count; i++) {
      const a = points[i];
      const b = points[i + 1] ?? a;
      if (Math.max(a.y, b.y) >= top && Math.min(a.y, b.y) <= bottom)
        segments.push(new SpineSegment(a, b, index + i, i === 0, i === count - 1, turn));
    }
    index += count + 1;
  }
  return segments.sort((a, b) => a.top - b.top);
}
