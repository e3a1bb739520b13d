import { gatherCoverage, inked, windowAround } from '../../lab/grid/coverage-window.js';
import { alpha, blue, green, parseColor, red, WHITE, withAlpha, type Color } from '../../pixels/color.js';
import type { FrameBuffer } from '../../pixels/frame-buffer.js';
import { clamp, union, type Point, type Rect, type Size } from '../../pixels/rect.js';
import { readSurface, surfaceFrom } from '../../pixels/surface.js';
import type { Algorithm } from '../../raster/algorithm.js';
import { isCurve, type Shape } from '../../raster/curve/curve.js';
import { flatten } from '../../raster/curve/flatten.js';
import type { OptionValues } from '../../raster/option.js';
import { plotterOn } from '../../paint/plotter.js';
import { asEllipse } from '../../raster/shape.js';

/** What a pane shows of a shape. */
export interface Framing {
  readonly magnified: Rect;
  /** The side of a magnified pixel. */
  readonly scale: number;
  readonly actual: Rect;
  /** Whether the magnified view holds all of the shape. */
  readonly whole: boolean;
}

const SMALLEST_SCALE = 3;
const LARGEST_SCALE = 12;
/** For a shape that does not fit. */
const DETAIL_SCALE = 6;
/** Puts the middle of a round outline on its upper right, where its stairs are of every length. */
const ROUND_START = (110 * Math.PI) / 180;

/** The point that is `share` of the way along the outline. */
function pointAlong(shape: Shape, share: number): Point {
  if (shape.kind === 'line')
    return { x: shape.x0 + (shape.x1 - shape.x0) * share, y: shape.y0 + (shape.y1 - shape.y0) * share };
  if (!isCurve(shape)) {
    const { cx, cy, rx, ry } = asEllipse(shape);
    const angle = ROUND_START + 2 * Math.PI * share;
    return { x: cx + rx * Math.cos(angle), y: cy + ry * Math.sin(angle) };
  }
  const segments = flatten(shape).flatMap(({ points }) =>
    points.map((to, index) => {
      const from = points[index - 1] ?? to;
      return { from, to, length: Math.hypot(to.x - from.x, to.y - from.y) };
    }),
  );
  let left = share * segments.reduce((sum, { length }) => sum + length, 0);
  for (const { from, to, length } of segments) {
    if (left < length)
      return pointAlong({ kind: 'line', x0: from.x, y0: from.y, x1: to.x, y1: to.y }, left / length);
    left -= length;
  }
  return segments.at(-1)?.to ?? { x: 0, y: 0 };
}

/** Half a stroke to the left of the outline, which on a round one is its outside. */
function edgeNear(shape: Shape, share: number, strokeWidth: number): Point {
  const [behind, at, ahead] = [-1e-4, 0, 1e-4].map((step) => pointAlong(shape, share + step));
  const heading = Math.atan2(ahead.y - behind.y, ahead.x - behind.x);
  return { x: at.x + (Math.sin(heading) * strokeWidth) / 2, y: at.y - (Math.cos(heading) * strokeWidth) / 2 };
}

/** A window of `size` around `focus`. Along an axis on which all of `box` fits, it is centred on the box instead. */
function windowOn(box: Rect, focus: Point, { width, height }: Size): Rect {
  const start = (from: number, length: number, middle: number, room: number): number =>
    Math.round(
      length <= room
        ? from - (room - length) / 2
        : clamp(middle - (room - 1) / 2, from, from + length - room),
    );
  return {
    x: start(box.x, box.width, focus.x, width),
    y: start(box.y, box.height, focus.y, height),
    width,
    height,
  };
}

/** Shows the whole shape if it fits `room` well magnified, and else the part that is `share` of the way along it. */
export function frame(
  shape: Shape,
  strokeWidth: number,
  share: number,
  room: Size,
  actualRoom: Size,
): Framing {
  const box = windowAround(shape, strokeWidth);
  const fitting = Math.floor(Math.min(room.width / box.width, room.height / box.height));
  const whole = fitting >= SMALLEST_SCALE;
  const scale = whole ? Math.min(fitting, LARGEST_SCALE) : DETAIL_SCALE;
  // A wide stroke would fill the view, so it looks at the stroke's edge.
  const focus =
    strokeWidth * scale > room.height / 2 ? edgeNear(shape, share, strokeWidth) : pointAlong(shape, share);
  const cells = { width: Math.ceil(room.width / scale), height: Math.ceil(room.height / scale) };
  return { magnified: windowOn(box, focus, cells), scale, actual: windowOn(box, focus, actualRoom), whole };
}

const DARK_PAPER = parseColor('#1d1e21');

/** White, or near black under a light ink, so that the faintest pixel shows. */
export const paperFor = (ink: Color): Color =>
  0.3 * red(ink) + 0.59 * green(ink) + 0.11 * blue(ink) > 160 ? DARK_PAPER : WHITE;

/** Both views of the shape as a tool would paint it. One pass serves them, and rasterizes nothing beyond them. */
export function paneImages(
  { magnified, actual }: Pick<Framing, 'magnified' | 'actual'>,
  shape: Shape,
  algorithm: Algorithm,
  options: OptionValues,
  color: Color,
): Record<'magnified' | 'actual', FrameBuffer> {
  const ink = alpha(color) === 0 ? withAlpha(color, 255) : color;
  const both = union(magnified, actual);
  const settings = { algorithm: algorithm.id, options };
  const coverage = gatherCoverage(both, (sink) => plotterOn(sink, both, settings).add(shape));
  const image = surfaceFrom(inked(coverage, ink, paperFor(ink)));
  const cut = (window: Rect): FrameBuffer =>
    readSurface(image, { ...window, x: window.x - both.x, y: window.y - both.y });
  return { magnified: cut(magnified), actual: cut(actual) };
}
