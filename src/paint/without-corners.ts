import type { Point, Rect } from '../pixels/rect.js';
import type { Algorithm, Sink } from '../raster/algorithm.js';
import { findAlgorithm } from '../raster/catalogue.js';
import { algorithmKindOf, type Shape } from '../raster/curve/curve.js';
import { scanConvert, type Options } from '../raster/scan-convert.js';
import { round } from '../raster/shape.js';

/** Whether Pixel-perfect is asked for, and can be had: it needs a hard line one pixel wide. */
export const isPixelPerfect = ({ pixelPerfect, width = 1 }: Options, { antialiased }: Algorithm): boolean =>
  pixelPerfect === true && width === 1 && !antialiased;

/** How far beyond the clip the outline is looked at, so that the clip changes no pixel inside it. */
const MARGIN = 8;

type Request = Options & { readonly clip: Rect };

/** The columns of each row's pixels. */
type Rows = Map<number, Set<number>>;

function put(rows: Rows, x: number, y: number): void {
  rows.set(y, (rows.get(y) ?? new Set<number>()).add(x));
}

/** For the corner pixel of an L, the sides on which its two neighbours lie. They touch each other without it. */
function cornerAt(rows: Rows, { x, y }: Point): Point | undefined {
  const has = (dx: number, dy: number): number => (rows.get(y + dy)?.has(x + dx) ? 1 : 0);
  const inward = { x: has(1, 0) - has(-1, 0), y: has(0, 1) - has(0, -1) };
  const isCorner = inward.x && inward.y && !has(inward.x, inward.y) && !has(-inward.x, -inward.y);
  return isCorner ? inward : undefined;
}

/** Of two corners side by side only one can go. For a round shape the choice is alike in every mirror image. */
function rank(shape: Shape, { x, y }: Point): number {
  if (shape.kind === 'circle') return -Math.hypot(x - shape.cx, y - shape.cy);
  if (shape.kind !== 'ellipse') return 0;
  return -Math.hypot((x - shape.cx) * shape.ry, (y - shape.cy) * shape.rx);
}

/** Corners that the user placed, and so wants. */
const verticesOf = (shape: Shape): readonly Point[] =>
  shape.kind === 'polyline' || shape.kind === 'polygon' ? shape.points : [];

/** Draws a hard shape of width 1 without the corner pixel of any L in its outline. A filled one keeps its inside. */
function drawWithoutCorners(shape: Shape, id: string, options: Request, sink: Sink): void {
  const { clip } = options;
  const outline: Rows = new Map();
  const [x, y] = [clip.x - MARGIN, clip.y - MARGIN];
  const around = { x, y, width: clip.width + 2 * MARGIN, height: clip.height + 2 * MARGIN };
  scanConvert(
    shape,
    id,
    { ...options, fill: false, stroke: true, clip: around },
    {
      pixel: (x, y) => put(outline, x, y),
      span(left, right, y) {
        for (let x = left; x <= right; x++) put(outline, x, y);
      },
    },
  );
  const placed = new Set(verticesOf(shape).map(({ x, y }) => `${round(x)} ${round(y)}`));
  const corners = [...outline]
    .flatMap(([y, columns]) => [...columns].map((x) => ({ x, y })))
    .filter((pixel) => cornerAt(outline, pixel) && !placed.has(`${pixel.x} ${pixel.y}`))
    .sort((a, b) => rank(shape, a) - rank(shape, b) || a.y - b.y || a.x - b.x);
  const dropped: Rows = new Map();
  for (const corner of corners) {
    if (!cornerAt(outline, corner)) continue;
    outline.get(corner.y)?.delete(corner.x);
    put(dropped, corner.x, corner.y);
  }
  if (options.fill)
    keepInside(dropped, (probe) => scanConvert(shape, id, { ...options, clip: around }, probe));
  scanConvert(shape, id, options, skipping(dropped, sink));
}

/** Takes out of `dropped` the pixels that the shape has on all four sides, where a gap would be a hole. */
function keepInside(dropped: Rows, draw: (sink: Sink) => void): void {
  const beside: Rows = new Map();
  const span = (left: number, right: number, y: number): void => {
    for (const row of [y - 1, y, y + 1])
      for (const column of dropped.get(row) ?? [])
        for (const x of row === y ? [column - 1, column + 1] : [column])
          if (x >= left && x <= right) put(beside, x, y);
  };
  draw({ span, pixel: (x, y) => span(x, x, y) });
  const has = (x: number, y: number): boolean => beside.get(y)?.has(x) === true;
  for (const [y, columns] of dropped)
    for (const x of columns)
      if (has(x - 1, y) && has(x + 1, y) && has(x, y - 1) && has(x, y + 1)) columns.delete(x);
}

const skipping = (dropped: Rows, sink: Sink): Sink => ({
  pixel(x, y, coverage) {
    if (!dropped.get(y)?.has(x)) sink.pixel(x, y, coverage);
  },
  span(left, right, y) {
    const gaps = [...(dropped.get(y) ?? [])].filter((x) => x >= left && x <= right).sort((a, b) => a - b);
    for (const gap of [...gaps, right + 1]) {
      if (gap > left) sink.span(left, gap - 1, y);
      left = gap + 1;
    }
  },
});

/** `scanConvert` as the editor paints, where the option `pixelPerfect` counts too. */
export function scanForPainting(shape: Shape, id: string, options: Request, sink: Sink): void {
  const trims =
    isPixelPerfect(options, findAlgorithm(algorithmKindOf(shape), id)) && shape.kind !== 'rectangle';
  (trims ? drawWithoutCorners : scanConvert)(shape, id, options, sink);
}
