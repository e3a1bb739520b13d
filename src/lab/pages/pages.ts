import { midpointCircle } from './circle-derivation.js';
import { guptaSproull, midpointLine, twoDistances } from './line-derivations.js';
import type { Page } from './page.js';
import { connectivity, curveForms, interaction } from './short-pages.js';

export const pages: readonly Page[] = [
  twoDistances,
  midpointLine,
  midpointCircle,
  guptaSproull,
  connectivity,
  curveForms,
  interaction,
];
