import type { Trail } from '../runs/trail.js';
import type { Ellipse } from '../shape.js';
import { forCirclesAndEllipses } from './both-kinds.js';
import { roundBox, toPixel } from './box.js';
import { stampQuadrantWalk } from './mirrored.js';

/** Turns from the side to the top. The last step is cut short, so that it lands on the axis. */
function walk({ rx, ry }: Ellipse, step: number, trail: Trail): void {
  const steps = Math.ceil(Math.PI / 2 / step);
  for (let k = 0; k <= steps; k++) {
    const theta = Math.min(k * step, Math.PI / 2);
    const exactX = rx * Math.cos(theta);
    const exactY = ry * Math.sin(theta);
    trail.visit(toPixel(exactX, rx), toPixel(exactY, ry), trail.traced && { theta, exactX, exactY });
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
    const step = Number(job.options.step ?? 1 / (Math.max(box.rx, box.ry) || 1));
    stampQuadrantWalk(box, job, (_, trail) => walk(box, step, trail));
  },
});
