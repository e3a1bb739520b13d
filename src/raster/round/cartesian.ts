import type { Trail } from '../runs/trail.js';
import type { Ellipse } from '../shape.js';
import { forCirclesAndEllipses } from './both-kinds.js';
import { middle, roundBox, toPixel } from './box.js';
import { halfChord, turningPoint } from './equation.js';
import { stampQuadrantWalk, type View } from './mirrored.js';

/** Solves for y in each column up to `lastColumn`: y = ry·√(1 − x²/rx²). */
function stepX({ rx, ry }: Ellipse, { columns }: View, lastColumn: number, trail: Trail): void {
  for (let x = columns.first; x <= Math.min(lastColumn, columns.last); x++) {
    const exact = halfChord(x, rx, ry);
    trail.visit(x, toPixel(exact, ry), trail.traced && { exact });
  }
}

/** Solves for x in each row from `firstRow` down to the middle. */
function stepY({ rx, ry }: Ellipse, { rows }: View, firstRow: number, trail: Trail): void {
  for (let y = Math.min(firstRow, rows.last); y >= rows.first; y--) {
    const exact = halfChord(y, ry, rx);
    trail.visit(toPixel(exact, rx), y, trail.traced && { exact });
  }
}

/** Changes from columns to rows at 45°, where the next column would leave a gap. */
function stepBoth(box: Ellipse, view: View, trail: Trail): void {
  const { rx, ry } = box;
  const rowAt = (x: number): number => toPixel(halfChord(x, rx, ry), ry);
  let x = Math.floor(turningPoint(rx, ry) - middle(rx)) + middle(rx);
  if (x < 0) return stepY(box, view, ry, trail); // Steep from the very first pixel.
  if (x < rx && rowAt(x) - rowAt(x + 1) <= 1) x += 1;
  stepX(box, view, x, trail);
  stepY(box, view, rowAt(x) - 1, trail);
}

export const cartesian = forCirclesAndEllipses({
  id: 'cartesian',
  name: 'Cartesian',
  description:
    'Solves y = ±√(…) for each x. That leaves gaps at the sides, on purpose, unless it steps y too.',
  antialiased: false,
  stamped: true,
  options: [
    {
      id: 'axis',
      label: 'Step along',
      description: 'Stepping y where the curve is steep closes the gaps.',
      type: 'choice',
      initial: 'x',
      choices: [
        { value: 'x', label: 'Always x' },
        { value: 'auto', label: 'y where steep' },
      ],
    },
  ],
  rasterize(shape, job) {
    const box = roundBox(shape);
    stampQuadrantWalk(box, job, (view, trail) => {
      // With rx = 0 there is no y to solve for: the whole column is on the curve.
      if (job.options.axis === 'auto' || box.rx === 0) stepBoth(box, view, trail);
      else stepX(box, view, box.rx, trail);
    });
  },
});
