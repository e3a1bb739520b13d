import type { Algorithm, Job } from '../algorithm.js';
import { coneFilter } from '../cone-filter.js';
import { round, type Line } from '../shape.js';
import { alongLongerAxis } from './longer-axis.js';

function rasterize(line: Line, { width, sink, observe }: Job): void {
  const { steep, x0, y0, x1, y1 } = alongLongerAxis(line);
  const length = Math.hypot(x1 - x0, y1 - y0);
  const sign = y1 < y0 ? -1 : 1;
  const dx = x1 - x0 || 1; // A dot is a level line of no length.
  const dy = Math.abs(y1 - y0);
  const hypotenuse = Math.hypot(dx, dy);
  const neighbours = width === 1 ? 1 : Math.ceil(((width / 2 + 1) * hypotenuse) / dx);
  const overhang = width === 1 ? 0 : Math.ceil(width) + 1;

  let x = round(x0) - overhang;
  let y = round(sign * y0 + (dy * (x - x0)) / dx);
  // 2Δx times the height of the line above the pixel; the distance D is this over twice the length.
  let twoVdx = 2 * (dy * (x - x0) - dx * (y - sign * y0));
  let p: number | undefined;
  for (; x <= round(x1) + overhang; x++) {
    const D = twoVdx / (2 * hypotenuse);
    observe?.(steep ? sign * y + 0 : x, steep ? x : sign * y + 0, p === undefined ? { D } : { p, D });
    for (let row = y - neighbours; row <= y + neighbours; row++) {
      const fromMiddle = ((x - x0) * dx + (row - sign * y0) * dy) / hypotenuse - length / 2;
      const coverage =
        coneFilter(D - ((row - y) * dx) / hypotenuse, width) * coneFilter(fromMiddle, length + width);
      if (steep) sink.pixel(sign * row + 0, x, coverage);
      else sink.pixel(x, sign * row + 0, coverage);
    }
    p = twoVdx + 2 * dy - dx;
    if (p >= 0) y += 1;
    twoVdx = p < 0 ? p + dx : p - dx;
  }
}

export const guptaSproullLine: Algorithm<Line> = {
  id: 'gupta-sproull',
  kind: 'line',
  name: 'Gupta–Sproull',
  description: 'Shades three pixels a column by their distance from the line, through a cone filter.',
  antialiased: true,
  stamped: false,
  options: [],
  rasterize,
};
