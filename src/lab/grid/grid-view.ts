import { clamp, type Point, type Rect, type Size } from '../../pixels/rect.js';

/** The part of the plane that a grid must show: its centre, and its size in pixels. Grids of any shape share it. */
export interface GridView extends Point, Size {}

const SMALLEST = 3;
const LARGEST = 8_000_000;

export const isGridView = ({ x, y, width, height }: GridView): boolean =>
  [width, height].every((side) => side >= 1 && side <= 2 * LARGEST) && Math.hypot(x, y) <= 2 * LARGEST;

/** Shows the pixels of `box` and a margin. */
export function viewOf(box: Rect): GridView {
  const padded = (side: number): number => Math.max(side * 1.04 + 1.5, 5);
  return {
    x: box.x + (box.width - 1) / 2,
    y: box.y + (box.height - 1) / 2,
    width: padded(box.width),
    height: padded(box.height),
  };
}

export const panned = (view: GridView, dx: number, dy: number): GridView => ({
  ...view,
  x: clamp(view.x + dx, -LARGEST, LARGEST),
  y: clamp(view.y + dy, -LARGEST, LARGEST),
});

/** Magnifies by `factor`, and keeps `fixed` where it is on screen. */
export function zoomed(view: GridView, factor: number, fixed: Point = view): GridView {
  const side = Math.max(view.width, view.height);
  const shrink = clamp(side / factor, SMALLEST, LARGEST) / side;
  const [width, height] = [view.width, view.height].map((length) => Math.max(1, length * shrink));
  return panned(
    { ...view, width, height },
    (fixed.x - view.x) * (1 - shrink),
    (fixed.y - view.y) * (1 - shrink),
  );
}

/** Takes points of the plane to a grid of some size on screen, and back. */
export class Projection {
  /** Screen units to a pixel. */
  readonly scale: number;
  private readonly ySign: number;

  /** Given the device pixels to a screen unit, a magnified pixel takes a whole number of them. */
  constructor(
    private readonly view: GridView,
    readonly size: Size,
    readonly yUp: boolean,
    pixelRatio = 0,
  ) {
    const room = Math.min(size.width / view.width, size.height / view.height);
    this.scale = room * pixelRatio >= 1 ? Math.floor(room * pixelRatio) / pixelRatio : room;
    this.ySign = yUp ? -1 : 1;
  }

  toScreen({ x, y }: Point): Point {
    return {
      x: this.size.width / 2 + (x - this.view.x) * this.scale,
      y: this.size.height / 2 + (y - this.view.y) * this.scale * this.ySign,
    };
  }

  toPlane({ x, y }: Point): Point {
    return {
      x: this.view.x + (x - this.size.width / 2) / this.scale,
      y: this.view.y + ((y - this.size.height / 2) / this.scale) * this.ySign,
    };
  }

  /** The pixels that show, if only in part. */
  get visible(): Rect {
    const [reachX, reachY] = [this.size.width, this.size.height].map((side) => side / 2 / this.scale);
    const [x, y] = [Math.round(this.view.x - reachX), Math.round(this.view.y - reachY)];
    return {
      x,
      y,
      width: Math.round(this.view.x + reachX) - x + 1,
      height: Math.round(this.view.y + reachY) - y + 1,
    };
  }

  /** Whether the point is on screen, `margin` pixels or more from the edge. */
  shows({ x, y }: Point, margin = 0): boolean {
    return (
      (Math.abs(x - this.view.x) + margin) * this.scale <= this.size.width / 2 &&
      (Math.abs(y - this.view.y) + margin) * this.scale <= this.size.height / 2
    );
  }
}

/** The multiples of 1, 2, 5, 10, … among `count` integers from `first`, as dense as they can be `apart` or more. */
export function ticks(first: number, count: number, apart: number): number[] {
  const power = 10 ** Math.floor(Math.log10(Math.max(apart, 1)));
  const step = power * ([1, 2, 5].find((digit) => digit * power >= apart) ?? 10);
  const start = Math.ceil(first / step);
  return Array.from({ length: Math.ceil((first + count) / step) - start }, (_, i) => (start + i) * step + 0);
}
