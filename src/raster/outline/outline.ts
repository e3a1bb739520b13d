import type { Point } from '../../pixels/rect.js';
import type { FillRule } from '../curve/curve.js';
import type { Contours } from './stroke-outline.js';
import { FILL_TURN, STROKE_TURN } from './winding.js';

/** How far the outline of a curve may lie from it, so that a pixel's area is right to 1/255. */
export const FINE = 0.0014;

const ROOM = 16_384;

/** A stretch of a contour that never turns back in y: its corners from `first`, the top one, by `step` to `last`. */
export class Chain {
  /** The corner at which the chain's part in the current row begins. */
  at: number;
  /** The same for the current band of that row. */
  cursor = 0;
  /** What it is sorted by: its left end in the row, or where it crosses the band. */
  key = 0.5;
  /** How far it goes in the row. */
  left = 0.5;
  right = 0.5;
  /** Where it comes into the row, and where it leaves. */
  entryX = 0.5;
  exitX = NaN;
  slope = 0.5;
  isLive = false;
  /** 1 if there is ink on its right alone, −1 if on its left alone, and else 0. */
  inkSide = 0;

  constructor(
    first: number,
    readonly last: number,
    readonly step: number,
    readonly top: number,
    readonly bottom: number,
    /** What crossing it from left to right adds to the winding. */
    readonly turn: number,
  ) {
    this.at = first;
  }
}

/** Closed contours of straight edges, cut into chains. They may cross and overlap. */
export class Outline implements Contours {
  xs = new Float64Array(ROOM);
  ys = new Float64Array(ROOM);
  chains: Chain[] = [];
  rule: FillRule = 'nonzero';
  left = 0;
  right = 0;
  private length = 0;
  private contourStart = 0;
  private turn = STROKE_TURN;

  start(): this {
    if (this.xs.length > 16 * ROOM) [this.xs, this.ys] = [new Float64Array(ROOM), new Float64Array(ROOM)];
    this.chains = [];
    this.rule = 'nonzero';
    this.left = Infinity;
    this.right = -Infinity;
    this.length = this.contourStart = 0;
    return this;
  }

  /** Adds a corner of a stroke's outline. */
  add(x: number, y: number): void {
    if (this.length === this.xs.length) this.grow();
    this.xs[this.length] = x;
    this.ys[this.length++] = y;
    if (x < this.left) this.left = x;
    if (x > this.right) this.right = x;
  }

  close(): void {
    this.add(this.xs[this.contourStart], this.ys[this.contourStart]);
    const { ys, length } = this;
    let from = this.contourStart;
    let step = 0;
    for (let at = from; at < length - 1; at++) {
      const heading = ys[at + 1] > ys[at] ? 1 : ys[at + 1] < ys[at] ? -1 : step;
      if (heading === -step && step !== 0) {
        this.addChain(from, at, step);
        from = at;
      }
      step = heading;
    }
    if (step !== 0) this.addChain(from, length - 1, step);
    this.contourStart = length;
  }

  addFill(points: readonly Point[], rule: FillRule): void {
    this.rule = rule;
    this.turn = FILL_TURN;
    for (const { x, y } of points) this.add(x, y);
    this.close();
    this.turn = STROKE_TURN;
  }

  private addChain(from: number, to: number, step: number): void {
    const [first, last] = step > 0 ? [from, to] : [to, from];
    this.chains.push(new Chain(first, last, step, this.ys[first], this.ys[last], step * this.turn));
  }

  private grow(): void {
    const { xs, ys } = this;
    (this.xs = new Float64Array(2 * xs.length)).set(xs);
    (this.ys = new Float64Array(2 * ys.length)).set(ys);
  }
}
