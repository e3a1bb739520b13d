import { panned, zoomed, type GridView, type Projection } from '../../../src/lab/grid/grid-view.js';
import type { Handle } from '../../../src/lab/grid/handles.js';
import type { Point } from '../../../src/pixels/rect.js';
import type { Shape } from '../../../src/raster/curve/curve.js';
import { round } from '../../../src/raster/shape.js';

/** Whom a grid tells what the user does. */
export interface GridListener<T = Shape> {
  view(view: GridView | undefined): void;
  hover(pixel: Point | undefined): void;
  pick?(pixel: Point): void;
  reshape?(moved: T): void;
}

interface Grid {
  readonly projection: Projection;
  readonly plot: HTMLElement;
  readonly scene: { readonly view: GridView; readonly hover?: Point; readonly cursorStart?: Point };
  readonly listener: GridListener<unknown>;
}

const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const ZOOM_KEYS: Record<string, number | undefined> = { '+': 1.5, '=': 1.5, '-': 1 / 1.5 };
/** A press that moves less than this, on screen, is a click. */
const SLOP = 5;
/** What Shift moves a handle by, in pixels. */
const FINE = 0.25;

const pixelAt = ({ x, y }: Point): Point => ({ x: round(x), y: round(y) });

/** Turns pointer and keys on a grid into pans, zooms, picks and moves of handles. */
export class GridGestures {
  private press: { readonly on: Point; readonly grabbed: Point; moved: boolean } | undefined;
  private held: Handle<unknown> | undefined;

  constructor(private readonly grid: Grid) {}

  private pointOf({ clientX, clientY }: MouseEvent): Point {
    const { plot, projection } = this.grid;
    const { left, top, width } = plot.getBoundingClientRect();
    const stretch = width / projection.size.width; // A slide show may scale the page.
    return projection.toPlane({ x: (clientX - left) / stretch, y: (clientY - top) / stretch });
  }

  private arrow({ key }: KeyboardEvent): Point | undefined {
    const arrow = ARROWS[key];
    return arrow && { x: arrow.x, y: this.grid.projection.yUp ? -arrow.y : arrow.y };
  }

  private moveHandle({ at, moved }: Handle<unknown>, dx: number, dy: number): void {
    const [x, y] = [at.x + dx, at.y + dy].map((value) => Number(value.toFixed(6)) + 0);
    this.grid.listener.reshape?.(moved({ x, y }));
  }

  down(event: PointerEvent, handle?: Handle<unknown>): void {
    if (event.button > 1 || !event.isPrimary) return;
    event.stopPropagation();
    this.grid.plot.setPointerCapture(event.pointerId);
    const grabbed = this.pointOf(event);
    this.held = handle;
    this.press = { on: { x: event.clientX, y: event.clientY }, grabbed, moved: false };
  }

  move(event: PointerEvent): void {
    if (!event.isPrimary) return;
    const { listener, scene } = this.grid;
    const { press, held } = this;
    const at = this.pointOf(event);
    if (!press) return listener.hover(pixelAt(at));
    press.moved ||= Math.hypot(event.clientX - press.on.x, event.clientY - press.on.y) > SLOP;
    if (!press.moved) return;
    const [dx, dy] = [at.x - press.grabbed.x, at.y - press.grabbed.y];
    if (!held) return listener.view(panned(scene.view, -dx, -dy));
    const unit = event.shiftKey ? FINE : 1;
    listener.hover(undefined);
    this.moveHandle(held, round(dx / unit) * unit, round(dy / unit) * unit);
  }

  up(event: PointerEvent): void {
    if (this.press?.moved === false && event.type === 'pointerup') {
      const pixel = pixelAt(this.press.grabbed);
      this.grid.listener.hover(pixel);
      this.grid.listener.pick?.(pixel);
    }
    this.press = this.held = undefined;
  }

  /** The wheel scrolls the page until the grid is clicked. */
  wheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey && !this.grid.plot.matches(':focus-within')) return;
    event.preventDefault();
    const distance = Math.max(-120, Math.min(120, event.deltaY * (event.deltaMode === 0 ? 1 : 40)));
    this.grid.listener.view(zoomed(this.grid.scene.view, 2 ** (-distance / 300), this.pointOf(event)));
  }

  key(event: KeyboardEvent, handle?: Handle<unknown>): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { listener, scene, projection } = this.grid;
    const arrow = this.arrow(event);
    const zoom = ZOOM_KEYS[event.key];
    const cursor = scene.hover ?? pixelAt(scene.cursorStart ?? scene.view);
    if (arrow && handle) {
      const unit = event.shiftKey ? FINE : 1;
      this.moveHandle(handle, arrow.x * unit, arrow.y * unit);
    } else if (arrow) {
      const next = { x: cursor.x + arrow.x, y: cursor.y + arrow.y };
      listener.hover(next);
      if (!projection.shows(next, 0.5)) listener.view(panned(scene.view, arrow.x, arrow.y));
    } else if (zoom) listener.view(zoomed(scene.view, zoom, scene.hover));
    else if (event.key === '0') listener.view(undefined);
    else if (event.key === 'Enter' || event.key === ' ') listener.pick?.(cursor);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
}
