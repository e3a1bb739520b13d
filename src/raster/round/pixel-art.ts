import type { Trail } from '../runs/trail.js';
import type { Ellipse } from '../shape.js';
import { forCirclesAndEllipses } from './both-kinds.js';
import { middle, roundBox, toPixel } from './box.js';
import { ellipseFunction, halfChord } from './equation.js';
import { stampQuadrantWalk, type View } from './mirrored.js';

/** The last pixel of row y whose centre is in the ellipse that touches the box's outer edge. */
function rowEnd({ rx, ry }: Ellipse, y: number): number {
  if (y > ry) return middle(rx) - 1;
  if (y <= middle(ry)) return rx; // The middle rows are whole, as the middle columns are below.
  const near = toPixel(halfChord(y, ry + 0.5, rx + 0.5), rx);
  const before = Math.max(middle(rx), near - 1);
  return near > before && ellipseFunction(rx + 0.5, ry + 0.5, near, y) <= 0 ? near : before;
}

/** A row's outline is its last pixel, and those that the row above does not cover. */
function walk(box: Ellipse, { columns, rows }: View, trail: Trail): void {
  const dropsCorners = box.rx === box.ry && box.rx >= 1.5;
  let above = rowEnd(box, rows.last + 1);
  for (let y = rows.last; y >= rows.first; y--) {
    const end = rowEnd(box, y);
    const start = Math.min(above + 1, end);
    const endsInCorner = dropsCorners && start < end && rowEnd(box, y - 1) === end;
    const last = endsInCorner ? end - 1 : end;
    // A run beyond the view still tells a fill how far its row goes.
    const lastInView = Math.min(last, Math.max(start, columns.last));
    for (let x = Math.max(start, columns.first); x <= lastInView; x++)
      trail.visit(x, y, trail.traced && { run: last - start + 1 });
    above = end;
  }
}

export const pixelArt = forCirclesAndEllipses({
  id: 'pixel-art',
  name: 'Pixel art',
  description: 'The rim of the pixels whose centres are inside: full, round shapes, even when small.',
  antialiased: false,
  stamped: true,
  options: [],
  rasterize(shape, job) {
    const box = roundBox(shape);
    stampQuadrantWalk(box, job, (view, trail) => walk(box, view, trail));
  },
});
