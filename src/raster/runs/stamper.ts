import type { Point, Rect } from '../../pixels/rect.js';
import { brushRows, type BrushShape } from '../brush.js';
import { round } from '../shape.js';
import { overlap } from './overlap.js';
import type { Trail } from './trail.js';

const LONGEST_STRAND = 4096;
const ORIGIN: Point = { x: 0, y: 0 };

/**
 * Stamps a brush along a path, into `overlap`. Pixels side by side make a run, and runs that touch row after row
 * make a strand. The brush leaves one span a row along a strand, so it is stamped by rows and not by pixels.
 */
class Stamper {
  private size = 0;
  private shape: BrushShape = 'round';
  /** How far each row of the brush stops short of its box, on either side. */
  private insets = new Int32Array(0);
  private top = 0;
  private bottom = 0;

  private readonly lefts = new Int32Array(LONGEST_STRAND);
  private readonly rights = new Int32Array(LONGEST_STRAND);
  private runs = 0;
  private lastY = 0;
  private direction = 1;

  start(clip: Rect, width: number, shape: BrushShape = 'round'): this {
    if (round(width) !== this.size || shape !== this.shape) {
      this.size = round(width) | 0;
      this.shape = shape;
      this.insets = Int32Array.from(brushRows(width, shape), ({ left }) => left + (this.size >> 1));
    }
    this.top = clip.y | 0;
    this.bottom = (clip.y + clip.height - 1) | 0;
    this.runs = 0;
    return this;
  }

  /** Stamps the trail's pixels from index `first` to `last`, either way, mirrored by the signs and moved to `origin`. */
  along({ xs, ys }: Trail, first: number, last: number, origin = ORIGIN, signX = 1, signY = 1): void {
    const { x: originX, y: originY } = origin;
    const step = first <= last ? 1 : -1;
    let left = (originX + signX * xs[first]) | 0;
    let right = left;
    let row = (originY + signY * ys[first]) | 0;
    for (let i = first + step; i !== last + step; i += step) {
      const x = (originX + signX * xs[i]) | 0;
      const y = (originY + signY * ys[i]) | 0;
      if (y === row && x === right + 1) right = x;
      else if (y === row && x === left - 1) left = x;
      else {
        this.run(left, right, row);
        left = right = x;
        row = y;
      }
    }
    this.run(left, right, row);
  }

  run(left: number, right: number, y: number): void {
    if (this.size === 1) return overlap.span(left, right, y);
    if (y >= this.top - this.size && y <= this.bottom + this.size) this.addToStrand(left, right, y);
  }

  private addToStrand(left: number, right: number, y: number): void {
    const { lefts, rights, runs } = this;
    const step = y - this.lastY;
    if (runs > 0 && step === 0 && left <= rights[runs - 1] + 1 && right >= lefts[runs - 1] - 1) {
      lefts[runs - 1] = Math.min(lefts[runs - 1], left);
      rights[runs - 1] = Math.max(rights[runs - 1], right);
      return;
    }
    const goesOn = runs === 1 ? step === 1 || step === -1 : step === this.direction;
    if (
      runs > 0 &&
      !(goesOn && runs < LONGEST_STRAND && left <= rights[runs - 1] + 1 && right >= lefts[runs - 1] - 1)
    )
      this.stampStrand();
    if (this.runs === 1) this.direction = step;
    lefts[this.runs] = left;
    rights[this.runs++] = right;
    this.lastY = y;
  }

  finish(): void {
    if (this.runs > 0) this.stampStrand();
  }

  private stampStrand(): void {
    const { lefts, rights, runs, insets, size, direction } = this;
    const before = size >> 1;
    const after = size - 1 - before;
    const firstY = this.lastY - direction * (runs - 1) + (direction > 0 ? -before : after);
    const first = Math.max(0, direction > 0 ? this.top - firstY : firstY - this.bottom);
    const last = Math.min(runs + size - 2, direction > 0 ? this.bottom - firstY : firstY - this.top);
    for (let row = first; row <= last; row++) {
      let left = 2 ** 29;
      let right = -(2 ** 29);
      for (let run = Math.max(0, row - size + 1), end = Math.min(row, runs - 1); run <= end; run++) {
        // The least and the greatest, without a branch.
        const pastLeft = (lefts[run] + insets[row - run] - left) | 0;
        const shortOfRight = (right - rights[run] + insets[row - run]) | 0;
        left = (left + (pastLeft & (pastLeft >> 31))) | 0;
        right = (right - (shortOfRight & (shortOfRight >> 31))) | 0;
      }
      overlap.span(left - before, right + after, firstY + direction * row);
    }
    this.runs = 0;
  }
}

export const stamper = new Stamper();
