import { clamp } from '../../pixels/rect.js';
import type { Job } from '../algorithm.js';
import { asEllipse, type Ellipse } from '../shape.js';
import { forCirclesAndEllipses } from './mirrored.js';

/** How far the ellipse with half-axes `along` and `across` reaches from its axis, at `offset` along it. */
const reach = (offset: number, along: number, across: number): number =>
  along === 0 ? across : across * Math.sqrt(Math.max(0, 1 - (offset / along) ** 2));

/** Columns share their ink where the curve is flat, rows where it is steep. */
function rasterize({ cx, cy, rx, ry }: Ellipse, { width, fill, clip, sink }: Job): void {
  const share = (offset: number, curve: number): number =>
    clamp((width + 1) / 2 - (fill ? offset - curve : Math.abs(offset - curve)), 0, 1);
  const diagonal = Math.hypot(rx, ry) || 1;
  const margin = width / 2 + 1;
  const right = Math.min(cx + rx + margin, clip.x + clip.width - 1);
  const bottom = Math.min(cy + ry + margin, clip.y + clip.height - 1);
  for (let y = Math.max(Math.floor(cy - ry - margin), clip.y); y <= bottom; y++) {
    for (let x = Math.max(Math.floor(cx - rx - margin), clip.x); x <= right; x++) {
      const dx = Math.abs(x - cx);
      const dy = Math.abs(y - cy);
      const isFlat = dx - (rx * rx) / diagonal <= dy - (ry * ry) / diagonal;
      sink.pixel(x, y, isFlat ? share(dy, reach(dx, rx, ry)) : share(dx, reach(dy, ry, rx)));
    }
  }
}

export const wuRound = forCirclesAndEllipses({
  id: 'wu',
  name: 'Wu',
  description: 'Shares the ink between the two pixels that straddle the curve.',
  antialiased: true,
  stamped: false,
  options: [],
  rasterize: (shape, job) => rasterize(asEllipse(shape), job),
});
