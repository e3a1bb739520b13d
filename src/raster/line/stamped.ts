import type { Algorithm } from '../algorithm.js';
import { stampPath } from '../runs/stamp-path.js';
import { stamper } from '../runs/stamper.js';
import { Trail } from '../runs/trail.js';
import type { Line } from '../shape.js';

type Method = Pick<Algorithm, 'id' | 'name' | 'description' | 'options'> & Required<Pick<Algorithm, 'walk'>>;

const trail = new Trail();

/** Lists a line algorithm that walks a one-pixel path, along which a brush is stamped. */
export const stampedLine = (method: Method): Algorithm<Line> => ({
  ...method,
  kind: 'line',
  antialiased: false,
  stamped: true,
  rasterize(line, job) {
    method.walk(line, job, trail);
    if (trail.length > 0) stampPath(job, () => stamper.along(trail, 0, trail.length - 1));
  },
});
