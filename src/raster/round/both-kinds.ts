import type { Algorithm } from '../algorithm.js';
import type { Circle, Ellipse } from '../shape.js';

/** Lists one method for both circles and ellipses. */
export const forCirclesAndEllipses = (method: Omit<Algorithm<Circle | Ellipse>, 'kind'>): Algorithm[] => [
  { ...method, kind: 'circle' },
  { ...method, kind: 'ellipse' },
];
