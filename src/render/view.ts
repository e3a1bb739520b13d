import { clamp, type Point, type Size } from '../pixels/rect.js';

/** How a picture sits in a viewport, in device pixels. (x, y), its top left corner, is whole. */
export interface View extends Point {
  /** Device pixels to a picture pixel: a whole number, or one over a whole number. */
  readonly scale: number;
}

const MAGNIFICATIONS = [1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 32, 48, 64, 96, 128];
const SCALES = [...[64, 32, 16, 12, 8, 6, 4, 3, 2].map((divisor) => 1 / divisor), ...MAGNIFICATIONS];
const LARGEST = SCALES[SCALES.length - 1];

/** The share of the viewport that a fitted picture may take. */
const FIT = 0.96;
/** How much of the picture stays in sight however far it is panned, in device pixels. */
const KEPT_IN_SIGHT = 32;

export const nextScale = (scale: number, direction: 1 | -1): number =>
  (direction > 0 ? SCALES.find((step) => step > scale) : SCALES.findLast((step) => step < scale)) ?? scale;

/** The largest allowed scale that is at most `wanted`. */
function snapScale(wanted: number): number {
  const scale = clamp(wanted, SCALES[0], LARGEST);
  return scale >= 1 ? Math.floor(scale) : 1 / Math.ceil(1 / scale);
}

/** The whole picture in the middle, with its neighbours if it is `tiled`. */
export function fitView(picture: Size, viewport: Size, tiled = false): View {
  const room = Math.min(viewport.width / picture.width, viewport.height / picture.height);
  const scale = snapScale((FIT * room) / (tiled ? 3 : 1));
  return {
    scale,
    x: Math.round((viewport.width - picture.width * scale) / 2),
    y: Math.round((viewport.height - picture.height * scale) / 2),
  };
}

/** How far out it is worth zooming: to actual size, or to two steps below the scale that fits. */
export const smallestScale = (fitted: number): number => Math.min(1, nextScale(nextScale(fitted, -1), -1));

/** Changes the scale and keeps the picture's point under `anchor` where it is. */
export const zoomView = (view: View, scale: number, anchor: Point): View => ({
  scale,
  x: Math.round(anchor.x - ((anchor.x - view.x) * scale) / view.scale),
  y: Math.round(anchor.y - ((anchor.y - view.y) * scale) / view.scale),
});

/** If the picture is `tiled`, it is enough that one of its neighbours is. */
export function keepInSight(view: View, picture: Size, viewport: Size, tiled = false): View {
  const limit = (at: number, side: number, room: number): number => {
    const [kept, margin] = [Math.min(KEPT_IN_SIGHT, side), tiled ? side : 0];
    return Math.round(clamp(at, kept - side - margin, room - kept + margin));
  };
  return {
    scale: view.scale,
    x: limit(view.x, picture.width * view.scale, viewport.width),
    y: limit(view.y, picture.height * view.scale, viewport.height),
  };
}

/** The picture's pixel under a point of the viewport. It may lie outside the picture. */
export const pixelAt = (view: View, { x, y }: Point): Point => ({
  x: Math.floor((x - view.x) / view.scale),
  y: Math.floor((y - view.y) / view.scale),
});

/** The same with its fractions: whole numbers are the middles of pixels. */
export const exactPointAt = (view: View, { x, y }: Point): Point => ({
  x: (x - view.x) / view.scale - 0.5,
  y: (y - view.y) / view.scale - 0.5,
});

/** The view after two fingers have moved `from` one pair of points `to` another. The picture follows them. */
export function pinchView(view: View, from: readonly Point[], to: readonly Point[], least = SCALES[0]): View {
  const spread = ([a, b]: readonly Point[]): number => Math.max(1, Math.hypot(b.x - a.x, b.y - a.y));
  const middle = ([a, b]: readonly Point[]): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
  const wanted = clamp((view.scale * spread(to)) / spread(from), least, LARGEST);
  const zoomed = zoomView(view, wanted >= 1 ? Math.round(wanted) : 1 / Math.round(1 / wanted), middle(from));
  return {
    scale: zoomed.scale,
    x: Math.round(zoomed.x + middle(to).x - middle(from).x),
    y: Math.round(zoomed.y + middle(to).y - middle(from).y),
  };
}
