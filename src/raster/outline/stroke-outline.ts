import type { Point } from '../../pixels/rect.js';
import type { Path } from '../curve/path.js';
import type { Join, Pen } from '../pen.js';

/** Takes closed contours, a corner at a time. */
export interface Contours {
  add(x: number, y: number): void;
  close(): void;
}

/** The outer side alone of a convex, clockwise path gives its stroke and its inside. */
type Sides = 'both' | 'outer';

/** Points nearer than this give no direction. */
const TINY = 1e-9;

function distinct(points: readonly Point[]): Point[] {
  let last = points[0];
  const kept = [last];
  for (const point of points) {
    if (Math.abs(point.x - last.x) + Math.abs(point.y - last.y) > TINY) kept.push((last = point));
  }
  return kept;
}

/** Walks along one side of a path, half the pen's width away. */
class Stroker {
  private readonly half: number;
  /** The greatest angle that one chord of a round part may span. */
  private readonly arcStep: number;
  // The direction and length of the segment just walked.
  private dx = 1;
  private dy = 0;
  private length = 0;

  constructor(
    private readonly pen: Pen,
    tolerance: number,
    private readonly out: Contours,
  ) {
    this.half = pen.width / 2;
    this.arcStep = Math.min(1, Math.sqrt((8 * tolerance) / this.half));
  }

  outline({ points: all, closed, smooth, knots = [] }: Path, sides: Sides): void {
    const points = distinct(all);
    const corners = smooth && this.pen.join !== 'round' ? new Set(knots) : undefined;
    if (points.length === 1) return this.dot(points[0]);
    this.side(points, closed === true, corners);
    if (sides === 'both') this.side(points.reverse(), closed === true, corners);
    if (!closed) this.out.close();
  }

  private dot(at: Point): void {
    if (this.pen.cap === 'butt') return;
    this.dy = 0;
    for (this.dx of [1, -1]) this.cap(at);
    this.out.close();
  }

  /** Where a curve is flattened, all but its `corners` are joined round. */
  private side(points: readonly Point[], closed: boolean, corners?: ReadonlySet<Point>): void {
    const last = points.length - 1;
    const { join } = this.pen;
    this.head(points[closed ? last - 1 : 0], points[closed ? last : 1]);
    for (let i = closed ? 0 : 1; i < last; i++)
      this.turn(points[i], points[i + 1], !corners || corners.has(points[i]) ? join : 'round');
    if (closed) this.out.close();
    else this.cap(points[last]);
  }

  private head(from: Point, to: Point): void {
    const dx = to.x - from.x;
    const dy = to.y - from.y;
    this.length = Math.sqrt(dx * dx + dy * dy);
    this.dx = dx / this.length;
    this.dy = dy / this.length;
  }

  /** Adds the point that lies so many half widths to the side of `at`, and so many ahead, facing (dx, dy). */
  private beside(at: Point, dx: number, dy: number, aside: number, ahead: number): void {
    this.out.add(at.x + this.half * (aside * dy + ahead * dx), at.y + this.half * (ahead * dy - aside * dx));
  }

  private roundOff(at: Point, dx: number, dy: number, angle: number): void {
    const steps = Math.ceil(angle / this.arcStep);
    for (let step = 1; step < steps; step++)
      this.beside(at, dx, dy, Math.cos((angle * step) / steps), Math.sin((angle * step) / steps));
  }

  private cap(at: Point): void {
    const { dx, dy } = this;
    const ahead = this.pen.cap === 'square' ? 1 : 0;
    this.beside(at, dx, dy, 1, ahead);
    if (this.pen.cap === 'round') this.roundOff(at, dx, dy, Math.PI);
    this.beside(at, dx, dy, -1, ahead);
  }

  private turn(at: Point, next: Point, join: Join): void {
    const { dx, dy, length, half } = this;
    this.head(at, next);
    const sin = dx * this.dy - dy * this.dx;
    const cos = dx * this.dx + dy * this.dy;
    const toMeeting = sin / (1 + cos); // How far ahead the two sides meet.
    const inner = sin < 0;
    const room = Math.min(length, this.length);
    const meets = inner
      ? cos > -0.9999 && -2 * toMeeting * half <= room && -sin * half <= room
      : join === 'round'
        ? cos > 0 && 4 * sin < this.arcStep
        : join === 'miter' && (1 + cos) * this.pen.miterLimit ** 2 >= 2;
    if (meets) return this.beside(at, dx, dy, 1, toMeeting);
    this.beside(at, dx, dy, 1, 0);
    // By way of the corner itself, so that each segment's rectangle stays whole however short it is.
    if (inner) this.out.add(at.x, at.y);
    else if (join === 'round') this.roundOff(at, dx, dy, Math.atan2(Math.abs(sin), cos));
    this.beside(at, this.dx, this.dy, 1, 0);
  }
}

/** The outline of the paths' true stroke. It winds clockwise on screen, once or more, round all that is inked. */
export function strokeOutline(
  paths: readonly Path[],
  pen: Pen,
  tolerance: number,
  out: Contours,
  sides: Sides = 'both',
): void {
  const stroker = new Stroker(pen, tolerance, out);
  for (const path of paths) stroker.outline(path, sides);
}
