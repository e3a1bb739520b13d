import type { Point } from '../../pixels/rect.js';
import type { Band, Region, Spine } from '../algorithm.js';
import type { Outline } from '../outline/outline.js';
import type { Line } from '../shape.js';
import { blankBand, lastWithRoom } from './band.js';

/** The rectangle `width` wide that reaches half of that past each end. A dot is a level line of no length. */
export class LineStroke implements Region {
  private readonly length: number;
  private readonly cos: number;
  private readonly sin: number;
  private readonly x0: number;
  private readonly y0: number;
  private readonly band = blankBand();

  constructor(
    private readonly line: Line,
    private readonly width: number,
  ) {
    const { x0, y0, x1, y1 } = line;
    this.x0 = x0;
    this.y0 = y0;
    this.length = Math.hypot(x1 - x0, y1 - y0);
    this.band.normalY = this.cos = this.length === 0 ? 1 : (x1 - x0) / this.length;
    this.band.normalX = -(this.sin = this.length === 0 ? 0 : (y1 - y0) / this.length);
    this.band.from = -width / 2;
    this.band.to = width / 2;
    this.band.originX = x0;
    this.band.error = 1e-6;
  }

  distance(x: number, y: number): number {
    const side = Math.abs(this.across(x, y)) - this.width / 2;
    const end = this.pastEnd(x, y);
    return side > 0 && end > 0 ? Math.sqrt(side * side + end * end) : side > end ? side : end;
  }

  bandAt(x: number, y: number): Band | undefined {
    const room = -1 - this.pastEnd(x, y);
    if (room < 0) return undefined;
    this.band.offset = (y - this.y0) * this.cos;
    this.band.lastX = lastWithRoom(x, room, Math.abs(this.cos));
    return this.band;
  }

  spine(): Spine {
    return {
      strands: [{ points: this.ends(), turn: 0 }],
      radius: this.width / 2,
      rule: 'nonzero',
      isExact: false,
    };
  }

  outline(outline: Outline): void {
    const [start, end] = this.ends();
    const [x, y] = [(this.sin * this.width) / 2, (-this.cos * this.width) / 2];
    outline.add(start.x + x, start.y + y);
    outline.add(end.x + x, end.y + y);
    outline.add(end.x - x, end.y - y);
    outline.add(start.x - x, start.y - y);
    outline.close();
  }

  /** The middles of the rectangle's two short sides. */
  private ends(): Point[] {
    const { x0, y0, x1, y1 } = this.line;
    const [x, y] = [(this.cos * this.width) / 2, (this.sin * this.width) / 2];
    return [
      { x: x0 - x, y: y0 - y },
      { x: x1 + x, y: y1 + y },
    ];
  }

  private across(x: number, y: number): number {
    return (y - this.y0) * this.cos - (x - this.x0) * this.sin;
  }

  private pastEnd(x: number, y: number): number {
    const along = (x - this.x0) * this.cos + (y - this.y0) * this.sin;
    return Math.abs(along - this.length / 2) - (this.length + this.width) / 2;
  }
}
