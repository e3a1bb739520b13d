import type { Algorithm, Job } from '../algorithm.js';
import { stampPath } from '../brush.js';
import { asEllipse, round, type Circle, type Ellipse } from '../shape.js';

/** Takes a pixel of the walk, relative to the centre, and the values that chose it. */
export type Visit = (x: number, y: number, values?: Record<string, number>) => void;

/** The ellipse whose box has its four edges rounded to pixels. */
export function roundBox(shape: Circle | Ellipse): Ellipse {
  const { cx, cy, rx, ry } = asEllipse(shape);
  const [left, right, top, bottom] = [cx - rx, cx + rx, cy - ry, cy + ry].map(round);
  return {
    kind: 'ellipse',
    cx: (left + right) / 2,
    cy: (top + bottom) / 2,
    rx: (right - left) / 2,
    ry: (bottom - top) / 2,
  };
}

/** Draws the quadrant that `walk` visits and its three mirror images; an octant is first mirrored in the diagonal. */
export function stampMirrored(
  box: Ellipse,
  job: Job,
  part: 'quadrant' | 'octant',
  walk: (visit: Visit) => void,
): void {
  const { cx, cy, rx, ry } = box;
  stampPath(job, job.fill, (plot) => {
    // Rounding can leave a circle's box a pixel off square; its quadrants then move apart by that pixel.
    const radius = Math.min(rx, ry);
    const [padX, padY] = part === 'octant' ? [rx - radius, ry - radius] : [0, 0];
    const plotFour = (x: number, y: number): void => {
      for (const px of [cx - x - padX, cx + x + padX]) {
        for (const py of [cy - y - padY, cy + y + padY]) plot(px, py);
      }
    };
    walk((x, y, values) => {
      job.observe?.(cx + x, cy + y, { ...values, x, y });
      plotFour(x, y);
      if (part === 'octant') plotFour(y, x);
    });
  });
}

/** Lists one method for both circles and ellipses. */
export const forCirclesAndEllipses = (method: Omit<Algorithm<Circle | Ellipse>, 'kind'>): Algorithm[] => [
  { ...method, kind: 'circle' },
  { ...method, kind: 'ellipse' },
];
