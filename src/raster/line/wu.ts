import type { Algorithm, Job } from '../algorithm.js';
import { columnsOf, rowsOf, within } from '../range.js';
import { round, type Line } from '../shape.js';
import { alongLongerAxis } from './longer-axis.js';

/** In each column the ink is `width` tall. The two pixels at its ends share what the solid ones leave. */
function rasterize(line: Line, { width, clip, sink, observe }: Job): void {
  const { steep, x0, y0, x1, y1 } = alongLongerAxis(line);
  const plot = (x: number, y: number, coverage: number): void =>
    steep ? sink.pixel(y, x, coverage) : sink.pixel(x, y, coverage);
  const [columns, rows] = steep ? [rowsOf(clip), columnsOf(clip)] : [columnsOf(clip), rowsOf(clip)];
  const { first, last } = within(columns, round(x0), round(x1));
  for (let x = first; x <= last; x++) {
    const exact = x1 === x0 ? y0 : y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
    const top = exact - (width - 1) / 2;
    const y = Math.floor(top);
    const fraction = top - y;
    observe?.(steep ? y : x, steep ? x : y, { exact, fraction, coverage: 1 - fraction });
    plot(x, y, 1 - fraction);
    const inkLeft = width - 1 + fraction;
    const solid = Math.floor(inkLeft);
    for (let row = Math.max(y + 1, rows.first); row <= Math.min(y + solid, rows.last); row++) plot(x, row, 1);
    plot(x, y + solid + 1, inkLeft - solid);
  }
}

export const wuLine: Algorithm<Line> = {
  id: 'wu',
  kind: 'line',
  name: 'Wu',
  description: 'Shares the ink between the two pixels that straddle the line in each column.',
  antialiased: true,
  stamped: false,
  options: [],
  rasterize,
};
