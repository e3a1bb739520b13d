import type { Algorithm } from '../algorithm.js';
import { trueStroke } from './true-stroke.js';

type Method = Omit<Algorithm, 'kind' | 'antialiased' | 'stamped' | 'rasterize'> &
  Required<Pick<Algorithm, 'cover'>>;

/** Lists a sampler for lines, circles and ellipses: it sees each as a region, its true stroke. */
export const forEveryKind = (method: Method): Algorithm[] =>
  (['line', 'circle', 'ellipse'] as const).map((kind) => ({
    ...method,
    kind,
    antialiased: true,
    stamped: false,
    rasterize: (shape, job) => method.cover(trueStroke(shape, job.width, job.fill), job),
  }));
