// The true stroke, worked out slowly from its definition and with none of the library's code.
import type { Pixel } from '../../../src/raster/results.js';
import type { Line, Primitive } from '../../../src/raster/shape.js';

type Corner = [x: number, y: number];

function cornersOf({ x0, y0, x1, y1 }: Line, width: number): Corner[] {
  const angle = Math.atan2(y1 - y0, x1 - x0);
  const [u, v] = [(Math.cos(angle) * width) / 2, (Math.sin(angle) * width) / 2];
  return [
    [x0 - u + v, y0 - v - u],
    [x1 + u + v, y1 + v - u],
    [x1 + u - v, y1 + v + u],
    [x0 - u - v, y0 - v + u],
  ];
}

/** Keeps the part of a convex polygon where `margin` is not negative. */
function cut(polygon: Corner[], margin: (corner: Corner) => number): Corner[] {
  return polygon.flatMap((a, i) => {
    const b = polygon[(i + 1) % polygon.length];
    const t = margin(a) / (margin(a) - margin(b));
    const crossing: Corner[] =
      margin(a) * margin(b) < 0 ? [[a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])]] : [];
    return margin(a) >= 0 ? [a, ...crossing] : crossing;
  });
}

/** The exact area of the pixel that a line's stroke covers. */
export function exactArea(line: Line, width: number, x: number, y: number): number {
  const sides = [
    (c: Corner) => c[0] - x + 0.5,
    (c: Corner) => x + 0.5 - c[0],
    (c: Corner) => c[1] - y + 0.5,
    (c: Corner) => y + 0.5 - c[1],
  ];
  const part = sides.reduce(cut, cornersOf(line, width));
  return (
    Math.abs(part.reduce((sum, a, i) => sum + a[0] * part.at(i - 1)[1] - a[1] * part.at(i - 1)[0], 0)) / 2
  );
}

/** Dots to a pixel, each way. */
const FINE = 64;

/** The stroke as a very fine bitmap of the pixels from `corner` on. A curve is a disc dragged along it. */
function fineBitmap(
  shape: Primitive,
  width: number,
  fill: boolean,
  corner: Corner,
  size: number,
): Uint8Array {
  const side = (size + 2) * FINE;
  const dots = new Uint8Array(side * side);
  const toDot = (value: number, axis: number): number =>
    Math.min(side, Math.max(0, Math.round((value - corner[axis] + 1.5) * FINE)));
  const paint = (top: number, bottom: number, extent: (y: number) => number[]): void => {
    for (let row = toDot(top, 1); row < toDot(bottom, 1); row++) {
      const xs = extent((row + 0.5) / FINE + corner[1] - 1.5);
      dots.fill(1, row * side + toDot(Math.min(...xs), 0), row * side + toDot(Math.max(...xs), 0));
    }
  };
  const paintOval = (cx: number, cy: number, rx: number, ry: number): void =>
    paint(cy - ry, cy + ry, (y) => {
      const reach = rx * Math.sqrt(Math.max(0, 1 - ((y - cy) / ry) ** 2));
      return [cx - reach, cx + reach];
    });
  if (shape.kind === 'line') {
    const corners = cornersOf(shape, width);
    paint(-Infinity, Infinity, (y) =>
      cut(
        cut(corners, (c) => c[1] - y + 1e-7),
        (c) => y + 1e-7 - c[1],
      ).map((c) => c[0]),
    );
    return dots;
  }
  const [rx, ry] = shape.kind === 'circle' ? [shape.r, shape.r] : [shape.rx, shape.ry];
  const stops = 200 + Math.ceil(80 * Math.max(rx, ry));
  for (let i = 0; i < stops; i++) {
    const angle = (2 * Math.PI * i) / stops;
    paintOval(shape.cx + rx * Math.cos(angle), shape.cy + ry * Math.sin(angle), width / 2, width / 2);
  }
  if (fill) paintOval(shape.cx, shape.cy, rx, ry);
  return dots;
}

const weights = (weight: (dx: number, dy: number) => number): Float64Array =>
  Float64Array.from(
    { length: 4 * FINE * FINE },
    (_, i) =>
      weight(((i % (2 * FINE)) + 0.5) / FINE - 1, (Math.floor(i / (2 * FINE)) + 0.5) / FINE - 1) / FINE ** 2,
  );

const filters = {
  box: weights((dx, dy) => Number(Math.abs(dx) < 0.5 && Math.abs(dy) < 0.5)),
  cone: weights((dx, dy) => (3 / Math.PI) * Math.max(0, 1 - Math.hypot(dx, dy))),
};

/** The filter's integral over the true stroke, at each pixel of the square `clip`. Good to about 0.01. */
export function filtered(shape: Primitive, filter: keyof typeof filters, { width, fill, clip }): Pixel[] {
  const dots = fineBitmap(shape, width, fill, [clip.x, clip.y], clip.width);
  const side = (clip.width + 2) * FINE;
  const kernel = filters[filter];
  return Array.from({ length: clip.width ** 2 }, (_, i) => {
    const [column, row] = [i % clip.width, Math.floor(i / clip.width)];
    let coverage = 0;
    for (let v = 0; v < 2 * FINE; v++) {
      const start = ((row + 0.5) * FINE + v) * side + (column + 0.5) * FINE;
      for (let u = 0; u < 2 * FINE; u++) coverage += dots[start + u] * kernel[v * 2 * FINE + u];
    }
    return { x: clip.x + column, y: clip.y + row, coverage };
  });
}
