import type { Algorithm, Job } from '../algorithm.js';
import { columnsOf, rowsOf, within } from '../range.js';
import { ColumnRuns } from '../runs/column-runs.js';
import { round, type Line } from '../shape.js';
import { endsOption } from './conventions.js';
import { alongLongerAxis } from './longer-axis.js';

/** In each column the ink is `width` tall. The two pixels at its ends share what the solid ones leave. */
function rasterize(line: Line, { width, clip, options, sink, observe }: Job): void {
  const { steep, x0, y0, x1, y1 } = alongLongerAxis(line);
  const rows = steep ? columnsOf(clip) : rowsOf(clip);
  const { first, last } = within(steep ? rowsOf(clip) : columnsOf(clip), round(x0), round(x1));
  const weighsEnds = options.ends === 'half';
  const solids = width > 1 ? new ColumnRuns(sink, width) : undefined;
  for (let x = first | 0; x <= last; x++) {
    const exact = x1 === x0 ? y0 : y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
    const top = exact - (width - 1) / 2;
    const y = Math.floor(top) | 0;
    const fraction = top - y;
    const weight = weighsEnds ? Math.min(x1, x + 0.5) - Math.max(x0, x - 0.5) : 1;
    observe?.(steep ? y : x, steep ? x : y, {
      exact,
      fraction,
      coverage: (1 - fraction) * weight,
      ...(weighsEnds && { weight }),
    });
    const inkLeft = width - 1 + fraction;
    const solid = Math.floor(inkLeft) | 0;
    sink.pixel(steep ? y : x, steep ? x : y, (1 - fraction) * weight);
    const far = y + solid + 1;
    sink.pixel(steep ? far : x, steep ? x : far, (inkLeft - solid) * weight);
    if (!solids && solid === 0) continue;
    const from = Math.max(y + 1, rows.first) | 0;
    const to = Math.min(y + solid, rows.last) | 0;
    if (weight < 1 || !solids) {
      solids?.finish();
      for (let row = from; row <= to; row++) sink.pixel(steep ? row : x, steep ? x : row, weight);
    } else if (steep) sink.span(from, to, x);
    else solids.add(x, from, to);
  }
  solids?.finish();
}

export const wuLine: Algorithm<Line> = {
  id: 'wu',
  kind: 'line',
  name: 'Wu',
  description: 'Shares the ink between the two pixels that straddle the line in each column.',
  antialiased: true,
  stamped: false,
  options: [endsOption],
  rasterize,
};
