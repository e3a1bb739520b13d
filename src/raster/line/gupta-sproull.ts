import type { Algorithm, Job, Region } from '../algorithm.js';
import { columnsOf, rowsOf, within } from '../range.js';
import { coneBehind, coneFilter } from '../cone-filter.js';
import { scanRegion } from '../sample/scan-region.js';
import { round, type Line } from '../shape.js';
import { alongLongerAxis } from './longer-axis.js';

/** With its ends on 256ths of a pixel the walk adds without error, so it may start in any column. */
const snap = (value: number): number => round(value * 256) / 256;

/** The midpoint walk. `twoVdx` is 2Δx times how far the line lies past the chosen pixel; D follows from it. */
function rasterize(line: Line, { width, clip, sink, observe }: Job): void {
  const { steep, ...ends } = alongLongerAxis(line);
  const sign = ends.y1 < ends.y0 ? -1 : 1; // A falling line is walked upside down.
  const [x0, x1] = [snap(ends.x0), snap(ends.x1)];
  const [y0, y1] = [sign * snap(ends.y0), sign * snap(ends.y1)];
  const dy = y1 - y0;
  const length = Math.hypot(x1 - x0, dy);
  const dx = Math.max(x1 - x0, dy) || 1; // A dot is a level line of no length.
  const hypotenuse = Math.hypot(dx, dy);
  const neighbours = width === 1 ? 1 : Math.ceil(((width / 2 + 1) * hypotenuse) / dx);
  const [columns, rows] = steep ? [rowsOf(clip), columnsOf(clip)] : [columnsOf(clip), rowsOf(clip)];

  /** The column's chosen pixel and its neighbours. The same table fades the stroke out at its ends. */
  function shade(x: number, y: number, D: number): void {
    const { first, last } = within(rows, sign * y - neighbours, sign * y + neighbours);
    for (let row = first; row <= last; row++) {
      const across = D - ((sign * row - y) * dx) / hypotenuse;
      const along = ((x - x0) * dx + (sign * row - y0) * dy) / hypotenuse;
      const coverage = coneFilter(across, width) * coneFilter(along - length / 2, length + width);
      sink.pixel(steep ? row : x, steep ? x : row, coverage);
    }
  }

  const [startX, startY, endX] = [round(x0), round(y0), round(x1)];
  const { first, last } = within(columns, startX - width - 2, endX + width + 2);
  let y = round(y0 + (dy * (first - x0)) / dx);
  let twoVdx =
    2 * (dy * (first - startX) - dx * (y - startY)) + 2 * (dy * (startX - x0) - dx * (startY - y0));
  let p = 0;
  for (let x = first; x <= last; x++) {
    const D = twoVdx / (2 * hypotenuse);
    if (observe && x >= startX && x <= endX) {
      const values = { ...(x > Math.max(startX, first) && { p }), D, coverage: coneFilter(D, width) };
      observe(steep ? sign * y : x, steep ? x : sign * y, values);
    }
    shade(x, y, D);
    p = twoVdx + 2 * dy - dx;
    if (p >= 0) y += 1;
    twoVdx = p < 0 ? p + dx : p - dx;
  }
}

/** A curve has no columns to walk, so each pixel looks its own distance up in the table. */
function cover(region: Region, job: Job): void {
  const { fill, width } = job;
  scanRegion(region, job, {
    reach: 1,
    coverage: (_near, _x, _y, toEdge) =>
      fill ? coneBehind(-toEdge) : coneFilter(Math.max(0, toEdge + width / 2), width),
  });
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
  cover,
};
