import type { Algorithm, Job } from '../algorithm.js';
import { round, type Line } from '../shape.js';
import { alongLongerAxis } from './longer-axis.js';

function rasterize(line: Line, { width, sink, observe }: Job): void {
  const { steep, x0, y0, x1, y1 } = alongLongerAxis(line);
  const plot = (x: number, y: number, coverage: number): void =>
    steep ? sink.pixel(y, x, coverage) : sink.pixel(x, y, coverage);
  const thickness = round(width);
  for (let x = round(x0); x <= round(x1); x++) {
    const exact = x1 === x0 ? y0 : y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
    const edge = exact - (thickness - 1) / 2;
    const y = Math.floor(edge);
    const fraction = edge - y;
    observe?.(steep ? y : x, steep ? x : y, { exact, fraction });
    plot(x, y, 1 - fraction);
    for (let solid = 1; solid < thickness; solid++) plot(x, y + solid, 1);
    plot(x, y + thickness, fraction);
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
