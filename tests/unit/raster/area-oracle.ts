// The area of each pixel that a true stroke covers, by brute force and with none of the library's code.
import type { Shape } from '../../../src/raster/curve/curve.js';

type Corner = [x: number, y: number];
type Interval = [left: number, right: number];

/** Lines through each row of pixels. A level edge is misjudged by at most half of one. */
const LINES = 1024;
const STOPS = 400;

function pointsOf(shape): Corner[] {
  const along = (at: (t: number) => Corner) => Array.from({ length: STOPS + 1 }, (_, i) => at(i / STOPS));
  if (shape.kind === 'circle' || shape.kind === 'ellipse') {
    const { cx, cy, rx = shape.r, ry = shape.r } = shape;
    return along((t) => [cx + rx * Math.cos(2 * Math.PI * t), cy + ry * Math.sin(2 * Math.PI * t)]);
  }
  const corners: Corner[] = shape.points.map(({ x, y }) => [x, y]);
  if (shape.kind !== 'bezier') return shape.kind === 'polygon' ? [...corners, corners[0]] : corners;
  const weights = (t: number) => [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
  return along(
    (t) => [0, 1].map((axis) => weights(t).reduce((sum, w, i) => sum + w * corners[i][axis], 0)) as Corner,
  );
}

const crossingsOf = (loop: Corner[], y: number): Corner[] =>
  loop
    .flatMap((a, i): Corner[] => {
      const b = loop[(i + 1) % loop.length];
      return a[1] <= y === b[1] <= y
        ? []
        : [[a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]), Math.sign(b[1] - a[1])]];
    })
    .sort((a, b) => a[0] - b[0]);

function insideOf(loop: Corner[], y: number, evenOdd = false): Interval[] {
  let winding = 0;
  return crossingsOf(loop, y).flatMap(([x, turn], i, all): Interval[] => {
    winding += turn;
    return (evenOdd ? winding % 2 : winding) ? [[x, all[i + 1][0]]] : [];
  });
}

function boxAround([x0, y0]: Corner, [x1, y1]: Corner, half: number, overshoot: number): Corner[] {
  const angle = Math.atan2(y1 - y0, x1 - x0);
  const [u, v] = [Math.cos(angle) * half, Math.sin(angle) * half];
  const [s, t] = [u * overshoot, v * overshoot];
  return [
    [x0 - s + v, y0 - t - u],
    [x1 + s + v, y1 + t - u],
    [x1 + s - v, y1 + t + u],
    [x0 - s - v, y0 - t + u],
  ];
}

/** For a line, circle, ellipse, cubic Bézier, polyline or polygon: the coverage of the pixels from (0, 0), by rows. */
export function trueAreas(shape: Shape, { width = 1, fill = false }, size: number): Float64Array {
  const half = width / 2;
  const discs = shape.kind === 'line' ? [] : pointsOf(shape);
  const boxes =
    shape.kind === 'line'
      ? [boxAround([shape.x0, shape.y0], [shape.x1, shape.y1], half, 1)]
      : discs.slice(1).map((end, i) => boxAround(discs[i], end, half, 0));
  const isFilled = fill && ['circle', 'ellipse', 'polygon'].includes(shape.kind);
  const areas = new Float64Array(size * size);
  for (let row = 0; row < size; row++) {
    const nearDiscs = discs.filter(([, y]) => Math.abs(y - row) < half + 1);
    const nearBoxes = boxes.filter(
      (box) => box.some(([, y]) => y < row + 1) && box.some(([, y]) => y > row - 1),
    );
    for (let line = 0; line < LINES; line++) {
      const y = row - 0.5 + (line + 0.5) / LINES;
      const intervals = isFilled ? insideOf(discs, y, !('rule' in shape && shape.rule === 'nonzero')) : [];
      for (const box of nearBoxes) intervals.push(...insideOf(box, y));
      for (const [cx, cy] of nearDiscs) {
        const reach = Math.sqrt(half * half - (y - cy) ** 2);
        if (reach > 0) intervals.push([cx - reach, cx + reach]);
      }
      let done = -0.5;
      for (const [left, right] of intervals.sort((a, b) => a[0] - b[0])) {
        const from = Math.max(done, left);
        for (let x = Math.round(from); x < size && x - 0.5 < right && from < right; x++)
          areas[row * size + x] += (Math.min(right, x + 0.5) - Math.max(from, x - 0.5)) / LINES;
        done = Math.max(done, right);
      }
    }
  }
  return areas;
}
