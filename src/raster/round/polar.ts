import { round, type Ellipse } from '../shape.js';
import { forCirclesAndEllipses, roundBox, stampMirrored, type Visit } from './mirrored.js';

/** The nearest pixel centre, counted from the middle of a box whose half-width is `radius`. */
const toPixel = (offset: number, radius: number): number => round(offset - (radius % 1)) + (radius % 1);

function walkQuadrant({ rx, ry }: Ellipse, step: number, visit: Visit): void {
  const steps = Math.ceil(Math.PI / 2 / step);
  for (let k = 0; k <= steps; k++) {
    const theta = Math.min(k * step, Math.PI / 2);
    visit(toPixel(rx * Math.cos(theta), rx), toPixel(ry * Math.sin(theta), ry), { theta });
  }
}

export const polar = forCirclesAndEllipses({
  id: 'polar',
  name: 'Polar',
  description: 'Plots (r cos θ, r sin θ) at even steps of the angle.',
  antialiased: false,
  stamped: true,
  options: [
    {
      id: 'step',
      label: 'Step',
      description: 'The angle between points, in radians. By default 1 / r.',
      type: 'number',
      min: 0.000001,
      max: 6.3,
      integer: false,
    },
  ],
  rasterize(shape, job) {
    const box = roundBox(shape);
    const step = Number(job.options.step ?? 1 / Math.max(box.rx, box.ry, 1));
    stampMirrored(box, job, 'quadrant', (visit) => walkQuadrant(box, step, visit));
  },
});
